import type { Database } from "../../db/open.ts";
import { listSeasons, saveSeason } from "../../db/seasons.ts";
import { range } from "../collections.ts";
import { messageOf } from "../errors.ts";
import { FIRST_SEASON, seasonAt } from "../season/eras.ts";
import { fetchFeedSeason, UnreachableError } from "./feed.ts";

/** Newest first, so that an interrupted load has the seasons that matter most. */
export function allSeasons(now: Date): number[] {
  return range(FIRST_SEASON, seasonAt(now)).reverse();
}

/** The newest stored season and any since; with nothing stored, all of them. */
export function currentSeasons(db: Database, now: Date): number[] {
  const newest = listSeasons(db).at(-1)?.year ?? FIRST_SEASON;
  return range(newest, Math.max(newest, seasonAt(now))).reverse();
}

/** Stores each season that the feed has, and returns what went wrong. A failed season stays as it was. */
export async function refreshSeasons(
  db: Database,
  feed: string,
  years: readonly number[],
  onProgress: (line: string) => void,
): Promise<string[]> {
  const failures: string[] = [];
  for (const [index, year] of years.entries()) {
    try {
      const report = await fetchFeedSeason(feed, year);
      if (report) saveSeason(db, report);
      onProgress(
        `[${index + 1}/${years.length}] ${year}: ${report ? `${report.games.length} games` : "not published"}`,
      );
    } catch (error) {
      failures.push(messageOf(error));
      if (error instanceof UnreachableError) break;
    }
  }
  return failures;
}
