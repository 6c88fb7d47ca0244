import { Command, Option } from "commander";
import { openDatabase } from "../db/open.ts";
import { allSeasons, currentSeasons, refreshSeasons } from "../lib/sources/refresh.ts";
import { examples, seasonYears } from "./options.ts";
import { inform } from "./output.ts";
import { settings } from "./settings.ts";

export const refresh = new Command("refresh")
  .description("update from the source: the current season, or every season if none is stored")
  .option("--season <year>", "this season; may be repeated", seasonYears)
  .addOption(new Option("--all", "every season from 2001").conflicts("season"))
  .addHelpText("after", examples("marbles refresh --season 2024 --season 2025"))
  .action(async (options: { season?: number[]; all?: boolean }) => {
    const db = openDatabase(settings.databaseFile);
    const years = options.season ?? (options.all ? allSeasons(new Date()) : currentSeasons(db, new Date()));
    const failures = await refreshSeasons(db, settings.feed, years, inform);
    if (failures.length > 0) throw new Error(failures.join("\n"));
  });
