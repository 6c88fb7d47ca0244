import type { Side } from "./graph.ts";

/** Link `k` carries `portions[k]` of the value at `sources[k]` to `targets[k]`. */
interface Links {
  sources: Int32Array;
  targets: Int32Array;
  portions: Float64Array;
}

/**
 * An edge from each node on one side of a match to each node on the other, though never listed pair by pair. A side of
 * several pools what it sends and the pool is handed out, so two rosters of 50 take 100 links rather than 2,500.
 */
export interface Edges {
  pooling: Links;
  delivery: Links;
  /** Working space: a value for each node, then a pool for each match. */
  values: Float64Array;
  /** Total weight leaving each node. */
  outgoing: Float64Array;
  /** Nodes with no outgoing weight. */
  dangling: number[];
}

/** Each edge of a match has that match's entry in `weights`. */
export function edgesOf(from: Side, to: Side, weights: Float64Array, nodeCount: number): Edges {
  const outgoing = new Float64Array(nodeCount);
  let pooledCount = 0;
  for (let k = 0; k < from.nodes.length; k++) {
    const node = from.nodes[k] ?? 0;
    const match = from.matches[k] ?? 0;
    outgoing[node] = (outgoing[node] ?? 0) + (weights[match] ?? 0) * (to.sizes[match] ?? 0);
    if (from.sizes[match] !== 1) pooledCount++;
  }

  const pooling = emptyLinks(pooledCount);
  const byMatch = emptyLinks(weights.length);
  for (let k = 0, pooled = 0; k < from.nodes.length; k++) {
    const node = from.nodes[k] ?? 0;
    const match = from.matches[k] ?? 0;
    const weight = weights[match] ?? 0;
    const portion = weight > 0 ? weight / (outgoing[node] ?? 0) : 0;
    if (from.sizes[match] === 1) setLink(byMatch, match, node, match, portion);
    else {
      setLink(pooling, pooled++, node, nodeCount + match, portion);
      setLink(byMatch, match, nodeCount + match, match, 1);
    }
  }

  const delivery = emptyLinks(to.nodes.length);
  for (let k = 0; k < to.nodes.length; k++) {
    const match = to.matches[k] ?? 0;
    setLink(delivery, k, byMatch.sources[match] ?? 0, to.nodes[k] ?? 0, byMatch.portions[match] ?? 0);
  }
  const dangling: number[] = [];
  for (let node = 0; node < nodeCount; node++) if (outgoing[node] === 0) dangling.push(node);
  const values = new Float64Array(nodeCount + (pooledCount > 0 ? weights.length : 0));
  return { pooling, delivery, values, outgoing, dangling };
}

/** Writes to `moved`, which may be `x`, where the values `x` go along the edges. What dangling nodes hold goes nowhere. */
export function follow({ pooling, delivery, values }: Edges, x: Float64Array, moved: Float64Array): void {
  values.fill(0, x.length).set(x);
  carry(pooling, values, values);
  carry(delivery, values, moved.fill(0));
}

function carry({ sources, targets, portions }: Links, values: Float64Array, totals: Float64Array): void {
  for (let k = 0; k < sources.length; k++) {
    const target = targets[k] ?? 0;
    totals[target] = (totals[target] ?? 0) + (portions[k] ?? 0) * (values[sources[k] ?? 0] ?? 0);
  }
}

function emptyLinks(count: number): Links {
  return { sources: new Int32Array(count), targets: new Int32Array(count), portions: new Float64Array(count) };
}

function setLink(links: Links, k: number, source: number, target: number, portion: number): void {
  links.sources[k] = source;
  links.targets[k] = target;
  links.portions[k] = portion;
}
