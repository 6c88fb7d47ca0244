import { all } from "./dom.ts";

const CONFIRMATION_MS = 2000;

export function handleSharing(): void {
  for (const button of all("[data-copy]"))
    button.addEventListener("click", () => copy(button, button.dataset.copy ?? ""));
  for (const button of all("[data-share]")) button.addEventListener("click", () => share(button));
}

async function share(button: HTMLElement): Promise<void> {
  const { share: text, permalink } = button.dataset;
  const url = permalink ? new URL(`${permalink}${location.search}`, location.href).href : location.href;
  if (!navigator.share) return copy(button, url);
  await navigator.share({ title: document.title, text, url }).catch((error: DOMException) => {
    if (error.name !== "AbortError") return copy(button, url);
  });
}

/** Without a clipboard, as on plain HTTP, the reader is handed the text. */
async function copy(button: HTMLElement, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    button.classList.add("copied");
    setTimeout(() => button.classList.remove("copied"), CONFIRMATION_MS);
  } catch {
    window.prompt("Copy this:", text);
  }
}
