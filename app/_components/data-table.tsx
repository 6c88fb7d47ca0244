import type { ReactNode } from "react";

export interface Column<Row> {
  head: string;
  cell: (row: Row, index: number) => ReactNode;
  /** "name" heads its row; "figure" is set right; "bar" takes a share of the width. */
  kind?: "name" | "figure" | "bar";
  /** Left out on a phone. */
  isWide?: boolean;
  className?: string;
}

interface Props<Row> {
  /** For screen readers: sighted readers have the section's heading. */
  caption: string;
  rows: readonly Row[];
  /** A column that does not apply may be given as false. */
  columns: readonly (Column<Row> | false)[];
  className?: string;
}

export function DataTable<Row>({ caption, rows, columns, className }: Props<Row>) {
  const shown = columns.flatMap((column) => {
    if (!column) return [];
    const classes = [
      column.kind === "figure" && "num",
      column.kind === "bar" && "bars",
      column.isWide && "wide",
      column.className,
    ];
    return { ...column, className: classes.filter(Boolean).join(" ") || undefined };
  });
  return (
    <table className={className ? `data ${className}` : "data"}>
      <caption className="sr-only">{caption}</caption>
      <thead>
        <tr>
          {shown.map(({ head, className }) => (
            <th key={head} scope="col" className={className}>
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: rows hold no state.
          <tr key={index}>
            {shown.map(({ head, cell, kind, className }) =>
              kind === "name" ? (
                <th key={head} scope="row" className={className}>
                  {cell(row, index)}
                </th>
              ) : (
                <td key={head} className={className}>
                  {cell(row, index)}
                </td>
              ),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Detail that most readers can do without, one tap away and with no script. */
export function Disclosure({ summary, children }: { summary: string; children: ReactNode }) {
  return (
    <details className="disclosure mt-2">
      <summary>{summary}</summary>
      {children}
    </details>
  );
}
