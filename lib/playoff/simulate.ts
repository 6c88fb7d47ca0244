import { required } from "../collections.ts";
import type { Ledger } from "../marbles/ledger.ts";
import type { SeasonRatings } from "../ratings/elo.ts";
import type { Game } from "../season/game.ts";
import type { Team } from "../season/team.ts";
import { seededDice } from "./dice.ts";
import type { Format } from "./formats.ts";
import { playOut } from "./play-out.ts";
import { remainderOf } from "./remainder.ts";
import { countRuns, RunLog, type RunSet } from "./run-set.ts";

export const RUNS = 10_000;

/** `first` is to finish No. 1 by marbles, which in 2024 need not bring the top seed. */
export interface Goals<T = number> {
  field: T;
  bye: T;
  first: T;
}

export function byGoal<From, To>({ field, bye, first }: Goals<From>, to: (value: From) => To): Goals<To> {
  return { field: to(field), bye: to(bye), first: to(first) };
}

/** Chances are shares of the runs, so 0 and 1 mean rare and usual, not impossible and sure: see `formatChance`. */
export interface TeamOdds extends Goals {
  team: Team;
  /** The 10th, 50th and 90th percentiles of its final marbles. */
  marbles: { low: number; median: number; high: number };
  reachedIn: Goals<RunSet>;
  wonOutIn: RunSet;
}

export interface Simulation {
  format: Format;
  runs: number;
  /** Every FBS team, likeliest to make the field first. */
  teams: TeamOdds[];
  /** The listed games that were open, in order of play. */
  games: { game: Game; homeWonIn: RunSet }[];
  /** Conferences whose title game the runs had to arrange. */
  unlistedTitles: string[];
}

/** Plays the rest of the season many times. Undefined if nothing is left to play. */
export function simulate(
  ledger: Ledger,
  ratings: SeasonRatings,
  { runs = RUNS, seed = ledger.season.year } = {},
): Simulation | undefined {
  const remainder = remainderOf(ledger);
  const { format, sides, leagues, beforeTitles, afterTitles } = remainder;
  const open = [...beforeTitles, ...afterTitles].filter(({ isOpen }) => isOpen);
  const unlistedTitles = leagues.filter(({ awaitsTitle }) => awaitsTitle).map(({ name }) => name);
  if (open.length === 0 && unlistedTitles.length === 0) return undefined;

  const fbs = sides.filter(({ team }) => team.isFbs);
  const totals = new Int32Array(fbs.length * runs);
  const teamLog = () => new RunLog(fbs.length, runs);
  const reached = { field: teamLog(), bye: teamLog(), first: teamLog() };
  const wonOut = teamLog();
  const homeWon = new RunLog(open.length, runs);
  const dice = seededDice(sides, ratings, seed);
  const playRun = (run: number) => {
    const { leader, field } = playOut(remainder, dice);
    field.forEach(({ candidate }, place) => {
      const index = fbs.indexOf(candidate);
      reached.field.note(run, index, 1);
      reached.bye.note(run, index, Number(place < format.byes));
      reached.first.note(run, index, Number(candidate === leader));
    });
    fbs.forEach((side, index) => {
      totals[index * runs + run] = side.marbles;
      wonOut.note(run, index, side.wonOut);
    });
    open.forEach((fixture, index) => {
      homeWon.note(run, index, fixture.homeWon);
    });
  };
  for (let run = 0; run < runs; run++) playRun(run);

  const teams = fbs.map(({ team }, index): TeamOdds => {
    const reachedIn = byGoal(reached, (log) => log.runsWith(index));
    const chances = byGoal(reachedIn, (set) => countRuns(set) / runs);
    const marbles = likelyRange(totals.subarray(index * runs, (index + 1) * runs));
    return { team, ...chances, marbles, reachedIn, wonOutIn: wonOut.runsWith(index) };
  });
  return {
    format,
    runs,
    teams: teams.sort((a, b) => b.field - a.field || b.marbles.median - a.marbles.median),
    games: open.map(({ game }, index) => ({ game: required(game, "listed game"), homeWonIn: homeWon.runsWith(index) })),
    unlistedTitles,
  };
}

/** By counting, since sorting every team's totals would add a tenth to the time. */
function likelyRange(totals: Int32Array): TeamOdds["marbles"] {
  const counts = new Int32Array(totals.reduce((most, total) => Math.max(most, total), 0) + 1);
  for (const total of totals) counts[total] = (counts[total] ?? 0) + 1;
  const percentile = (share: number) => {
    let seen = 0;
    return counts.findIndex((count) => {
      seen += count;
      return seen > share * totals.length;
    });
  };
  return { low: percentile(0.1), median: percentile(0.5), high: percentile(0.9) };
}
