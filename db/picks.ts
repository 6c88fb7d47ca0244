import { and, eq, getTableColumns, or } from "drizzle-orm";
import type { PoolPick } from "../lib/season/picks.ts";
import { type Database, writing } from "./open.ts";
import { reviseSeason } from "./revisions.ts";
import { games, picks } from "./schema.ts";
import { upsert } from "./upsert.ts";

/** The pool's picks. One whose game the source has dropped stays stored, and is left out until the game returns. */
export function loadPicks(db: Database, year: number): PoolPick[] {
  const { season: _, ...columns } = getTableColumns(picks);
  return db
    .select(columns)
    .from(picks)
    .innerJoin(games, and(eq(games.season, picks.season), eq(games.id, picks.gameId)))
    .where(and(eq(picks.season, year), or(eq(picks.teamId, games.homeId), eq(picks.teamId, games.awayId))))
    .orderBy(picks.player, picks.gameId)
    .all();
}

/** Each pick replaces the same player's on the same game. Returns how many changed. */
export function savePicks(db: Database, season: number, poolPicks: readonly PoolPick[]): number {
  return writing(db, () => {
    const rows = poolPicks.map((pick) => ({ ...pick, season }));
    const changed = upsert(db, picks, rows);
    if (changed > 0) reviseSeason(db, season);
    return changed;
  });
}
