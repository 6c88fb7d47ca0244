import type { Rules } from "../../marbles/rules.ts";
import { NOTRE_DAME } from "../../season/team.ts";

const BYU = 252;

/** The greatest value of each rule that is a number. All are whole, from 0. */
export const RULE_LIMITS = {
  opening: 1000,
  powerOpening: 1000,
  powerBonus: 1000,
  homeShare: 100,
  roadShare: 100,
  upsetShare: 100,
} satisfies Partial<Rules>;

export type NumericRule = keyof typeof RULE_LIMITS;

export interface Variant {
  name: string;
  description: string;
  rules: Partial<Rules>;
}

const FLAT_200 = { powerOpening: 200, powerBonus: 0 };

/** The game as it stands, then as it has been played before. */
export const VARIANTS: readonly Variant[] = [
  { name: "Official", description: "100 marbles each, and 10 more for every power opponent.", rules: {} },
  { name: "Flat 200", description: "Power teams and Notre Dame open with 200, the rest with 100.", rules: FLAT_200 },
  {
    name: "As played in 2019",
    description: "Power teams, Notre Dame and BYU open with 200, the rest with 100.",
    rules: { ...FLAT_200, powerTeamIds: [NOTRE_DAME, BYU] },
  },
  {
    name: "Flat 120",
    description: "Power teams and Notre Dame open with 120, the rest with 100, as in the marblr R package.",
    rules: { powerOpening: 120, powerBonus: 0 },
  },
];
