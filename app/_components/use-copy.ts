import { useEffect, useState } from "react";

const CONFIRMATION_MS = 2000;

/** Copies text, and says so for a moment. Without a clipboard (as on plain HTTP) the reader is handed the text. */
export function useCopy(): [isCopied: boolean, copy: (text: string) => Promise<void>] {
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    const timer = isCopied ? setTimeout(() => setCopied(false), CONFIRMATION_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isCopied]);

  async function copy(text: string) {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      window.prompt("Copy this:", text);
    }
  }
  return [isCopied, copy];
}
