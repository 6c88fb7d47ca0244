import { addTo, sum } from "../collections.ts";
import type { Ledger } from "./ledger.ts";

/** Marbles, in fractions, by the id of a team. */
export type Mix = Map<number, number>;

/**
 * For each holder, whose marbles it holds: the schools that opened with them. Marbles are alike, so every transfer
 * carries a proportional mix of what the loser held.
 */
export function traceOrigins({ openings, transfers }: Ledger): Map<number, Mix> {
  const holdings = new Map<number, Mix>();
  for (const [teamId, { marbles }] of openings) holdings.set(teamId, new Map(marbles > 0 ? [[teamId, marbles]] : []));
  for (const { winner, loser, marbles, loserBefore } of transfers) {
    const [paying, taking] = [holdings.get(loser.id), holdings.get(winner.id)];
    if (!paying || !taking || marbles === 0) continue;
    for (const [origin, held] of paying) {
      const moved = (held * marbles) / loserBefore;
      paying.set(origin, held - moved);
      addTo(taking, origin, moved);
    }
  }
  return holdings;
}

/** Who holds the marbles that one school opened with. */
export function whereabouts(holdings: ReadonlyMap<number, Mix>, originId: number): Mix {
  const holders: Mix = new Map();
  for (const [holderId, mix] of holdings) {
    const held = mix.get(originId);
    if (held) holders.set(holderId, held);
  }
  return holders;
}

/** A mix in whole parts that add up to `total` exactly (largest remainders round up), biggest first. */
export function apportion(mix: Mix, total: number): [teamId: number, parts: number][] {
  const scale = total / sum(mix.values(), (held) => held);
  const quotas = Array.from(mix, ([teamId, held]) => ({
    teamId,
    exact: held * scale,
    parts: Math.floor(held * scale),
  }));
  const spare = total - sum(quotas, ({ parts }) => parts);
  quotas.sort((a, b) => b.exact - b.parts - (a.exact - a.parts));
  for (const quota of quotas.slice(0, spare)) quota.parts++;
  return quotas
    .filter(({ parts }) => parts > 0)
    .sort((a, b) => b.exact - a.exact)
    .map(({ teamId, parts }) => [teamId, parts]);
}
