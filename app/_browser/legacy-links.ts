import { legacyTarget } from "../../lib/site/legacy-links.ts";

/** A static host cannot redirect on a query, so there the browser follows the reference site's links. */
export function followLegacyLink(): void {
  const { newestYear, basePath } = document.querySelector<HTMLElement>("[data-newest-year]")?.dataset ?? {};
  const target = newestYear && legacyTarget(new URLSearchParams(location.search), Number(newestYear));
  if (target) location.replace(`${basePath}${target}/`);
}
