import { eq, getTableColumns, sql } from "drizzle-orm";
import type { SeasonFacts } from "../lib/season/season.ts";
import type { SeasonReport } from "../lib/sources/report.ts";
import { type Database, reading, writing } from "./open.ts";
import { games, seasons, teamSeasons, teams } from "./schema.ts";
import { saveSchools, toSchool } from "./teams.ts";

const ROWS_PER_INSERT = 500;

/** The stored seasons, oldest first. */
export function listSeasons(db: Database): { year: number; revision: number }[] {
  return db.select({ year: seasons.year, revision: seasons.revision }).from(seasons).orderBy(seasons.year).all();
}

export function loadSeason(db: Database, year: number): SeasonFacts {
  const { season: _, ...gameColumns } = getTableColumns(games);
  return reading(db, () => ({
    year,
    teams: db
      .select()
      .from(teamSeasons)
      .innerJoin(teams, eq(teams.id, teamSeasons.teamId))
      .where(eq(teamSeasons.season, year))
      .all()
      .map(({ teams: school, team_seasons: { conference, division } }) => ({
        ...toSchool(school),
        conference,
        isFbs: division === "fbs",
      })),
    games: db.select(gameColumns).from(games).where(eq(games.season, year)).all(),
  }));
}

/** Replaces a season, in one transaction. */
export function saveSeason(db: Database, report: SeasonReport): void {
  const season = report.year;
  writing(db, () => {
    db.insert(seasons)
      .values({ year: season })
      .onConflictDoUpdate({ target: seasons.year, set: { revision: sql`${seasons.revision} + 1` } })
      .run();
    saveSchools(db, report.teams);
    db.delete(games).where(eq(games.season, season)).run();
    db.delete(teamSeasons).where(eq(teamSeasons.season, season)).run();
    for (const batch of batches(report.teams)) {
      const rows = batch.map(({ id, conference, division }) => ({ season, teamId: id, conference, division }));
      db.insert(teamSeasons).values(rows).run();
    }
    for (const batch of batches(report.games)) {
      db.insert(games)
        .values(batch.map((game) => ({ ...game, season })))
        .run();
    }
  });
}

function* batches<T>(rows: readonly T[]): Generator<T[]> {
  for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) yield rows.slice(start, start + ROWS_PER_INSERT);
}
