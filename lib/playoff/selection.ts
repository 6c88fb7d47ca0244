import { required } from "../collections.ts";
import { leagueOf, NOTRE_DAME, type Team } from "../season/team.ts";
import type { Format } from "./formats.ts";

export type Reason = "champion" | "projected-champion" | "best-of-the-rest" | "notre-dame" | "at-large";

/** The id of each decided title game's winner, by conference. */
export type TitleWinners = ReadonlyMap<string, number>;

interface Candidate {
  team: Team;
}

/** The field in order of seed, from every FBS team in order of rank. The pages and the simulator both select here. */
export function selectField<T extends Candidate>(format: Format, order: readonly T[], titleWinners: TitleWinners) {
  const reasons = new Map<T, Reason>();
  const champions = championsWithPlaces(format, order, titleWinners);
  for (const champion of champions) {
    reasons.set(champion, titleWinners.has(champion.team.conference ?? "") ? "champion" : "projected-champion");
  }
  const { bestTeamOf, notreDameRank = 0 } = format;
  const bestOfTheRest = bestTeamOf && order.find(({ team }) => bestTeamOf.includes(team.conference ?? ""));
  if (bestOfTheRest) reasons.set(bestOfTheRest, "best-of-the-rest");
  const notreDame = order.slice(0, notreDameRank).find(({ team }) => team.id === NOTRE_DAME);
  if (notreDame && !reasons.has(notreDame)) reasons.set(notreDame, "notre-dame");
  for (const candidate of order) {
    if (reasons.size >= format.size) break;
    if (!reasons.has(candidate)) reasons.set(candidate, "at-large");
  }

  const seededFirst = format.byesForChampions ? champions.slice(0, format.byes) : [];
  const rest = order.filter((candidate) => reasons.has(candidate) && !seededFirst.includes(candidate));
  return [...seededFirst, ...rest].map((candidate) => ({
    candidate,
    reason: required(reasons.get(candidate), "reason"),
  }));
}

/** Best first. Until a title game is decided, the conference's highest-ranked member stands in for its winner. */
function championsWithPlaces<T extends Candidate>(
  format: Format,
  order: readonly T[],
  titleWinners: TitleWinners,
): T[] {
  const { bestChampions, championsOf = [] } = format;
  const places = bestChampions?.places ?? championsOf.length;
  const champions = new Map<string, T>();
  for (const candidate of order) {
    if (champions.size === places) break;
    const league = leagueOf(candidate.team);
    if (league === null || champions.has(league)) continue;
    const qualifies = bestChampions ? !bestChampions.except.includes(league) : championsOf.includes(league);
    if (qualifies && (titleWinners.get(league) ?? candidate.team.id) === candidate.team.id)
      champions.set(league, candidate);
  }
  return [...champions.values()];
}
