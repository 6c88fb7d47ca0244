"use client";

import { groupBy } from "@/lib/collections.ts";
import { matchesSearch } from "@/lib/season/search.ts";
import type { School } from "@/lib/season/team.ts";
import { type Addressing, hrefOf, paths } from "@/lib/site/paths.ts";
import { Marble } from "../_components/marble.tsx";
import { useQuery } from "../_components/use-browser-state.ts";

interface Entry extends Pick<School, "name" | "slug" | "colors"> {
  alias: string;
  group: string;
  rank: number | null;
}

interface Props {
  /** The groups in the order to show them. */
  groups: readonly string[];
  schools: readonly Entry[];
  addressing: Addressing;
  year: number;
}

export function TeamFinder({ groups, schools, addressing, year }: Props) {
  const [query, changeQuery] = useQuery();
  const search = query.get("q") ?? "";
  const found = groupBy(
    schools.filter(({ name, alias }) => matchesSearch(`${name} ${alias}`, search)),
    ({ group }) => group,
  );
  return (
    <>
      <search className="needs-script mt-4 print:hidden">
        <input
          type="search"
          aria-label="Find a school"
          placeholder="Find a school, by name or nickname"
          autoComplete="off"
          className="control h-11 w-full max-w-md text-xl"
          value={search}
          onChange={({ target }) => changeQuery({ q: target.value })}
        />
      </search>
      <p role="status" className="note mt-2">
        {found.size === 0 ? "No school matches. Try fewer letters." : `Each with its latest rank of ${year}.`}
      </p>
      {groups.map(
        (group) =>
          found.has(group) && (
            <section key={group} className="mt-7">
              <h2 className="border-t-2 border-ink pt-1.5 text-2xl">{group}</h2>
              <ul className="two-column-list md:columns-3 lg:columns-5">
                {found.get(group)?.map((school) => (
                  <li key={school.slug}>
                    <a href={hrefOf(addressing, paths.team(school))} className="team-link grow">
                      <Marble colors={school.colors} />
                      {school.name}
                    </a>
                    {school.rank && <span className="text-muted">{school.rank}</span>}
                  </li>
                ))}
              </ul>
            </section>
          ),
      )}
    </>
  );
}
