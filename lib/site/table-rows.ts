import { sideOf } from "../marbles/ledger.ts";
import type { Table } from "../marbles/standings.ts";
import { entrantOf, marbleField } from "../playoff/field.ts";
import { KNOWN_SCHOOLS } from "../season/schools.ts";
import type { School } from "../season/team.ts";
import { outcome, versus } from "./game-words.ts";
import { ap, committee } from "./rankings/polls.ts";
import type { Ranking } from "./rankings/ranking.ts";
import type { SeasonData } from "./season-data.ts";
import { marblesByWeek } from "./trends.ts";
import { record, shortConference } from "./words.ts";

export const NON_FBS = "Non-FBS";

/** What the browser is sent of each row, so that it can filter and rank again by itself. */
export interface TableRow extends Pick<School, "name" | "slug" | "colors"> {
  /** What else a search should match. */
  alias: string;
  conference: string;
  record: string;
  marbles: number;
  change: number;
  /** Places risen; null in the preseason and for a newcomer. */
  move: number | null;
  trend: number[];
  /** In the playoff field that this table gives. */
  seed: number | null;
  last: { id: number; text: string; isOld: boolean } | null;
  /** Ranks in the polls that the table shows, in their order. */
  polls: (number | null)[];
}

export function aliasesOf({ id, abbreviation, nickname }: School): string {
  return [abbreviation, nickname, ...(KNOWN_SCHOOLS.get(id)?.otherSpellings ?? [])].join(" ");
}

export function tableRows(data: SeasonData, table: Table): { rows: TableRow[]; polls: Ranking[] } {
  const polls = (table.isProvisional ? [] : [ap, committee]).flatMap((poll) => {
    const order = poll.orderAt(data, table.week);
    return order ? [{ poll, order }] : [];
  });
  const field = marbleField(data.season, table);
  const rows = table.rows.map((standing): TableRow => {
    const { team, marbles, change, rank, previousRank, lastTransfer } = standing;
    const last = lastTransfer && {
      id: lastTransfer.game.id,
      text: `${outcome(lastTransfer.game, team.id)} ${versus(lastTransfer.game, team.id)} ${sideOf(lastTransfer, team.id).opponent.name}`,
      isOld: lastTransfer.game.week < table.week - 1,
    };
    return {
      name: team.name,
      slug: team.slug,
      colors: team.colors,
      alias: aliasesOf(team),
      conference: team.isFbs ? shortConference(team.conference ?? "Independent") : NON_FBS,
      record: record(standing),
      marbles,
      change,
      move: previousRank === null ? null : previousRank - rank,
      trend: marblesByWeek(data, team.id, table.week),
      seed: entrantOf(field, team.id)?.seed ?? null,
      last,
      polls: polls.map(({ order }) => order.get(team.id) ?? null),
    };
  });
  return { rows, polls: polls.map(({ poll }) => poll) };
}
