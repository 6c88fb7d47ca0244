import { marblesTaken, type Rules, sharePercent } from "../marbles/rules.ts";
import { marbleOrder } from "./order.ts";
import type { Fixture, League, Remainder, Side } from "./remainder.ts";
import { selectField, type TitleWinners } from "./selection.ts";

/** Decides the open games. */
export interface Dice {
  startRun(): void;
  homeWins(fixture: Fixture): boolean;
}

/** Plays the rest of the season once. Marbles and results are left in the remainder's sides and fixtures. */
export function playOut(remainder: Remainder, dice: Dice) {
  const { rules, format, sides, leagues, beforeTitles, afterTitles } = remainder;
  dice.startRun();
  for (const side of sides) {
    side.marbles = side.start.marbles;
    side.leagueWins = side.start.leagueWins;
    side.titleFixture = null;
    side.wonOut = 1;
  }
  play(beforeTitles, dice);
  const titles = leagues.map((league) => (league.awaitsTitle ? titleGameOf(league, rules) : league.title));
  play(titles.filter(isUnlisted), dice);
  play(afterTitles, dice);

  const titleWinners = new Map<string, number>();
  leagues.forEach(({ name }, index) => {
    const title = titles[index];
    if (title) titleWinners.set(name, winnerOf(title).team.id);
  });
  const order = marbleOrder(contenders(remainder, titleWinners), beat);
  return { leader: order[0], field: selectField(format, order, titleWinners) };
}

function play(fixtures: readonly Fixture[], dice: Dice): void {
  for (const fixture of fixtures) {
    const { home, away, countsInLeague, isOpen } = fixture;
    const homeWon = isOpen ? Number(dice.homeWins(fixture)) : fixture.homeWon;
    const awayWon = 1 - homeWon;
    const percent = homeWon * fixture.homePercent + awayWon * fixture.awayPercent;
    const taken = marblesTaken(percent, homeWon * away.marbles + awayWon * home.marbles);
    const homeGain = homeWon * taken - awayWon * taken;
    home.marbles += homeGain;
    away.marbles -= homeGain;
    home.leagueWins += countsInLeague & homeWon;
    away.leagueWins += countsInLeague & awayWon;
    if (!isOpen) continue;
    fixture.homeWon = homeWon;
    home.wonOut &= homeWon;
    away.wonOut &= awayWon;
  }
}

/** The top two by conference record, then by marbles, at a neutral site. */
function titleGameOf({ members }: League, rules: Rules): Fixture {
  const home = members.reduce(betterPlaced);
  const away = members.filter((side) => side !== home).reduce(betterPlaced);
  const title: Fixture = {
    game: null,
    home,
    away,
    neutral: true,
    homePercent: sharePercent(rules, { winner: home.team, loser: away.team, venue: "neutral" }),
    awayPercent: sharePercent(rules, { winner: away.team, loser: home.team, venue: "neutral" }),
    countsInLeague: 0,
    isOpen: true,
    homeWon: 0,
  };
  home.titleFixture = title;
  away.titleFixture = title;
  return title;
}

function betterPlaced(a: Side, b: Side): Side {
  const lead = b.leagueWins * (a.leagueGames || 1) - a.leagueWins * (b.leagueGames || 1);
  return (lead || b.marbles - a.marbles) > 0 ? b : a;
}

/** No format looks below the poorest champion while richer teams can fill it, so the rest need no sorting. */
function contenders({ format, sides, leagues }: Remainder, titleWinners: TitleWinners): Side[] {
  let floor = Number.POSITIVE_INFINITY;
  for (const { name, members } of leagues) {
    const winnerId = titleWinners.get(name);
    const champion = members.find(({ team }) => team.id === winnerId);
    floor = Math.min(floor, champion?.marbles ?? Math.max(...members.map(({ marbles }) => marbles)));
  }
  const richer = sides.filter(({ team, marbles }) => marbles >= floor && team.isFbs);
  return richer.length >= format.size ? richer : sides.filter(({ team }) => team.isFbs);
}

function beat(winner: Side, loser: Side): boolean {
  const latest =
    winner.titleFixture && winner.titleFixture === loser.titleFixture
      ? winner.titleFixture
      : winner.fixtures.findLast(({ home, away }) => home === loser || away === loser);
  return latest !== undefined && winnerOf(latest) === winner;
}

function winnerOf({ home, away, homeWon }: Fixture): Side {
  return homeWon ? home : away;
}

function isUnlisted(title: Fixture | undefined): title is Fixture {
  return title?.game === null;
}
