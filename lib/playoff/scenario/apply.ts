import { required } from "../../collections.ts";
import { type Ledger, replay } from "../../marbles/ledger.ts";
import { officialRules } from "../../marbles/rules.ts";
import { type Table, weeklyTables } from "../../marbles/standings.ts";
import { type Calendar, calendarOf, lastTableWeek } from "../../season/calendar.ts";
import { type Game, involves } from "../../season/game.ts";
import { type Field, marbleField } from "../field.ts";
import type { ForecastSeason, Scenario } from "./scenario.ts";

export interface Outcome {
  /** Its season holds the scenario's winners. A game that the scenario decides has no score. */
  ledger: Ledger;
  /** After the last game with a winner. It is provisional while an earlier game has none. */
  table: Table;
  field: Field;
}

/**
 * Games left open move nothing. The schedule stays as listed: a title game keeps its teams whatever is flipped, and a
 * conference whose title game is unlisted or open has a projected champion.
 */
export function applyScenario(real: ForecastSeason, scenario: Scenario): Outcome {
  let lastPickedWeek = 0;
  const games = real.games.map((game): Game => {
    const winnerId = winnerIn(scenario, game, real.homeWinChances.get(game.id));
    if (winnerId === game.winnerId) return game;
    if (game.winnerId === null) lastPickedWeek = game.week;
    return { ...game, winnerId, status: "decided", homePoints: null, awayPoints: null };
  });
  const season = { ...real, games, calendar: calendarThrough(lastPickedWeek, games) };
  const ledger = replay(season, { ...officialRules(real.year), ...scenario.rules });
  const table = required(weeklyTables(ledger).at(-1), "table");
  return { ledger, table, field: marbleField(season, table) };
}

function winnerIn({ picks, winsOut, favouritesWin }: Scenario, game: Game, homeWinChance: number | undefined) {
  if (game.status === "called-off") return null;
  const picked = picks.get(game.id);
  if (picked !== undefined && involves(game, picked)) return picked;
  const winnerId = game.winnerId ?? winsOut.find((teamId) => involves(game, teamId));
  if (winnerId !== undefined) return winnerId;
  if (!favouritesWin || homeWinChance === undefined) return null;
  return homeWinChance >= 0.5 ? game.homeId : game.awayId;
}

/** The real calendar stops at the first open week, but picks beyond it must count. */
function calendarThrough(week: number, games: readonly Game[]): Calendar {
  const calendar = calendarOf(games);
  if (lastTableWeek(calendar) > week) return calendar;
  const listed = games.filter((game) => game.week === week && game.status !== "called-off");
  const gamesIn = listed.filter(({ status }) => status === "decided").length;
  return { ...calendar, latestWeek: week, provisional: { gamesIn, games: listed.length }, missingResults: 0 };
}
