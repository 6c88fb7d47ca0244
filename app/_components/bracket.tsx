import type { ReactNode } from "react";
import { firstRound } from "@/lib/playoff/bracket.ts";
import type { Entrant, Field } from "@/lib/playoff/field.ts";
import { colorStyle } from "./marble.tsx";

interface Props {
  field: Field;
  /** The what-if page draws this in the browser, so each page makes its own links. */
  nameOf: (entrant: Entrant) => ReactNode;
}

export function Bracket({ field, nameOf }: Props) {
  const pairings = firstRound(field);
  if (pairings.length === 0) return <p className="note">This season has too few teams to fill a bracket.</p>;
  const slot = (entrant: Entrant) => (
    <div className="slot inked" style={colorStyle(entrant.team.colors)}>
      <b>{entrant.seed}</b>
      {nameOf(entrant)}
    </div>
  );
  const [opening, next] =
    field.format.byes > 0
      ? ["First round", "Quarterfinals"]
      : pairings.length > 1
        ? ["Semifinals", "Title game"]
        : ["Title game", "Champion"];
  return (
    <div className="bracket">
      <p className="label">
        <span>{opening}</span> <span>{next}</span>
      </p>
      <ol>
        {pairings.map(({ higher, lower, awaiting }) => (
          <li key={higher.seed}>
            <div className="pairing">
              {slot(higher)}
              {slot(lower)}
            </div>
            <div className={awaiting ? "pairing next" : "lone"}>
              {awaiting && slot(awaiting)}
              <div className="slot open">
                Winner of {higher.seed}–{lower.seed}
              </div>
            </div>
          </li>
        ))}
      </ol>
    </div>
  );
}
