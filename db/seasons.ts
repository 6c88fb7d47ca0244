import { isDeepStrictEqual } from "node:util";
import { and, eq, getTableColumns, inArray, notInArray } from "drizzle-orm";
import type { GameRecord } from "../lib/season/game.ts";
import type { SeasonFacts } from "../lib/season/season.ts";
import type { GameChanges, SeasonReport } from "../lib/sources/report.ts";
import { loadCorrections } from "./corrections.ts";
import { type Database, reading, writing } from "./open.ts";
import { reviseSeason, reviseSeasonsOf } from "./revisions.ts";
import { games, seasons, teamSeasons } from "./schema.ts";
import { loadTeams, saveSchools } from "./teams.ts";
import { upsert } from "./upsert.ts";

/** The stored seasons, oldest first. */
export function listSeasons(db: Database): { year: number; revision: number }[] {
  return db.select({ year: seasons.year, revision: seasons.revision }).from(seasons).orderBy(seasons.year).all();
}

export function loadSeason(db: Database, year: number): SeasonFacts {
  return reading(db, () => ({
    year,
    teams: loadTeams(db, year),
    games: loadGames(db, year),
    corrections: loadCorrections(db, year),
  }));
}

export function loadGames(db: Database, year: number): GameRecord[] {
  const { season: _, ...columns } = getTableColumns(games);
  return db.select(columns).from(games).where(eq(games.season, year)).all();
}

/** Makes the stored season equal to the report, in one transaction. Only the differences are written. */
export function saveSeason(db: Database, report: SeasonReport): GameChanges {
  const season = report.year;
  return writing(db, () => {
    const isNew = db.insert(seasons).values({ year: season }).onConflictDoNothing().run().changes > 0;
    const renamed = saveSchools(db, report);
    const places = report.teams.map(({ id, conference, division }) => ({ season, teamId: id, conference, division }));
    const moved = upsert(db, teamSeasons, places);

    const { added, changed, removed } = compare(loadGames(db, season), report.games);
    const rows = [...added, ...changed.map(({ after }) => after)].map((game) => ({ ...game, season }));
    upsert(db, games, rows);
    const removedIds = removed.map(({ id }) => id);
    db.delete(games)
      .where(and(eq(games.season, season), inArray(games.id, removedIds)))
      .run();
    const teamIds = report.teams.map(({ id }) => id);
    const left = db
      .delete(teamSeasons)
      .where(and(eq(teamSeasons.season, season), notInArray(teamSeasons.teamId, teamIds)))
      .run().changes;

    if (!isNew && rows.length + removed.length + moved + left > 0) reviseSeason(db, season);
    reviseSeasonsOf(db, renamed);
    return { added, changed, removed, teams: isNew ? 0 : moved + renamed.length };
  });
}

function compare(stored: readonly GameRecord[], next: readonly GameRecord[]): Omit<GameChanges, "teams"> {
  const unmatched = new Map(stored.map((game) => [game.id, game]));
  const added: GameRecord[] = [];
  const changed: GameChanges["changed"] = [];
  for (const after of next) {
    const before = unmatched.get(after.id);
    unmatched.delete(after.id);
    if (!before) added.push(after);
    else if (!isDeepStrictEqual(before, after)) changed.push({ before, after });
  }
  return { added, changed, removed: [...unmatched.values()] };
}
