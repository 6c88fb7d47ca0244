import type { Rules } from "../../marbles/rules.ts";
import type { Season } from "../../season/season.ts";

/** How a season might go, or might have gone. A pick overrules `winsOut`, which overrules `favouritesWin`. */
export interface Scenario {
  /** The winner's id by game id. A pick against a game's real result flips it. */
  picks: ReadonlyMap<number, number>;
  /** Ids of teams that win all their listed games to come. Where two meet, the earlier one wins. */
  winsOut: readonly number[];
  favouritesWin: boolean;
  /** Changes to the season's official rules. */
  rules: Partial<Rules>;
}

export const REALITY: Scenario = { picks: new Map(), winsOut: [], favouritesWin: false, rules: {} };

/** A season that knows its favourites. */
export interface ForecastSeason extends Season {
  /** By game id, for games to come. */
  homeWinChances: ReadonlyMap<number, number>;
}

/** A null winner takes the pick back. */
export function withPick(scenario: Scenario, gameId: number, winnerId: number | null): Scenario {
  const picks = new Map(scenario.picks);
  if (winnerId === null) picks.delete(gameId);
  else picks.set(gameId, winnerId);
  return { ...scenario, picks };
}
