import { and, count, eq, getTableColumns, or } from "drizzle-orm";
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

/** Every player of every season's pool, with their number of stored picks. */
export function listPlayers(db: Database): { season: number; player: string; picks: number }[] {
  return db
    .select({ season: picks.season, player: picks.player, picks: count() })
    .from(picks)
    .groupBy(picks.season, picks.player)
    .orderBy(picks.season, picks.player)
    .all();
}

/** Removes one player's picks, or a whole pool's. Returns how many went. */
export function deletePicks(db: Database, year: number, player?: string): number {
  return writing(db, () => {
    const which = and(eq(picks.season, year), player === undefined ? undefined : eq(picks.player, player));
    const { changes } = db.delete(picks).where(which).run();
    if (changes > 0) reviseSeason(db, year);
    return changes;
  });
}
