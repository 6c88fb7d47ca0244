import type { ExposureFit } from "./exposure.ts";
import { fluxOf } from "./flux.ts";
import { totalsByNode } from "./graph.ts";
import { oddsAt, type Walked } from "./log-odds.ts";
import type { Deltas } from "./refit.ts";
import { distance, normalized, total } from "./statistics.ts";
import { edgesOf, follow, heldBy } from "./walk.ts";

const NEGLIGIBLE = 1e-12;

/** The original's leave-one-out: a correction to each walk, in which dangling nodes keep their old restarts. */
export function updateWithout(fit: ExposureFit, match: number, node: number, includeTeleport: boolean): Deltas {
  if (fluxOf(fit, match, node) < NEGLIGIBLE) return { scoreDelta: 0, winPageRankDelta: 0, lossPageRankDelta: 0 };
  const { wins, losses, teleport, smoothing } = fit.logOdds;
  const newTeleport = includeTeleport ? teleportWithout(fit, match) : teleport;
  const winPageRankDelta = correction(fit, wins, match, newTeleport)[node] ?? 0;
  const lossPageRankDelta = correction(fit, losses, match, newTeleport)[node] ?? 0;

  const floor = ((1 - fit.settings.damping) * (teleport[node] ?? 0)) / 2;
  const score = (win: number, loss: number, restarts: Float64Array) => {
    const prior = smoothing * (restarts[node] ?? 0);
    return Math.log((Math.max(win, floor) + prior) / (Math.max(loss, floor) + prior));
  };
  const { winPageRank, lossPageRank } = oddsAt(fit.logOdds, node);
  const after = score(winPageRank + winPageRankDelta, lossPageRank + lossPageRankDelta, newTeleport);
  return { scoreDelta: after - score(winPageRank, lossPageRank, teleport), winPageRankDelta, lossPageRankDelta };
}

function teleportWithout({ graph, shares, logOdds: { teleport } }: ExposureFit, match: number): Float64Array {
  const allExposure = total(totalsByNode(graph, shares));
  const lost = totalsByNode(graph, new Float64Array(shares.length).with(match, shares[match] ?? 0));
  const left = teleport.map((restarts, node) => Math.max(0, restarts - (lost[node] ?? 0) / allExposure));
  return total(left) > 0 ? normalized(left) : teleport;
}

/** Solves (I − αM′)Δ = α(M′ − M)x + (1 − α)(ρ′ − ρ) for Δ, where α is the damping and ρ the teleport. */
function correction(fit: ExposureFit, { edges, ranks }: Walked, match: number, newTeleport: Float64Array) {
  const { damping } = fit.settings;
  const { teleport } = fit.logOdds;
  const newEdges = edgesOf(edges.from, edges.to, fit.shares.with(match, 0), ranks.length);
  const isEmptied = (node: number) => (newEdges.outgoing[node] ?? 0) < NEGLIGIBLE * (edges.outgoing[node] ?? 0);
  const emptied = [...ranks.keys()].filter(isEmptied);
  const portions = newEdges.portions.map((portion, k) => (isEmptied(edges.from.nodes[k] ?? 0) ? 0 : portion));

  const step = (along: typeof edges, restarting: readonly number[], x: Float64Array) => {
    const moved = new Float64Array(x.length);
    follow(along, x, moved);
    const [asBefore, anew] = [heldBy(edges.dangling, x), heldBy(restarting, x)];
    return moved.map((value, i) => damping * (value + asBefore * (teleport[i] ?? 0) + anew * (newTeleport[i] ?? 0)));
  };
  const newStep = (x: Float64Array) => step({ ...newEdges, portions }, emptied, x);
  const oldMove = step(edges, [], ranks);
  const source = newStep(ranks).map(
    (value, i) => value - (oldMove[i] ?? 0) + (1 - damping) * ((newTeleport[i] ?? 0) - (teleport[i] ?? 0)),
  );

  // Δ is the series source + αM′ source + (αM′)² source + ..., whose terms shrink by α or faster.
  const zero = new Float64Array(source.length);
  let delta = source;
  for (let term = newStep(source); distance(term, zero) >= NEGLIGIBLE; term = newStep(term)) {
    delta = delta.map((value, i) => value + (term[i] ?? 0));
  }
  return delta;
}
