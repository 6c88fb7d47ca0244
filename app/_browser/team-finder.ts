import { matchesSearch } from "../../lib/season/search.ts";
import { all, bindSearch } from "./dom.ts";

export function controlTeamFinder(): void {
  const groups = all("[data-schools] section");
  if (groups.length === 0) return;
  bindSearch(({ q = "" }) => {
    for (const group of groups) {
      const schools = all("li", group);
      for (const school of schools) school.hidden = !matchesSearch(school.dataset.names ?? "", q);
      group.hidden = schools.every(({ hidden }) => hidden);
    }
    const isEmpty = groups.every(({ hidden }) => hidden);
    all("[data-schools] [role=status]")[0]?.replaceChildren(isEmpty ? "No school matches. Try fewer letters." : "");
  });
}
