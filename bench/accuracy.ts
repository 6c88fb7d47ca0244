/** The accuracy figures in docs/playoff.md, on seasons that played no part in tuning. */
import { readFileSync } from "node:fs";
import { z } from "zod";
import { groupBy, mean, range } from "../lib/collections.ts";
import { ELO } from "../lib/ratings/elo-model.ts";
import type { Season } from "../lib/season/season.ts";
import { brierScore, type Forecast, forecastsOf } from "./elo-forecasts.ts";
import { decidedAmongFbs, LAST_TUNING_SEASON, referencePath, seasonsThrough } from "./reference-seasons.ts";

const LAST_SEASON = 2025;
const TARGET = 0.183;

const linesFile = z.array(z.object({ id: z.number(), lines: z.array(z.object({ spread: z.number().nullish() })) }));

function idsWithLine(year: number): number[] {
  const games = linesFile.parse(JSON.parse(readFileSync(referencePath("cfbd", `lines-${year}.json`), "utf8")));
  return games.filter(({ lines }) => lines.some(({ spread }) => spread != null)).map(({ id }) => id);
}

function printCalibration(forecasts: readonly Forecast[]): void {
  const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
  const tenths = [...groupBy(forecasts, ({ chance }) => Math.floor(10 * chance))].sort(([a], [b]) => a - b);
  console.log("| Home team's chance | Games | Mean chance | Home team won |\n| --- | --: | --: | --: |");
  for (const [tenth, games] of tenths) {
    const [said, won] = [mean(games, ({ chance }) => chance), mean(games, ({ outcome }) => outcome)];
    console.log(`| ${10 * tenth}–${10 * tenth + 10}% | ${games.length} | ${percent(said)} | ${percent(won)} |`);
  }
}

const seasons = await seasonsThrough(LAST_SEASON);
const lined = new Set(range(LAST_TUNING_SEASON + 1, LAST_SEASON).flatMap(idsWithLine));
const judged = (season: Season) => decidedAmongFbs(season).filter(({ id }) => lined.has(id));
const forecasts = forecastsOf(seasons, ELO, judged);
const alone = seasons.flatMap((season) => forecastsOf([season], ELO, judged));
const score = brierScore(forecasts);

console.log(`Brier score on ${forecasts.length} games: ${score.toFixed(4)} (target ${TARGET.toFixed(4)})`);
console.log(`With each season rated alone: ${brierScore(alone).toFixed(4)}\n`);
printCalibration(forecasts);
if (score > TARGET) process.exitCode = 1;
