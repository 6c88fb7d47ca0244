/** The runs in which something happened, one bit each: 1,250 bytes for 10,000. */
export type RunSet = Int32Array;

/** Notes which of many events happened in each run. One run's notes lie side by side, where they are quick to write. */
export class RunLog {
  private readonly events: number;
  private readonly words: Int32Array;

  constructor(events: number, runs: number) {
    this.events = events;
    this.words = new Int32Array(events * Math.ceil(runs / 32));
  }

  /** `happened` is 1 or 0. */
  note(run: number, event: number, happened: number): void {
    const word = (run >> 5) * this.events + event;
    this.words[word] = (this.words[word] ?? 0) | (happened << (run & 31));
  }

  runsWith(event: number): RunSet {
    const set = new Int32Array(this.words.length / this.events);
    for (let word = 0; word < set.length; word++) set[word] = this.words[word * this.events + event] ?? 0;
    return set;
  }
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
