import { openDatabase } from "../../db/open.ts";
import { watchSite } from "../../lib/site/store.ts";
import { store } from "./small-league.ts";

/** What the pages would be given, for these seasons. */
export function siteOf(seasons) {
  return watchSite(openDatabase(store(seasons)), { isDemo: false, origin: "http://localhost" })();
}
