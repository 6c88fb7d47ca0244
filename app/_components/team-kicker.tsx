import type { School } from "@/lib/season/team.ts";
import { Marble } from "./marble.tsx";

export function TeamKicker({ team, year }: { team: School; year?: number }) {
  return (
    <p className="flex min-w-0 items-center gap-2.5 text-[2.25rem] leading-none md:text-5xl">
      <Marble colors={team.colors} />
      <span className="label text-accent md:text-base">{[year, team.name, team.nickname].join(" ")}</span>
    </p>
  );
}
