import { parse } from "csv-parse/sync";
import { z } from "zod";
import { messageOf } from "../errors.ts";
import type { GameRecord } from "../season/game.ts";
import type { SeasonReport, TeamRecord } from "./report.ts";

const whole = z.string().regex(/^\d+$/, "expected a whole number").transform(Number);
const flag = z.stringbool().nullish();
const text = z.string().nullable();

// The feed has three column layouts, so columns are read by name. Older files have no `completed`.
const feedRow = z.object({
  game_id: whole,
  season: whole,
  week: whole,
  season_type: z.string(),
  start_date: z.iso.datetime().transform((date) => new Date(date).toISOString()),
  start_time_tbd: flag,
  completed: flag,
  neutral_site: flag,
  venue: text,
  notes: text,
  home_id: whole,
  home_team: z.string(),
  home_conference: text,
  home_division: text,
  home_points: whole.nullable(),
  away_id: whole,
  away_team: z.string(),
  away_conference: text,
  away_division: text,
  away_points: whole.nullable(),
});

export function parseFeedSeason(year: number, csv: string): SeasonReport {
  const teams = new Map<number, TeamRecord>();
  const games: GameRecord[] = [];
  for (const [index, cells] of readRows(csv).entries()) {
    if (cells.home_division !== "fbs" && cells.away_division !== "fbs") continue;
    const parsed = feedRow.safeParse(
      Object.fromEntries(Object.entries(cells).map(([k, v]) => [k, v === "NA" ? null : v])),
    );
    if (!parsed.success) throw new Error(`row ${index + 2} is malformed: ${z.prettifyError(parsed.error)}`);
    const row = parsed.data;
    if (row.season !== year) throw new Error(`row ${index + 2} belongs to ${row.season}`);
    for (const side of ["home", "away"] as const) {
      const id = row[`${side}_id`];
      teams.set(id, {
        id,
        name: row[`${side}_team`],
        conference: row[`${side}_conference`],
        division: row[`${side}_division`],
      });
    }
    games.push({
      id: row.game_id,
      phase: row.season_type === "regular" ? "regular" : "postseason",
      week: row.week,
      kickoff: row.start_date,
      timeTbd: row.start_time_tbd ?? false,
      completed: row.completed ?? null,
      neutral: row.neutral_site ?? false,
      homeId: row.home_id,
      awayId: row.away_id,
      homePoints: row.home_points,
      awayPoints: row.away_points,
      venue: row.venue,
      notes: row.notes,
    });
  }
  if (games.length === 0) throw new Error("it lists no FBS games");
  return { year, teams: [...teams.values()], games };
}

function readRows(csv: string): Record<string, string>[] {
  if (csv.trim() === "") throw new Error("it is empty");
  if (csv.trimStart().startsWith("<")) throw new Error("it is a web page, not a schedule");
  try {
    return parse(csv, { columns: true, bom: true, skip_empty_lines: true });
  } catch (error) {
    throw new Error(`it is cut short or damaged (${messageOf(error)})`);
  }
}
