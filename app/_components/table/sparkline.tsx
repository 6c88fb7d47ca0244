const WIDTH = 64;
const HEIGHT = 20;

/** The least span of marbles that fills the height, so that a quiet season looks quiet. */
const LEAST_SPAN = 120;

/** Whole pixels and no chart library: a table sends 140 of these. */
export function Sparkline({ values }: { values: readonly number[] }) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const span = Math.max(LEAST_SPAN, most - least);
  const points = values.map((value, step) => {
    const x = (step * WIDTH) / Math.max(1, values.length - 1);
    return `${Math.round(x)} ${Math.round(HEIGHT / 2 - ((value - (least + most) / 2) * HEIGHT) / span)}`;
  });
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`From ${values[0]} to ${values.at(-1)}`}>
      <path d={`M${points.join(" ")}`} />
    </svg>
  );
}
