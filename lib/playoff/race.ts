import type { Table } from "../marbles/standings.ts";
import { opponentOf } from "../season/game.ts";
import type { Season } from "../season/season.ts";
import { type Format, formatOf } from "./formats.ts";
import { type Beat, type Holder, marbleOrder } from "./order.ts";
import type { TitleWinners } from "./selection.ts";

/** All that selection may know going into one week. */
export interface Race {
  format: Format;
  /** Every FBS team, best first. */
  order: Holder[];
  beat: Beat<Holder>;
  titleWinners: TitleWinners;
}

export function raceAt(season: Season, { week, rows }: Table): Race {
  const titleWinners = new Map<string, number>();
  const beatenBy = new Map<number, Set<number>>();
  for (const game of season.games) {
    const { winnerId, titleOf } = game;
    if (game.week >= week || winnerId === null) continue;
    const loserId = opponentOf(game, winnerId);
    beatenBy.set(winnerId, (beatenBy.get(winnerId) ?? new Set<number>()).add(loserId));
    beatenBy.get(loserId)?.delete(winnerId);
    if (titleOf !== null) titleWinners.set(titleOf, winnerId);
  }
  const beat: Beat<Holder> = (winner, loser) => beatenBy.get(winner.team.id)?.has(loser.team.id) ?? false;

  const marbles = new Map(rows.map((row) => [row.team.id, row.marbles]));
  const holders = [...season.teams.values()]
    .filter(({ isFbs }) => isFbs)
    .map((team) => ({ team, marbles: marbles.get(team.id) ?? 0 }));
  return { format: formatOf(season.year), order: marbleOrder(holders, beat), beat, titleWinners };
}
