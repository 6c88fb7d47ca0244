/** Plain ASCII for addresses: "Hawai'i" is hawaii, "Texas A&M" texas-am. Empty if nothing usable is left. */
export function slugify(name: string): string {
  return name
    .normalize("NFKD")
    .replace(/[\p{M}'’ʻ&.]/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .slice(0, 80)
    .replace(/^-|-$/g, "");
}
