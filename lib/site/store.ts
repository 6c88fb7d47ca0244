import { type Database, dataVersion, reading } from "../../db/open.ts";
import { listSeasons, loadSeason } from "../../db/seasons.ts";
import { required } from "../collections.ts";
import { buildSeason } from "../season/season.ts";
import { type SeasonData, seasonData } from "./season-data.ts";
import type { Site } from "./site.ts";

/**
 * The site as the database has it now. Asking costs microseconds until another connection writes; then only the
 * seasons from the first changed one on are replayed.
 */
export function watchSite(db: Database, { isDemo, origin }: Pick<Site, "isDemo" | "origin">): () => Site {
  const revisions = new WeakMap<SeasonData, number>();
  let seen: { version: number; site: Site } | undefined;

  function load(): Site {
    const seasons: SeasonData[] = [];
    for (const { year, revision } of listSeasons(db)) {
      const previous = seasons.at(-1);
      const kept = seen?.site.seasons.find(
        (data) => data.year === year && revisions.get(data) === revision && data.previous === previous,
      );
      const data = kept ?? seasonData(buildSeason(loadSeason(db, year)), { polls: [], lines: [], previous });
      revisions.set(data, revision);
      seasons.push(data);
    }
    const addressing = { basePath: "", isStatic: false, years: seasons.map(({ year }) => year) };
    return { isDemo, origin, addressing, seasons, newest: required(seasons.at(-1), "a stored season") };
  }

  return () => {
    const version = dataVersion(db);
    if (seen?.version !== version) seen = { version, site: reading(db, load) };
    return seen.site;
  };
}
