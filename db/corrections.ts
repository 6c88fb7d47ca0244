import { and, eq } from "drizzle-orm";
import type { Correction } from "../lib/season/game.ts";
import type { Database } from "./open.ts";
import { corrections, games } from "./schema.ts";

export interface HostCorrection extends Correction {
  /** The game itself was typed in: no source lists it. */
  added: boolean;
}

/** The host's corrections, also those whose game the source has dropped. */
export function loadCorrections(db: Database, year: number): HostCorrection[] {
  return db
    .select({ row: corrections, awayId: games.awayId })
    .from(corrections)
    .leftJoin(games, and(eq(games.season, corrections.season), eq(games.id, corrections.gameId)))
    .where(eq(corrections.season, year))
    .orderBy(corrections.gameId)
    .all()
    .map(({ row, awayId }) => {
      const isSwapped = row.homeId === awayId;
      const [home, away] = isSwapped ? [row.awayPoints, row.homePoints] : [row.homePoints, row.awayPoints];
      return {
        gameId: row.gameId,
        score: home === null || away === null ? undefined : { home, away },
        neutral: row.neutral ?? undefined,
        titleGame: row.titleGame ?? undefined,
        calledOff: row.calledOff ?? undefined,
        added: row.added,
      };
    });
}
