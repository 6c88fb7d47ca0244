import { useMemo, useSyncExternalStore } from "react";

// The server knows neither the query nor the storage, so a page starts from its plain state and then follows them.

const CHANGED = "marbles:changed";

function subscribe(onChange: () => void) {
  const events = [CHANGED, "popstate", "storage"];
  for (const event of events) window.addEventListener(event, onChange);
  return () => {
    for (const event of events) window.removeEventListener(event, onChange);
  };
}

/** The address's query, and a way to change it. An empty value removes its name. "push" lets Back undo the change. */
export function useQuery() {
  const search = useSyncExternalStore(
    subscribe,
    () => location.search,
    () => "",
  );
  const query = useMemo(() => new URLSearchParams(search), [search]);
  return [query, changeQuery] as const;
}

function changeQuery(changes: Record<string, string>, history: "replace" | "push" = "replace") {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  window.history[history === "push" ? "pushState" : "replaceState"](null, "", url);
  window.dispatchEvent(new Event(CHANGED));
}

const FAVOURITE_KEY = "marbles.favourite";

function readFavourite(): string {
  try {
    return localStorage.getItem(FAVOURITE_KEY) ?? "";
  } catch {
    return "";
  }
}

function toggleFavourite(slug: string) {
  try {
    localStorage.setItem(FAVOURITE_KEY, readFavourite() === slug ? "" : slug);
  } catch {
    // A browser that refuses storage just has no favourite.
  }
  window.dispatchEvent(new Event(CHANGED));
}

/** The slug of the reader's team: empty if there is none, and null until the script runs. */
export function useFavourite() {
  return [useSyncExternalStore<string | null>(subscribe, readFavourite, () => null), toggleFavourite] as const;
}
