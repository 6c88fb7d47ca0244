import { kendallTau } from "./metrics/kendall-tau.ts";
import type { Segment } from "./metrics/segment.ts";

/** A poll ranks this many. */
export const TOP = 25;

type Order = ReadonlyMap<number, number>;

export function topOf(order: Order): number[] {
  return [...order].filter(([, rank]) => rank <= TOP).map(([teamId]) => teamId);
}

/** Every ranking is cut to a poll's length, so that none has an edge: the rest tie for last. */
export function cappedRank(order: Order, teamId: number): number {
  return Math.min(order.get(teamId) ?? TOP + 1, TOP + 1);
}

/** The teams in either top 25. */
export function topSegment(predicted: Order, gold: Order): Segment {
  const teamIds = [...new Set([...topOf(predicted), ...topOf(gold)])];
  const ranksIn = (order: Order) => teamIds.map((teamId) => cappedRank(order, teamId));
  return { predicted: ranksIn(predicted), gold: ranksIn(gold) };
}

/** Skipping the pairs that either side ties makes agreement the same in both directions. */
export const SKIP_TIES = { excludeGoldTies: true, penalizePredictedTies: false };

/** Kendall's tau as a fan would put it: the percent of pairs that two rankings put in the same order. */
export function percentAgreeing(tau: number | null): number | null {
  return tau === null ? null : Math.round((tau + 1) * 50);
}

export function agreement(a: Order, b: Order): number | null {
  return percentAgreeing(kendallTau(topSegment(a, b), SKIP_TIES).tau);
}
