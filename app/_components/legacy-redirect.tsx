"use client";

import { useEffect } from "react";
import { legacyTarget } from "@/lib/site/legacy-links.ts";
import { type Addressing, hrefOf } from "@/lib/site/paths.ts";

/** A static host cannot redirect on a query, so there the browser follows the reference site's links. */
export function LegacyRedirect({ addressing, newestYear }: { addressing: Addressing; newestYear: number }) {
  useEffect(() => {
    const target = legacyTarget(new URLSearchParams(location.search), newestYear);
    if (target) location.replace(hrefOf(addressing, target) ?? `${addressing.basePath}${target}`);
  }, [addressing, newestYear]);
  return null;
}
