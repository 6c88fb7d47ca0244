import { rateSeason, type SeasonRatings } from "../ratings/elo.ts";
import { networkRatings } from "../ratings/network-season.ts";
import type { Season } from "../season/season.ts";
import { memoize } from "./memoize.ts";
import type { SeasonData } from "./season-data.ts";

export const eloOf: (data: SeasonData) => SeasonRatings = memoize(({ season, previous }: SeasonData) =>
  rateSeason(season, previous && eloOf(previous)),
);

const networkByWeek = memoize((_: Season) => new Map<number, Map<number, number> | undefined>());

/** Each FBS team's score going into a week, by id. Undefined before any game. */
export function networkAt({ season }: SeasonData, week: number): ReadonlyMap<number, number> | undefined {
  const known = networkByWeek(season);
  if (!known.has(week)) {
    const rows = networkRatings(season, week)?.rows;
    known.set(week, rows && new Map(rows.map(({ team, score }) => [team.id, score])));
  }
  return known.get(week);
}
