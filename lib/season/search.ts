import { slugify } from "./slug.ts";

/** Whether each typed word begins a word of the text, in any case and with or without accents. */
export function matchesSearch(text: string, search: string): boolean {
  const words = text.split(" ").flatMap((word) => slugify(word).split("-"));
  return slugify(search)
    .split("-")
    .every((typed) => words.some((word) => word.startsWith(typed)));
}
