/** One player's pick in a pick'em pool. */
export interface PoolPick {
  player: string;
  gameId: number;
  teamId: number;
  /** The chance, from 0 to 1, that the picked team wins. */
  confidence: number | null;
}

/** "Ann Lee" and "ann  lee" are one player. */
export function playerKey(name: string): string {
  return name.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();
}
