const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text for XML or HTML that React does not write. XML cannot hold control characters at all. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? "").replace(/[\p{Cc}\uFFFE\uFFFF]/gu, " ");
}
