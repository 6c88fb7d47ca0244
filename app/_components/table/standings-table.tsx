"use client";

import { useMemo } from "react";
import { rank } from "@/lib/ranking/rank.ts";
import { matchesSearch } from "@/lib/season/search.ts";
import { slugify } from "@/lib/season/slug.ts";
import type { TableRow } from "@/lib/site/table-rows.ts";
import { useFavourite, useQuery } from "../use-browser-state.ts";
import { StandingsRow, type TableContext } from "./standings-row.tsx";
import { TableControls, viewFrom } from "./table-controls.tsx";

interface Props {
  caption: string;
  rows: readonly TableRow[];
  context: TableContext;
}

export function StandingsTable({ caption, rows, context }: Props) {
  const [query, changeQuery] = useQuery();
  const [favourite, toggleFavourite] = useFavourite();
  const conferences = useMemo(() => [...new Set(rows.map(({ conference }) => conference))].sort(), [rows]);
  const view = viewFrom(query, conferences);
  const isShown = ({ name, alias, conference }: TableRow) =>
    (!view.conference || slugify(conference) === view.conference) &&
    (!view.search || matchesSearch(`${name} ${alias}`, view.search));
  // Ranked before filtering, so that a team keeps its national rank.
  const shown = rank(rows, { by: "marbles", strategy: view.ties }).groups.flatMap((group) =>
    group.items.filter(isShown).map((row) => ({ row, group })),
  );

  return (
    <>
      <TableControls view={view} conferences={conferences} onChange={changeQuery} />
      <table className="standings">
        <caption className="sr-only">{caption}</caption>
        <Head context={context} showsStats={view.showsStats} />
        <tbody>
          {shown.map(({ row, group }) => (
            <StandingsRow
              key={row.slug}
              row={row}
              context={context}
              rank={group.rank}
              percentile={view.showsStats ? group.percentile : undefined}
              zScore={group.zScore ?? undefined}
              isFavourite={favourite === null ? null : favourite === row.slug}
              onFavourite={toggleFavourite}
            />
          ))}
        </tbody>
      </table>
      <p role="status" className={shown.length === 0 ? "py-6" : "sr-only"}>
        {shown.length === 0 && "No team in this table matches. Try fewer letters, or all conferences."}
        {shown.length > 0 && shown.length < rows.length && `${shown.length} of ${rows.length} teams shown.`}
      </p>
    </>
  );
}

function Head({ context: { isPreseason, pollNames }, showsStats }: { context: TableContext; showsStats: boolean }) {
  const heads = [
    ["rank", "No."],
    !isPreseason && ["move", "Move"],
    ["team", "Team"],
    !isPreseason && ["record", "W–L"],
    ["marbles", "Marbles"],
    !isPreseason && ["change", "Week"],
    !isPreseason && ["trend", "Trend"],
    !isPreseason && ["last", "Last game"],
    ["conf", "Conference"],
    ...pollNames.map((name) => ["poll", name]),
    showsStats && ["stat", "Pctl."],
    showsStats && ["stat", "z"],
  ].filter((head) => head !== false);
  return (
    <thead>
      <tr>
        {heads.map(([className, text]) => (
          <th key={text} scope="col" className={className}>
            {text}
            {className === "team" && (
              <span className="key" aria-hidden="true">
                In the playoff field
              </span>
            )}
          </th>
        ))}
      </tr>
    </thead>
  );
}
