import { z } from "zod";
import { check } from "../check.ts";
import { at } from "../numbers.ts";
import { createRule, type Rule } from "../rule.ts";

const optionsSchema = z.strictObject({
  /** True scores 1 − error, highest first. False scores the error itself, lowest first. */
  negate: z.boolean().default(true),
});

/** Glenn Brier's squared error, averaged over the options. */
export function brier(options: z.input<typeof optionsSchema> = {}): Rule {
  const { negate } = check(optionsSchema, options, "Brier options");
  return createRule(
    (problem) => {
      const outcomes = problem.options.map((_, option) => (problem.correct.includes(option) ? 1 : 0));
      return ({ rawProbabilities }) => {
        const squares = outcomes.reduce<number>(
          (sum, outcome, option) => sum + (at(rawProbabilities, option) - outcome) ** 2,
          0,
        );
        const error = squares / outcomes.length;
        return negate ? 1 - error : error;
      };
    },
    { highestFirst: negate },
  );
}
