import { groupOf, OUTSIDERS } from "@/lib/site/conferences.ts";
import { schoolsOf } from "@/lib/site/history.ts";
import { paths } from "@/lib/site/paths.ts";
import { currentSite } from "@/lib/site/site.ts";
import { aliasesOf } from "@/lib/site/table-rows.ts";
import { trendOf } from "@/lib/site/trends.ts";
import { Page } from "../_components/page.tsx";
import { PageHead } from "../_components/page-parts.tsx";
import { describePage } from "../_lib/metadata.ts";
import { TeamFinder } from "./team-finder.tsx";

export function generateMetadata() {
  return describePage({
    title: "All teams",
    description: "Find any school’s marbles, this season and in every season before.",
    path: paths.teams,
  });
}

export default function TeamsPage() {
  const site = currentSite();
  const { newest, addressing } = site;
  const schools = Array.from(schoolsOf(site).values(), (team) => ({
    name: team.name,
    slug: team.slug,
    colors: team.colors,
    alias: aliasesOf(team),
    group: groupOf(team),
    rank: trendOf(newest, team.id, newest.latest.week).at(-1)?.rank ?? null,
  }));
  const conferences = new Set(schools.map(({ group }) => group).filter((group) => group !== OUTSIDERS));
  return (
    <Page section="Teams">
      <PageHead kicker="Teams" headline={`${schools.length} schools have played for marbles`} />
      <TeamFinder
        groups={[...[...conferences].sort(), OUTSIDERS]}
        schools={schools}
        addressing={addressing}
        year={newest.year}
      />
    </Page>
  );
}
