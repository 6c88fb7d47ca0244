import { InputError } from "../../errors.ts";
import type { SideLine } from "./parallel-lines.ts";
import type { Token } from "./token.ts";

/** Early releases of Hjerson part references with `#`, later ones with `#+`. */
function isSeparator(word: string): boolean {
  return word === "#" || word === "#+";
}

export function tokensOf(line: SideLine): Token[] {
  const words = wordsOf(line.text);
  const annotations = (what: string, text: string | undefined) => {
    const found = text === undefined ? undefined : wordsOf(text);
    if (found === undefined || found.length === words.length) return found;
    throw new InputError(`Token counts differ: ${words.length} in the ${line.side}, ${found.length} in its ${what}.`);
  };
  const bases = annotations("base forms", line.bases);
  const tags = annotations("tags", line.tags);
  return words.map((text, index) => ({ text, base: bases?.[index] ?? firstFourCodePoints(text), tag: tags?.[index] }));
}

/** The alternative references on one line: always at least one. */
export function referencesOf(line: SideLine): Token[][] {
  let current: Token[] = [];
  const references = [current];
  for (const token of tokensOf(line)) {
    if (!isSeparator(token.text)) {
      current.push(token);
      continue;
    }
    if (!isSeparator(token.base) || !isSeparator(token.tag ?? token.text)) {
      const what = isSeparator(token.base) ? "tags" : "base forms";
      throw new InputError(`The references are parted by "${token.text}" at a place where their ${what} are not.`);
    }
    current = [];
    references.push(current);
  }
  return references;
}

function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

function firstFourCodePoints(word: string): string {
  return word.length <= 4 ? word : (/^.{4}/u.exec(word)?.[0] ?? word);
}
