import { edgesOf } from "./edges.ts";
import type { Graph } from "./graph.ts";
import type { Settings } from "./options.ts";
import type { Influence } from "./rating.ts";
import { normalized } from "./statistics.ts";
import { walk } from "./walk.ts";
import { weightsOf } from "./weights.ts";

/** Prepares the walk from losers to winners, to be run under one influence after another. */
export function tickOf(graph: Graph, { tickTock, now }: Settings): (influence: Influence) => Float64Array {
  const { winners, losers, entityIds } = graph;
  const teleport = normalized(
    tickTock.teleport === "uniform" ? new Float64Array(entityIds.length).fill(1) : inverseVolume(graph),
  );
  return (influence) => {
    const weights = weightsOf(graph, influence, tickTock, now);
    return walk(edgesOf(losers, winners, weights, entityIds.length), teleport, tickTock);
  };
}

/** Restarts favour those who have lost to few different opponents. */
function inverseVolume({ entityIds, losers, matches }: Graph): Float64Array {
  const beatenBy = entityIds.map(() => new Set<number>());
  losers.nodes.forEach((node, k) => {
    for (const winner of matches[losers.matches[k] ?? 0]?.winners ?? []) beatenBy[node]?.add(winner);
  });
  return new Float64Array(beatenBy.map(({ size }) => 1 / Math.sqrt(Math.max(1, size))));
}
