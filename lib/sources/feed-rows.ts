import { parse } from "csv-parse/sync";
import { messageOf } from "../errors.ts";
import { SourceError } from "./errors.ts";
import { missingColumns } from "./files/columns.ts";
import { Table } from "./files/table.ts";
import { onlySeason } from "./records/cells.ts";
import { GAME_COLUMNS, readGames } from "./records/games.ts";
import type { SeasonReport } from "./report.ts";

/** Stricter than with a user's file: a program wrote this one, so a short row means a download cut short. */
export function parseFeedSeason(year: number, csv: Buffer): SeasonReport {
  const unusable = (cause: string, error?: unknown) =>
    new SourceError(`The feed's file for ${year} cannot be used: ${cause}.`, error ? messageOf(error) : undefined);
  function attempt<T>(cause: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw unusable(cause, error);
    }
  }

  if (csv.toString("utf8", 0, 1000).trimStart().startsWith("<")) throw unusable("it is a web page, not a schedule");
  const [headings, ...rows] = attempt("it is cut short or damaged", () =>
    parse(csv, { bom: true, skip_empty_lines: true }),
  );
  if (!headings?.join("").trim()) throw unusable("it is empty");
  const missing = missingColumns(headings, GAME_COLUMNS);
  if (missing.length > 0) throw unusable(`it has no column ${missing.join(", ")}`);

  const records = rows.map((cells, index) => ({ number: index + 2, cells }));
  const report = attempt("it has a malformed row", () => {
    const grid = { unit: "row", headings, records, hasSemicolons: false } as const;
    return onlySeason(year, readGames(new Table(`cfb_schedules_${year}.csv`, grid, GAME_COLUMNS).rows));
  });
  if (!report) throw unusable("it lists no FBS games");
  return report;
}
