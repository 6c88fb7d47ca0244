import { groupBy } from "../collections.ts";
import type { Game } from "./game.ts";

/** The Week N table is the standing going into week N. */
export interface Calendar {
  /** The table after the last week of games. */
  finalWeek: number;
  /** The table that follows the unbroken run of complete weeks. */
  latestWeek: number;
  /** Set while week `latestWeek` is partly played: the table after it then exists too. */
  provisional: { gamesIn: number; games: number } | null;
  /** How many results of week `latestWeek` the source lacks. The season stops there until they arrive. */
  missingResults: number;
}

export function calendarOf(games: readonly Game[]): Calendar {
  const weeks = groupBy(games, ({ week }) => week);
  const finalWeek = Math.max(1, ...weeks.keys()) + 1;
  const isComplete = (week: number) =>
    weeks.get(week)?.every(({ status }) => status === "decided" || status === "called-off") ??
    games.some((game) => game.week > week && game.status === "decided");

  let latestWeek = 1;
  while (latestWeek < finalWeek && isComplete(latestWeek)) latestWeek++;

  const current = weeks.get(latestWeek)?.filter(({ status }) => status !== "called-off") ?? [];
  const gamesIn = current.filter(({ status }) => status === "decided").length;
  const missingResults = current.filter(({ status }) => status === "missing").length;
  const provisional = gamesIn > 0 && missingResults === 0 ? { gamesIn, games: current.length } : null;
  return { finalWeek, latestWeek, provisional, missingResults };
}

/** The last week that has a table, provisional or not. */
export function lastTableWeek({ latestWeek, provisional }: Calendar): number {
  return provisional ? latestWeek + 1 : latestWeek;
}

export function weekLabel({ finalWeek }: Pick<Calendar, "finalWeek">, week: number): string {
  if (week === 1) return "Preseason";
  return week === finalWeek ? "Final" : `Week ${week}`;
}
