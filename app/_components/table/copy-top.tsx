"use client";

import { type TopList, topAsMarkdown, topAsText } from "@/lib/site/top-list.ts";
import { useCopy } from "../use-copy.ts";

export function CopyTop({ list }: { list: TopList }) {
  return (
    <div className="needs-script mb-3 flex flex-wrap gap-1.5">
      <CopyButton label="Copy top 25" text={topAsText(list)} />
      <CopyButton label="Copy as Markdown" text={topAsMarkdown(list)} />
    </div>
  );
}

function CopyButton({ label, text }: { label: string; text: string }) {
  const [isCopied, copy] = useCopy();
  return (
    <button type="button" className="control min-w-36" onClick={() => copy(text)}>
      <span aria-live="polite">{isCopied ? "Copied" : label}</span>
    </button>
  );
}
