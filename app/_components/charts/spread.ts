/** Moves ascending positions apart to at least `gap`, as little as will do, within 0 to `limit`. */
export function spread(wanted: readonly number[], gap: number, limit: number): number[] {
  const clusters: { top: number; size: number }[] = [];
  const place = (top: number, size: number) => ({ top: Math.max(0, Math.min(top, limit - (size - 1) * gap)), size });
  for (const position of wanted) {
    let cluster = place(position, 1);
    for (let above = clusters.at(-1); above && above.top + above.size * gap > cluster.top; above = clusters.at(-1)) {
      clusters.pop();
      const size = above.size + cluster.size;
      cluster = place((above.top * above.size + (cluster.top - above.size * gap) * cluster.size) / size, size);
    }
    clusters.push(cluster);
  }
  return clusters.flatMap(({ top, size }) => Array.from({ length: size }, (_, index) => top + index * gap));
}
