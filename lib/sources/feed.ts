import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { messageOf } from "../errors.ts";
import { parseFeedSeason } from "./feed-rows.ts";
import type { SeasonReport } from "./report.ts";

/** sportsdataverse's cfbfastR-data. */
export const PUBLIC_FEED_URL = "https://raw.githubusercontent.com/sportsdataverse/cfbfastR-data/main";

const ANSWER_TIMEOUT_MS = 4000;

/** The feed as a whole is out of reach, so there is no point in asking it for another season. */
export class UnreachableError extends Error {}

/** One season from the feed, a mirror or a local folder. Null until that season is published. */
export async function fetchFeedSeason(feed: string, year: number): Promise<SeasonReport | null> {
  const file = `schedules/csv/cfb_schedules_${year}.csv`;
  const csv = await (/^https?:\/\//i.test(feed) ? download(feed, file) : readLocal(feed, file));
  try {
    return csv === null ? null : parseFeedSeason(year, csv);
  } catch (error) {
    throw new Error(`The feed's file for ${year} cannot be used: ${messageOf(error)}.`);
  }
}

async function readLocal(folder: string, file: string): Promise<string | null> {
  if (!existsSync(folder)) throw new UnreachableError(`The feed folder ${folder} does not exist.`);
  const location = path.join(folder, file);
  return existsSync(location) ? readFile(location, "utf8") : null;
}

async function download(feed: string, file: string): Promise<string | null> {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), ANSWER_TIMEOUT_MS);
  const response = await fetch(`${feed.replace(/\/$/, "")}/${file}`, { signal: patience.signal })
    .catch((error) => {
      throw new UnreachableError(`The feed at ${feed} cannot be reached: ${messageOf(error.cause ?? error)}.`);
    })
    .finally(() => clearTimeout(timer));
  if (response.status === 404) return null;
  if (!response.ok) throw new Error(`The feed answered ${response.status} for ${file}.`);
  return response.text();
}
