import type { Entrant, Field } from "./field.ts";

export interface Pairing {
  higher: Entrant;
  lower: Entrant;
  /** The team with a bye that meets the winner. Null in a format without byes. */
  awaiting: Entrant | null;
}

/**
 * The opening games from the top of the bracket to the bottom, so that neighbours' winners meet in turn: 8–9, 5–12,
 * 7–10 and 6–11 with twelve teams. Empty if the season has too few teams to fill the field.
 */
export function firstRound({ format: { size, byes }, entrants }: Field): Pairing[] {
  if (entrants.length < size) return [];
  const seeded = (seed: number) => entrants[seed - 1] ?? null;
  return bracketOrder((size - byes) / 2).flatMap((topSeed) => {
    const higherSeed = byes > 0 ? 2 * byes + 1 - topSeed : topSeed;
    const [higher, lower] = [seeded(higherSeed), seeded(size + byes + 1 - higherSeed)];
    return higher && lower ? [{ higher, lower, awaiting: byes > 0 ? seeded(topSeed) : null }] : [];
  });
}

/** 1, 4, 2, 3: the best seeds meet last. */
function bracketOrder(seeds: number): number[] {
  return seeds <= 1 ? [1] : bracketOrder(seeds / 2).flatMap((seed) => [seed, seeds + 1 - seed]);
}
