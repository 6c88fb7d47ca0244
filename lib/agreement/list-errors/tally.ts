import type { ErrorClass, LabelledToken } from "./token.ts";

export type ClassCounts = Record<ErrorClass, number>;

export function countLabels(tokens: readonly LabelledToken[]): ClassCounts {
  const counts = { inflection: 0, reordering: 0, missing: 0, extra: 0, lexical: 0 };
  for (const { label } of tokens) if (label !== "correct") counts[label]++;
  return counts;
}

/** A block is a run of neighbours with the same label. */
export function countBlocks(tokens: readonly LabelledToken[]): ClassCounts {
  return countLabels(tokens.filter(({ label }, index) => index === 0 || label !== tokens[index - 1]?.label));
}
