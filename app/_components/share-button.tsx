"use client";

import { useCopy } from "./use-copy.ts";

export function ShareButton({ text, permalink }: { text: string; permalink?: string }) {
  const [isCopied, copy] = useCopy();

  async function share() {
    const url = permalink ? new URL(`${permalink}${location.search}`, location.href).href : location.href;
    if (!navigator.share) return copy(url);
    await navigator.share({ title: document.title, text, url }).catch((error: DOMException) => {
      if (error.name !== "AbortError") return copy(url);
    });
  }

  return (
    <button type="button" onClick={share} className="control needs-script print:hidden">
      <svg viewBox="0 0 16 16" className="size-3.5 fill-none stroke-current stroke-[1.6]" aria-hidden="true">
        <path d="M8 11V1M4.5 4.5 8 1l3.5 3.5M2 8v7h12V8" />
      </svg>
      <span aria-live="polite" className={isCopied ? undefined : "max-sm:sr-only"}>
        {isCopied ? "Link copied" : "Share"}
      </span>
    </button>
  );
}
