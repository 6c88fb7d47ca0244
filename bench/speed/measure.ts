import { Bench } from "tinybench";

type Target = { most: number } | { least: number } | Record<string, never>;

/** Prints a figure beside its target, if it has one. A miss fails the run. */
export function report(what: string, value: number, unit: string, target: Target = {}): void {
  const [goal, isMet] =
    "most" in target
      ? [`at most ${target.most}`, value <= target.most]
      : "least" in target
        ? [`at least ${target.least}`, value >= target.least]
        : ["", true];
  if (!isMet) process.exitCode = 1;
  const verdict = goal ? (isMet ? "ok" : "MISS") : "";
  console.log(`  ${verdict.padEnd(5)}${what.padEnd(62)}${`${Number(value.toPrecision(3))} ${unit}`.padEnd(14)}${goal}`);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** The median of warm runs, in milliseconds. */
export function timeOf(work: () => unknown): number {
  const bench = new Bench({ time: 1000, iterations: 7, warmupTime: 500, warmupIterations: 2, throws: true });
  const [task] = bench.add("work", () => void work()).runSync();
  return task?.result.state === "completed" ? task.result.latency.p50 : Number.NaN;
}

export async function elapsed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
