export function ShareButton({ text, permalink }: { text: string; permalink?: string }) {
  return (
    <button
      type="button"
      data-share={text}
      data-permalink={permalink}
      className="control needs-script print:hidden"
      aria-live="polite"
    >
      <svg viewBox="0 0 16 16" className="size-3.5 fill-none stroke-current stroke-[1.6]" aria-hidden="true">
        <path d="M8 11V1M4.5 4.5 8 1l3.5 3.5M2 8v7h12V8" />
      </svg>
      <span className="until-copied max-sm:sr-only">Share</span>
      <span className="once-copied">Link copied</span>
    </button>
  );
}

export function CopyButton({ text, children }: { text: string; children: string }) {
  return (
    <button type="button" data-copy={text} className="control min-w-34" aria-live="polite">
      <span className="until-copied">{children}</span>
      <span className="once-copied">Copied</span>
    </button>
  );
}
