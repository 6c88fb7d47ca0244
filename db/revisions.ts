import { eq, inArray, type SQL, sql } from "drizzle-orm";
import type { Database } from "./open.ts";
import { seasons, teamSeasons } from "./schema.ts";

/** Tells readers to replay a season. */
export function reviseSeason(db: Database, year: number): void {
  revise(db, eq(seasons.year, year));
}

/** The same, for every season that one of these teams plays in. */
export function reviseSeasonsOf(db: Database, teamIds: number[]): void {
  if (teamIds.length === 0) return;
  const ids = sql`(select value from json_each(${JSON.stringify(teamIds)}))`;
  const years = db.select({ year: teamSeasons.season }).from(teamSeasons).where(inArray(teamSeasons.teamId, ids));
  revise(db, inArray(seasons.year, years));
}

function revise(db: Database, which: SQL): void {
  db.update(seasons)
    .set({ revision: sql`${seasons.revision} + 1` })
    .where(which)
    .run();
}
