import type { ReactNode } from "react";
import { paths } from "@/lib/site/paths.ts";
import type { SeasonData } from "@/lib/site/season-data.ts";
import { Link } from "../_components/link.tsx";
import { Section } from "../_components/page.tsx";

function Topic({ id, title, children }: { id: string; title: string; children: ReactNode }) {
  return (
    <Section id={id} title={title}>
      <div className="space-y-3">{children}</div>
    </Section>
  );
}

export function FinePrint({ data: { year, latest } }: { data: SeasonData }) {
  return (
    <>
      <Topic id="power" title="Who is a power opponent?">
        <p>
          Since 2024: Notre Dame, and anyone in the ACC, Big Ten, Big 12 or SEC. The bonus is paid for the schedule,
          before a game is played. Title games and called-off games earn none.
        </p>
        <p>
          Earlier seasons are our own extension of the game. They add the Pac-12 (once the Pac-10) through 2023, and the
          Big East through 2013, when it played as the American Athletic.
        </p>
      </Topic>
      <Topic id="weeks" title="What does “Week 9” mean?">
        <p>
          The standing going into week 9, just as the polls number it. Week 1 is the preseason, and the table after the
          last week is Final. While a week is being played, the next table is provisional. Teams level on marbles share
          a rank.
        </p>
        <p>
          A game without a result counts as called off once a game that kicked off three days later has one. If that
          would call off over a quarter of a week, our source is behind, and the season waits for it.
        </p>
      </Topic>
      <Topic id="origins" title="How can a marble be traced?">
        <p>
          Picture the loser’s bag well shaken. If a tenth of it began the season at Iowa, so did a tenth of what the
          winner scoops out. Following that through every game says whose marbles each team holds. The shares are
          fractions, which we round so that they still add up.
        </p>
      </Topic>
      <Topic id="data" title="Can I use the numbers?">
        <p>
          Yes, and without scraping. Add <code>/standings.json</code> or <code>/standings.csv</code> to any week’s
          address, as in the latest <Link to={paths.weekData(year, latest.week, "json")}>JSON</Link> and{" "}
          <Link to={paths.weekData(year, latest.week, "csv")}>CSV</Link>. Each row has a team’s rank, ESPN id, name,
          marbles, change on the week, record and conference. The <Link to={paths.feed}>Atom feed</Link> has an entry
          for each completed week.
        </p>
      </Topic>
    </>
  );
}
