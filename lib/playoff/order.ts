import { byName, type Team } from "../season/team.ts";

export interface Holder {
  team: Team;
  marbles: number;
}

/** Whether the first team won its latest game against the second. */
export type Beat<T> = (winner: T, loser: T) => boolean;

/**
 * Most marbles first. Among tied teams, next comes the first by name that lost its latest meeting to none of the
 * others; if they have beaten each other in a circle, the first by name.
 */
export function marbleOrder<T extends Holder>(holders: readonly T[], beat: Beat<T>): T[] {
  const order = holders.toSorted((a, b) => b.marbles - a.marbles || byName(a.team, b.team));
  for (let start = 0; start < order.length; start++) {
    let end = start + 1;
    while (end < order.length && order[end]?.marbles === order[start]?.marbles) end++;
    if (end === start + 1) continue;
    const tied = order.slice(start, end);
    const next = tied.findIndex((holder) => !tied.some((rival) => rival !== holder && beat(rival, holder)));
    if (next > 0) order.splice(start, 0, ...order.splice(start + next, 1));
  }
  return order;
}
