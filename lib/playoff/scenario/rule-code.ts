import { officialRules, type Rules } from "../../marbles/rules.ts";
import type { Season } from "../../season/season.ts";
import { slugify } from "../../season/slug.ts";
import { type NumericRule, RULE_LIMITS } from "./variants.ts";

const LETTERS: Record<NumericRule, string> = {
  opening: "o",
  powerOpening: "O",
  powerBonus: "b",
  homeShare: "h",
  roadShare: "r",
  upsetShare: "u",
};

const NUMERIC_RULES = Object.keys(LETTERS) as NumericRule[];

/** One part for each rule that differs from the official one. */
export function encodeRules(year: number, changes: Partial<Rules>): string[] {
  const official = partsOf(officialRules(year));
  return partsOf({ ...officialRules(year), ...changes }).filter((part) => !official.includes(part));
}

function partsOf(rules: Rules): string[] {
  return [
    ...NUMERIC_RULES.map((rule) => LETTERS[rule] + rules[rule]),
    `c${rules.powerConferences.map(slugify).sort().join("_")}`,
    `t${rules.powerTeamIds.toSorted((a, b) => a - b).join("_")}`,
  ];
}

/** Undefined for a part that is no rule, or out of bounds. */
export function decodeRule(season: Season, letter: string, value: string): Partial<Rules> | undefined {
  const rule = NUMERIC_RULES.find((each) => LETTERS[each] === letter);
  if (rule) return /^\d+$/.test(value) && Number(value) <= RULE_LIMITS[rule] ? { [rule]: Number(value) } : undefined;
  if (letter === "c") return powerConferencesOf(season, value === "" ? [] : value.split("_"));
  const powerTeamIds = letter === "t" ? decodeIds(value) : undefined;
  return powerTeamIds && { powerTeamIds };
}

export function decodeIds(value: string): number[] | undefined {
  return /^(\d{1,15}(_\d{1,15})*)?$/.test(value) ? (value.match(/\d+/g) ?? []).map(Number) : undefined;
}

function powerConferencesOf({ year, teams }: Season, slugs: readonly string[]): Partial<Rules> | undefined {
  const listed = [...teams.values()].flatMap(({ conference }) => conference ?? []);
  const names = new Map([...officialRules(year).powerConferences, ...listed].map((name) => [slugify(name), name]));
  const powerConferences = slugs.flatMap((slug) => names.get(slug) ?? []);
  return powerConferences.length === slugs.length ? { powerConferences } : undefined;
}
