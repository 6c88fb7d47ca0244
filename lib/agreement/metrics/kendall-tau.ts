import { tauPValue } from "./p-value.ts";
import { type NumericSegment, numericSegment, type Segment, UNRANKED } from "./segment.ts";

export interface TauOptions {
  /** Skip the pairs that gold ties. Default true. */
  excludeGoldTies?: boolean;
  /** A pair that only the prediction ties is discordant; false skips it. Default true. */
  penalizePredictedTies?: boolean;
  /** Read gold as larger-is-better. Default false. */
  invertGold?: boolean;
}

export interface PairCounts {
  concordant: number;
  discordant: number;
  /** This and the two tie counts include the pairs that were skipped. */
  pairs: number;
  goldTies: number;
  predictedTies: number;
}

export interface KendallTau extends PairCounts {
  /** From −1 (reversed) to 1 (the same order). Null when no pair was used. */
  tau: number | null;
  usedPairs: number;
  /** rankeval's figure. Not a significance test: see `tauPValue`. */
  legacyPValue: number | null;
}

/** Kendall's tau in the form used at WMT12, as in Eleftherios Avramidis's rankeval. */
export function kendallTau(segment: Segment, options: TauOptions = {}): KendallTau {
  return tauOf(countPairs(numericSegment(segment), options));
}

export function tauOf({ concordant, discordant, pairs, goldTies, predictedTies }: PairCounts): KendallTau {
  const usedPairs = concordant + discordant;
  const tau = usedPairs === 0 ? null : (concordant - discordant) / usedPairs;
  const legacyPValue = tau === null ? null : tauPValue(tau, usedPairs);
  return { tau, concordant, discordant, usedPairs, pairs, goldTies, predictedTies, legacyPValue };
}

export function countPairs({ predicted, gold }: NumericSegment, options: TauOptions): PairCounts {
  const { excludeGoldTies = true, penalizePredictedTies = true, invertGold = false } = options;
  const counts = { concordant: 0, discordant: 0, pairs: 0, goldTies: 0, predictedTies: 0 };
  for (let a = 0; a < gold.length; a++) {
    const goldA = gold[a] ?? 0;
    const predictedA = predicted[a] ?? 0;
    for (let b = 0; b < a; b++) {
      const goldB = gold[b] ?? 0;
      const goldOrder = invertGold ? order(goldB, goldA) : order(goldA, goldB);
      const predictedOrder = order(predictedA, predicted[b] ?? 0);
      counts.pairs++;
      if (goldOrder === 0) counts.goldTies++;
      if (predictedOrder === 0) counts.predictedTies++;

      if (goldA === UNRANKED || goldB === UNRANKED) continue;
      if (goldOrder === 0 && excludeGoldTies) continue;
      if (goldOrder === predictedOrder) counts.concordant++;
      else if (predictedOrder !== 0 || penalizePredictedTies) counts.discordant++;
    }
  }
  return counts;
}

/** Not a subtraction, which two infinite ranks would turn into NaN. */
function order(first: number, second: number): number {
  return Number(first > second) - Number(first < second);
}
