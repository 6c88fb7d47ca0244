import { randomLcg, randomNormal } from "d3-random";
import { required } from "../collections.ts";
import type { Ledger } from "../marbles/ledger.ts";
import { oddsOf, type SeasonRatings } from "../ratings/elo.ts";
import type { Game } from "../season/game.ts";
import type { Team } from "../season/team.ts";
import { type Format, formatOf } from "./formats.ts";
import { type Decide, playOut } from "./play-out.ts";
import { remainderOf, type Side } from "./remainder.ts";
import { countRuns, noRuns, type RunSet, record } from "./run-set.ts";
import { selectField } from "./selection.ts";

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
  const format = formatOf(ledger.season.year);
  const remainder = remainderOf(ledger);
  const open = [...remainder.beforeTitles, ...remainder.afterTitles]
    .filter(({ isOpen }) => isOpen)
    .map((fixture) => ({ fixture, homeWonIn: noRuns(runs) }));
  if (open.length === 0 && remainder.unlistedTitles.size === 0) return undefined;

  const tallies = new Map(remainder.sides.filter(({ team }) => team.isFbs).map((side) => [side, newTally(side, runs)]));
  const { drawStrengths, decide } = dice(remainder.sides, ratings, seed);
  const playRun = (run: number) => {
    drawStrengths();
    const { order, titleWinners } = playOut(remainder, decide);
    selectField(format, order, titleWinners).forEach(({ candidate }, place) => {
      const { reachedIn } = required(tallies.get(candidate), "tally");
      record(reachedIn.field, run, true);
      record(reachedIn.bye, run, place < format.byes);
      record(reachedIn.first, run, candidate === order[0]);
    });
    for (const { side, totals, wonOutIn } of tallies.values()) {
      totals[run] = side.marbles;
      record(wonOutIn, run, side.wonOut);
    }
    for (const { fixture, homeWonIn } of open) record(homeWonIn, run, fixture.homeWon);
  };
  for (let run = 0; run < runs; run++) playRun(run);

  return {
    format,
    runs,
    teams: Array.from(tallies.values(), oddsFrom).sort(
      (a, b) => b.field - a.field || b.marbles.median - a.marbles.median,
    ),
    games: open.map(({ fixture, homeWonIn }) => ({ game: required(fixture.game, "listed game"), homeWonIn })),
    unlistedTitles: [...remainder.unlistedTitles.keys()],
  };
}

/** A rating is only an estimate, so each run draws every team's true strength and keeps it for all its games. */
function dice(sides: readonly Side[], { latest, model }: SeasonRatings, seed: number) {
  const uniform = randomLcg(seed);
  const normal = randomNormal.source(uniform)();
  const homeEdge = oddsOf(model.homeField, model.luck, model);
  const rated = sides.map((side) => ({ side, rating: required(latest.get(side.team.id), "rating") }));
  const drawStrengths = () => {
    for (const { side, rating } of rated)
      side.strength = oddsOf(rating.points + rating.doubt * normal(), model.luck, model);
  };
  const decide: Decide = ({ home, away, neutral }) => {
    const homeStrength = neutral ? home.strength : home.strength * homeEdge;
    return uniform() * (homeStrength + away.strength) < homeStrength;
  };
  return { drawStrengths, decide };
}

function newTally(side: Side, runs: number) {
  const reachedIn = { field: noRuns(runs), bye: noRuns(runs), first: noRuns(runs) };
  return { side, totals: new Int32Array(runs), reachedIn, wonOutIn: noRuns(runs) };
}

function oddsFrom({ side: { team }, totals, reachedIn, wonOutIn }: ReturnType<typeof newTally>): TeamOdds {
  const [low = 0, median = 0, high = 0] = percentiles(totals, [0.1, 0.5, 0.9]);
  const chances = byGoal(reachedIn, (set) => countRuns(set) / totals.length);
  return { team, ...chances, marbles: { low, median, high }, reachedIn, wonOutIn };
}

function percentiles(totals: Int32Array, shares: readonly number[]) {
  totals.sort();
  return shares.map((share) => totals[Math.floor(share * totals.length)]);
}
