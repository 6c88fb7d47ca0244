/** How a season picks and seeds its playoff. Places that no rule here reserves go at large, by rank. */
export interface Format {
  size: number;
  /** The top seeds that skip the first round. */
  byes: number;
  /** Whether only champions can have those seeds. */
  byesForChampions?: boolean;
  /** Places for the highest-ranked champions of any conference but those named. */
  bestChampions?: { places: number; except: readonly string[] };
  /** Conferences whose champions are in, whatever their rank. */
  championsOf?: readonly string[];
  /** Conferences that share one place, for their highest-ranked team, champion or not. */
  bestTeamOf?: readonly string[];
  /** Notre Dame is in if it ranks this high. */
  notreDameRank?: number;
}

/** The Pac-12 of these two seasons has two teams and no champion. */
const FIVE_CHAMPIONS: Format = { size: 12, byes: 4, bestChampions: { places: 5, except: ["Pac-12"] } };

/** From press reports of January 2026, not the playoff's own text. */
const FROM_2026: Format = {
  size: 12,
  byes: 4,
  championsOf: ["ACC", "Big Ten", "Big 12", "SEC"],
  bestTeamOf: ["American Athletic", "Conference USA", "Mid-American", "Mountain West", "Pac-12", "Sun Belt"],
  notreDameRank: 12,
};

export function formatOf(year: number): Format {
  if (year >= 2026) return FROM_2026;
  if (year === 2025) return FIVE_CHAMPIONS;
  if (year === 2024) return { ...FIVE_CHAMPIONS, byesForChampions: true };
  return { size: year >= 2014 ? 4 : 2, byes: 0 };
}
