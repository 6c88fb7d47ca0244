import type { Correction, GameRecord } from "./game.ts";

export interface AppliedCorrection extends Correction {
  /** "known" ships with the site; "host" was imported. */
  origin: "known" | "host";
}

const SAM_HOUSTON_2025_HOME_GAMES = [401757224, 401757279, 401757284, 401757300, 401757311];

/** Clemson–Notre Dame and Oregon–USC, which the calendar of 2020 hides among make-up games. */
const TITLE_GAMES_OF_2020 = [401256001, 401249434];

export const KNOWN_CORRECTIONS: readonly Correction[] = [
  ...SAM_HOUSTON_2025_HOME_GAMES.map((gameId) => ({ gameId, neutral: false })),
  ...TITLE_GAMES_OF_2020.map((gameId) => ({ gameId, titleGame: true })),
];

/** Title games that were played at a neutral site before the sources flagged those. */
export function wasUnflaggedNeutralTitleGame(conference: string, year: number): boolean {
  if (year >= 2008) return false;
  return ["SEC", "Big 12", "ACC"].includes(conference) || (conference === "Mid-American" && year >= 2004);
}

/** One correction per game; a later one overrules an earlier one field by field. */
export function combineCorrections(corrections: readonly Correction[]): Map<number, Correction> {
  const combined = new Map<number, Correction>();
  for (const next of corrections) {
    const earlier = combined.get(next.gameId);
    combined.set(next.gameId, {
      gameId: next.gameId,
      score: next.score ?? earlier?.score,
      neutral: next.neutral ?? earlier?.neutral,
      titleGame: next.titleGame ?? earlier?.titleGame,
      calledOff: next.calledOff ?? earlier?.calledOff,
    });
  }
  return combined;
}

export function corrected(game: GameRecord, correction: Correction | undefined): GameRecord {
  if (!correction) return game;
  const { score, neutral = game.neutral, calledOff } = correction;
  if (calledOff) return { ...game, neutral, homePoints: null, awayPoints: null };
  if (score) return { ...game, neutral, homePoints: score.home, awayPoints: score.away, completed: true };
  return { ...game, neutral };
}
