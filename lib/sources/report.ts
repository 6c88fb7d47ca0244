import type { GameRecord } from "../season/game.ts";

/** A team as a source describes it in one season. */
export interface TeamRecord {
  id: number;
  name: string;
  conference: string | null;
  /** "fbs", "fcs", "ii" or "iii"; null if unclassified. */
  division: string | null;
}

/** What a source says about a season: its games with an FBS team, and the teams in them. */
export interface SeasonReport {
  year: number;
  teams: TeamRecord[];
  games: GameRecord[];
}
