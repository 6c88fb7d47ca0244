const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const BITS_PER_DIGIT = 6;

/** The first id is written whole, after its length in this many bits. */
const LENGTH_BITS = 6;

/** The winner is told by its id being the greater of the two, which holds if a source swaps home and away. */
export type CodedPick = [gameId: number, greaterIdWins: boolean];

/**
 * In order of id, each as the gap from the one before (in Elias's gamma code) and one bit for the winner. Sources
 * number games in runs, so a whole schedule takes about three bits a game, and no pick depends on what else is listed.
 */
export function encodePicks(picks: readonly CodedPick[]): string {
  let bits = "";
  let lastId: number | undefined;
  for (const [gameId, greaterIdWins] of picks.toSorted(([a], [b]) => a - b)) {
    const binary = (gameId - (lastId ?? 0)).toString(2);
    const length =
      lastId === undefined ? binary.length.toString(2).padStart(LENGTH_BITS, "0") : "0".repeat(binary.length - 1);
    bits += length + binary + Number(greaterIdWins);
    lastId = gameId;
  }
  return bits.replace(/.{1,6}/g, (chunk) => DIGITS.charAt(Number.parseInt(chunk.padEnd(BITS_PER_DIGIT, "0"), 2)));
}

/** Reads as far as it can. */
export function decodePicks(code: string): CodedPick[] {
  const readable = code.replace(/[^\w-].*/s, "");
  const bits = readable.replace(/./g, (digit) => DIGITS.indexOf(digit).toString(2).padStart(BITS_PER_DIGIT, "0"));
  const picks: CodedPick[] = [];
  let gameId = 0;
  let start = LENGTH_BITS;
  let length = Number.parseInt(bits.slice(0, LENGTH_BITS), 2);
  while (length > 0 && start + length < bits.length) {
    gameId += Number.parseInt(bits.slice(start, start + length), 2);
    picks.push([gameId, bits[start + length] === "1"]);
    const next = start + length + 1;
    start = bits.indexOf("1", next);
    length = start - next + 1;
  }
  return picks;
}
