// What the browser remembers: the address's query and the reader's team. The server knows neither.

const CHANGED = "marbles:changed";
const FAVOURITE_KEY = "marbles.favourite";

/** Returns a way to stop listening. */
export function onStateChange(listener: () => void): () => void {
  const events = [CHANGED, "popstate", "storage"];
  for (const event of events) window.addEventListener(event, listener);
  return () => {
    for (const event of events) window.removeEventListener(event, listener);
  };
}

/** An empty value removes its name. "push" lets Back undo the change. */
export function changeQuery(changes: Record<string, string>, history: "replace" | "push" = "replace"): void {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  window.history[history === "push" ? "pushState" : "replaceState"](null, "", url);
  window.dispatchEvent(new Event(CHANGED));
}

/** A slug, or empty if there is none. */
export function readFavourite(): string {
  try {
    return localStorage.getItem(FAVOURITE_KEY) ?? "";
  } catch {
    return "";
  }
}

export function toggleFavourite(slug: string): void {
  try {
    localStorage.setItem(FAVOURITE_KEY, readFavourite() === slug ? "" : slug);
  } catch {
    // A browser that refuses storage just has no favourite.
  }
  window.dispatchEvent(new Event(CHANGED));
}
