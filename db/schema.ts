import { sql } from "drizzle-orm";
import { check, foreignKey, index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

// Facts only: every marble figure is derived from these rows.

export const teams = sqliteTable("teams", {
  id: integer().primaryKey(),
  name: text().notNull(),
  /** Given once, so that addresses survive renames. */
  slug: text().notNull().unique(),
});

export const seasons = sqliteTable(
  "seasons",
  {
    year: integer().primaryKey(),
    /** Rises with every change to the season, so that readers know when to replay it. */
    revision: integer().notNull().default(1),
  },
  ({ year }) => [check("seasons_year", sql`${year} >= 2001`)],
);

export const teamSeasons = sqliteTable(
  "team_seasons",
  {
    season: integer()
      .notNull()
      .references(() => seasons.year),
    teamId: integer("team_id")
      .notNull()
      .references(() => teams.id),
    conference: text(),
    division: text(),
  },
  ({ season, teamId }) => [primaryKey({ columns: [season, teamId] })],
);

export const games = sqliteTable(
  "games",
  {
    season: integer().notNull(),
    id: integer().notNull(),
    phase: text({ enum: ["regular", "postseason"] }).notNull(),
    week: integer().notNull(),
    kickoff: text().notNull(),
    timeTbd: integer("time_tbd", { mode: "boolean" }).notNull(),
    completed: integer({ mode: "boolean" }),
    neutral: integer({ mode: "boolean" }).notNull(),
    homeId: integer("home_id").notNull(),
    awayId: integer("away_id").notNull(),
    homePoints: integer("home_points"),
    awayPoints: integer("away_points"),
    venue: text(),
    notes: text(),
  },
  (game) => [
    // A game put off to another year can keep its id.
    primaryKey({ columns: [game.season, game.id] }),
    foreignKey({ columns: [game.season, game.homeId], foreignColumns: [teamSeasons.season, teamSeasons.teamId] }),
    foreignKey({ columns: [game.season, game.awayId], foreignColumns: [teamSeasons.season, teamSeasons.teamId] }),
    index("games_home").on(game.season, game.homeId),
    index("games_away").on(game.season, game.awayId),
    check("games_phase", sql`${game.phase} in ('regular', 'postseason')`),
    check("games_week", sql`${game.week} >= 1`),
    check("games_two_teams", sql`${game.homeId} <> ${game.awayId}`),
    check("games_points", sql`${game.homePoints} >= 0 and ${game.awayPoints} >= 0`),
  ],
);
