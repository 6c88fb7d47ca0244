/** One bookmaker's line on one game. */
export interface Line {
  gameId: number;
  provider: string;
  /** Negative favours the home team. */
  spread: number | null;
  /** American odds. */
  homeMoneyline: number | null;
  awayMoneyline: number | null;
}
