import { rateSeason, type SeasonRatings } from "../ratings/elo.ts";
import { networkRatings } from "../ratings/network-season.ts";
import type { Season } from "../season/season.ts";
import { memoize } from "./memoize.ts";
import type { SeasonData } from "./season-data.ts";

export const eloOf: (data: SeasonData) => SeasonRatings = memoize(({ season, previous }: SeasonData) =>
  rateSeason(season, previous && eloOf(previous)),
);

const networkByWeek = memoize((_: Season) => new Map<number, ReturnType<typeof networkRatings>>());

export function networkAt({ season }: SeasonData, week: number) {
  const known = networkByWeek(season);
  if (!known.has(week)) known.set(week, networkRatings(season, week));
  return known.get(week);
}
