/** The runs in which something happened, one bit each: 1,250 bytes for 10,000. */
export type RunSet = Int32Array;

export function noRuns(runs: number): RunSet {
  return new Int32Array(Math.ceil(runs / 32));
}

/** Without a branch, which a random outcome would mispredict. */
export function record(set: RunSet, run: number, happened: boolean): void {
  set[run >> 5] = (set[run >> 5] ?? 0) | (Number(happened) << (run & 31));
}

export function countRuns(set: RunSet): number {
  return countShared(set, set);
}

export function countShared(a: RunSet, b: RunSet): number {
  let count = 0;
  for (let word = 0; word < a.length; word++) count += bitsIn((a[word] ?? 0) & (b[word] ?? 0));
  return count;
}

function bitsIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
