import { InvalidArgumentError } from "commander";
import { checkSeason } from "../lib/season/eras.ts";

export function wholeNumber(value: string): number {
  if (!/^\d{1,9}$/.test(value)) throw new InvalidArgumentError("Expected a whole number.");
  return Number(value);
}

export function seasonYear(value: string): number {
  const year = wholeNumber(value);
  checkSeason(year);
  return year;
}

/** For a `--season` that may be repeated. */
export function seasonYears(value: string, earlier: number[] = []): number[] {
  return [...new Set([...earlier, seasonYear(value)])];
}

export function examples(...lines: string[]): string {
  return `\n${lines.length > 1 ? "Examples" : "Example"}:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}
