import path from "node:path";
import { PUBLIC_FEED_URL } from "../lib/sources/feed.ts";

/** An empty variable counts as unset. */
function setting(name: string): string | undefined {
  return process.env[name]?.trim() || undefined;
}

export const settings = {
  databaseFile: path.resolve(setting("MARBLES_DB") ?? "data/marbles.sqlite"),
  feed: setting("MARBLES_FEED_URL") ?? PUBLIC_FEED_URL,
  siteUrl: setting("MARBLES_SITE_URL"),
  port: setting("PORT") ?? "3000",
};
