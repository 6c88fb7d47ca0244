import { maxBy, required } from "../../collections.ts";
import { locateInputError } from "../locate-error.ts";
import { align } from "./align.ts";
import { type Classification, classifyAligned } from "./classify.ts";
import { type ParallelTexts, parallelLines } from "./parallel-lines.ts";
import type { Token } from "./token.ts";
import { referencesOf, tokensOf } from "./tokenize.ts";

/** One classification for each line of the texts. */
export function classifyTexts(texts: ParallelTexts): Classification[] {
  return parallelLines(texts).map(({ reference, hypothesis }, index) =>
    locateInputError(`Line ${index + 1}`, () => classifyAgainstClosest(referencesOf(reference), tokensOf(hypothesis))),
  );
}

/** The closest reference is the first with the fewest edits per token. An empty one is infinitely far unless it matches. */
function classifyAgainstClosest(references: readonly Token[][], hypothesis: readonly Token[]): Classification {
  const candidates = references.map((reference) => ({ reference, alignment: align(reference, hypothesis) }));
  const closest = maxBy(candidates, ({ reference, alignment: { edits } }) =>
    edits === 0 ? 0 : -edits / reference.length,
  );
  const { reference, alignment } = required(closest, "reference");
  return classifyAligned({ reference, hypothesis }, alignment);
}
