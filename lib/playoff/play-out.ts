import { marblesTaken, type Rules, sharePercent } from "../marbles/rules.ts";
import { marbleOrder } from "./order.ts";
import type { Fixture, Remainder, Side } from "./remainder.ts";
import type { TitleWinners } from "./selection.ts";

/** Says whether the home team wins an open game. */
export type Decide = (fixture: Fixture) => boolean;

/** Plays the rest of the season once, and leaves the outcome in the remainder's sides and fixtures. */
export function playOut(remainder: Remainder, decide: Decide): { order: Side[]; titleWinners: TitleWinners } {
  const { rules, sides, beforeTitles, afterTitles, listedTitles, unlistedTitles } = remainder;
  for (const side of sides) {
    side.marbles = side.banked;
    side.titleFixture = null;
    side.wonOut = true;
  }
  const titleWinners = new Map<string, number>();
  for (const fixture of beforeTitles) play(fixture, decide);
  for (const [league, members] of unlistedTitles) {
    const title = titleGameAmong(members, rules);
    play(title, decide);
    titleWinners.set(league, winnerOf(title).team.id);
  }
  for (const fixture of afterTitles) play(fixture, decide);
  for (const [league, title] of listedTitles) titleWinners.set(league, winnerOf(title).team.id);
  const fbs = sides.filter(({ team }) => team.isFbs);
  return { order: marbleOrder(fbs, beat), titleWinners };
}

function play(fixture: Fixture, decide: Decide): void {
  if (fixture.isOpen) fixture.homeWon = decide(fixture);
  const { home, away, homeWon } = fixture;
  const winner = homeWon ? home : away;
  const loser = homeWon ? away : home;
  const taken = marblesTaken(homeWon ? fixture.homePercent : fixture.awayPercent, loser.marbles);
  winner.marbles += taken;
  loser.marbles -= taken;
  if (fixture.isOpen) loser.wonOut = false;
}

function winnerOf({ home, away, homeWon }: Fixture): Side {
  return homeWon ? home : away;
}

function beat(winner: Side, loser: Side): boolean {
  const isMeeting = (fixture: Fixture) => fixture.home === loser || fixture.away === loser;
  const { titleFixture } = winner;
  const latest = titleFixture && isMeeting(titleFixture) ? titleFixture : winner.fixtures.findLast(isMeeting);
  return latest !== undefined && winnerOf(latest) === winner;
}

/** The top two by conference record, then by marbles, at a neutral site. */
function titleGameAmong(members: readonly Side[], rules: Rules): Fixture {
  const records = members.map((side) => ({ side, record: leagueRecord(side) }));
  const home = takeBest(records);
  const away = takeBest(records);
  const title: Fixture = {
    game: null,
    home,
    away,
    neutral: true,
    homePercent: sharePercent(rules, { winner: home.team, loser: away.team, venue: "neutral" }),
    awayPercent: sharePercent(rules, { winner: away.team, loser: home.team, venue: "neutral" }),
    isOpen: true,
    homeWon: false,
  };
  home.titleFixture = title;
  away.titleFixture = title;
  return title;
}

function leagueRecord(side: Side): number {
  let wins = 0;
  for (const fixture of side.leagueFixtures) wins += Number(winnerOf(fixture) === side);
  return wins / side.leagueFixtures.length;
}

/** Cheaper than a sort, which would run for every conference in every run. */
function takeBest(records: { side: Side; record: number }[]): Side {
  const best = records.reduce((a, b) => ((b.record - a.record || b.side.marbles - a.side.marbles) > 0 ? b : a));
  records.splice(records.indexOf(best), 1);
  return best.side;
}
