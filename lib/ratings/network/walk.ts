import type { Side } from "./graph.ts";
import type { WeightAndWalk } from "./options.ts";
import { distance, total } from "./statistics.ts";

/**
 * An edge from each node on one side of a match to each node on the other. They are never listed pair by pair: flow
 * is pooled per match and then handed out, so two rosters of 50 cost 100 operations a step rather than 2,500.
 */
export interface Edges {
  from: Side;
  to: Side;
  /** Total weight leaving each node. */
  outgoing: Float64Array;
  /** For each member of `from`, the part of its value that each opponent in that match receives. */
  portions: Float64Array;
  /** Nodes with no outgoing weight. */
  dangling: number[];
  /** Working space, by match. */
  pooled: Float64Array;
}

/** Each edge of a match has that match's entry in `weights`. */
export function edgesOf(from: Side, to: Side, weights: Float64Array, nodeCount: number): Edges {
  const { nodes, matches } = from;
  const outgoing = new Float64Array(nodeCount);
  const portions = new Float64Array(nodes.length);
  for (let k = 0; k < nodes.length; k++) {
    const node = nodes[k] ?? 0;
    const match = matches[k] ?? 0;
    outgoing[node] = (outgoing[node] ?? 0) + (weights[match] ?? 0) * (to.sizes[match] ?? 0);
  }
  for (let k = 0; k < nodes.length; k++) {
    const weight = weights[matches[k] ?? 0] ?? 0;
    if (weight > 0) portions[k] = weight / (outgoing[nodes[k] ?? 0] ?? 0);
  }
  const dangling = [...outgoing.keys()].filter((node) => outgoing[node] === 0);
  return { from, to, outgoing, portions, dangling, pooled: new Float64Array(weights.length) };
}

/** Writes to `moved` where the values `x` go along the edges. What dangling nodes hold goes nowhere. */
export function follow({ from, to, portions, pooled }: Edges, x: Float64Array, moved: Float64Array): void {
  const { nodes: senders, matches: sentTo } = from;
  const { nodes: receivers, matches: receivedFrom } = to;
  pooled.fill(0);
  moved.fill(0);
  for (let k = 0; k < senders.length; k++) {
    const match = sentTo[k] ?? 0;
    pooled[match] = (pooled[match] ?? 0) + (portions[k] ?? 0) * (x[senders[k] ?? 0] ?? 0);
  }
  for (let k = 0; k < receivers.length; k++) {
    const node = receivers[k] ?? 0;
    moved[node] = (moved[node] ?? 0) + (pooled[receivedFrom[k] ?? 0] ?? 0);
  }
}

export function heldBy(nodes: readonly number[], x: Float64Array): number {
  let held = 0;
  for (const node of nodes) held += x[node] ?? 0;
  return held;
}

/** PageRank: where a walker spends its time if it follows the edges and now and then restarts at `teleport`. */
export function walk(edges: Edges, teleport: Float64Array, settings: WeightAndWalk): Float64Array {
  const { damping, tolerance, maxIterations } = settings;
  let x = teleport.slice();
  let next = teleport.slice();
  for (let step = 0; step < maxIterations; step++) {
    follow(edges, x, next);
    const restarting = 1 - damping + damping * heldBy(edges.dangling, x);
    const scale = 1 / (damping * total(next) + restarting);
    for (let i = 0; i < next.length; i++)
      next[i] = (damping * (next[i] ?? 0) + restarting * (teleport[i] ?? 0)) * scale;
    [x, next] = [next, x];
    if (distance(x, next) < tolerance) break;
  }
  return x;
}
