"use client";

import { useFavourite } from "@/app/_components/use-browser-state.ts";

export function FavouriteButton({ slug }: { slug: string }) {
  const [favourite, toggleFavourite] = useFavourite();
  return (
    <button
      type="button"
      aria-pressed={favourite === slug}
      onClick={() => toggleFavourite(slug)}
      className="control needs-script print:hidden"
    >
      My team
    </button>
  );
}
