// The package's main entry. Everything here is a promise, so it is kept small.
export { InputError } from "./errors.ts";
export { type Ledger, replay, type Transfer } from "./marbles/ledger.ts";
export { officialRules, type Rules } from "./marbles/rules.ts";
export { type Standing, type Table, weeklyTables } from "./marbles/standings.ts";
export type { Correction, Game, GameRecord } from "./season/game.ts";
export { buildSeason, type Season, type SeasonFacts } from "./season/season.ts";
export type { Team } from "./season/team.ts";
