import { memo } from "react";
import { type Addressing, hrefOf, paths } from "@/lib/site/paths.ts";
import type { TableRow } from "@/lib/site/table-rows.ts";
import { decimal, signed } from "@/lib/site/words.ts";
import { colorStyle } from "../marble.tsx";
import { Movement, toneOf } from "../signed.tsx";
import { Sparkline } from "./sparkline.tsx";

export interface TableContext {
  year: number;
  isPreseason: boolean;
  pollNames: readonly string[];
  addressing: Addressing;
}

interface Props {
  row: TableRow;
  context: TableContext;
  rank: number;
  /** Given only when the reader has asked for them. */
  percentile?: number;
  zScore?: number;
  /** Null until the script runs. */
  isFavourite: boolean | null;
  onFavourite: (slug: string) => void;
}

export const StandingsRow = memo(function StandingsRow(props: Props) {
  const { row, context, rank, percentile, zScore, isFavourite, onFavourite } = props;
  const { year, isPreseason, pollNames, addressing } = context;
  return (
    <tr className={isFavourite ? "inked favourite" : "inked"} style={colorStyle(row.colors)}>
      <td className="rank">
        {rank}
        {row.seed && <span className="seed" role="img" aria-label={`playoff seed ${row.seed}`} />}
      </td>
      {!isPreseason && <td className="move">{row.move === null ? "new" : <Movement places={row.move} />}</td>}
      <th scope="row" className="team">
        <div>
          <a href={hrefOf(addressing, paths.teamSeason(year, row))}>
            <i className="marble" />
            <span>{row.name}</span>
          </a>
          {isFavourite !== null && (
            <button
              type="button"
              aria-label={`Favourite: ${row.name}`}
              aria-pressed={isFavourite}
              onClick={() => onFavourite(row.slug)}
            >
              <svg viewBox="0 0 24 24" aria-hidden="true">
                <path d="m12 1.5 3.2 7 7.3.8-5.4 5.2 1.5 7.5-6.6-3.8L5.4 22l1.5-7.5L1.5 9.3l7.3-.8z" />
              </svg>
            </button>
          )}
        </div>
      </th>
      {!isPreseason && <td className="record">{row.record}</td>}
      <td className="marbles">{row.marbles}</td>
      {!isPreseason && (
        <>
          <td className={`change ${toneOf(row.change)}`}>{signed(row.change)}</td>
          <td className="trend">
            <Sparkline values={row.trend} />
          </td>
          <td className={row.last?.isOld ? "last old" : "last"}>
            {row.last && <a href={hrefOf(addressing, paths.game(year, row.last.id))}>{row.last.text}</a>}
          </td>
        </>
      )}
      <td className="conf">{row.conference}</td>
      {pollNames.map((name, index) => (
        <td key={name} className="poll" data-name={row.polls[index] ? name : undefined}>
          {row.polls[index]}
        </td>
      ))}
      {percentile !== undefined && zScore !== undefined && (
        <>
          <td className="stat" data-name="Percentile">
            {percentile.toFixed(1)}
          </td>
          <td className="stat" data-name="z-score">
            {decimal(zScore, 2)}
          </td>
        </>
      )}
    </tr>
  );
});
