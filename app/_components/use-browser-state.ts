import { useMemo, useSyncExternalStore } from "react";
import { changeQuery, onStateChange, readFavourite } from "../_browser/state.ts";

// The server knows neither the query nor the storage, so a page starts from its plain state and then follows them.

export function useQuery() {
  const search = useSyncExternalStore(
    onStateChange,
    () => location.search,
    () => "",
  );
  const query = useMemo(() => new URLSearchParams(search), [search]);
  return [query, changeQuery] as const;
}

export function useFavourite(): string {
  return useSyncExternalStore(onStateChange, readFavourite, () => "");
}
