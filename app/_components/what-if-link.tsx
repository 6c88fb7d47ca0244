import { encodeScenario } from "@/lib/playoff/scenario/link.ts";
import { REALITY, type Scenario } from "@/lib/playoff/scenario/scenario.ts";
import type { Season } from "@/lib/season/season.ts";
import type { Team } from "@/lib/season/team.ts";
import { paths } from "@/lib/site/paths.ts";
import { Link } from "./link.tsx";

interface Props {
  season: Season;
  scenario: Partial<Scenario>;
  /** Whose games the page opens on. */
  team: Team;
  children: string;
}

export function WhatIfLink({ season, scenario, team, children }: Props) {
  const query = new URLSearchParams({ s: encodeScenario(season, { ...REALITY, ...scenario }), team: team.slug });
  return (
    <p className="mt-3">
      <Link to={`${paths.whatIf(season.year)}?${query}`} rel="nofollow">
        {children}
      </Link>
    </p>
  );
}
