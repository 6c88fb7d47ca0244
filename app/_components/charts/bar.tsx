import { type Colors, colorStyle } from "../marble.tsx";
import { Signed } from "../signed.tsx";

interface Props {
  value: number;
  max: number;
}

function percentOf({ value, max }: Props): number {
  return max > 0 ? Math.round((Math.abs(value) / max) * 100) : 0;
}

/** A figure and its bar, for a table's cell. */
export function Bar({ colors, text, ...size }: Props & { colors?: Colors; text?: string }) {
  return (
    <span className="grid grid-cols-[2.4em_1fr] items-center">
      <b>{text ?? Math.round(size.value)}</b>
      <span className="bar inked" style={{ ...(colors && colorStyle(colors)), width: `${percentOf(size)}%` }} />
    </span>
  );
}

/** A signed figure, with gains to the right of a centre line and losses to the left. */
export function BalanceBar(size: Props) {
  const width = percentOf(size) / 2;
  return (
    <span className="grid grid-cols-[2.6em_1fr] items-center">
      <Signed value={size.value} />
      <span
        className={`bar rounded-none ${size.value < 0 ? "bg-loss" : "bg-gain"}`}
        style={{ width: `${width}%`, marginLeft: `${size.value < 0 ? 50 - width : 50}%` }}
      />
    </span>
  );
}
