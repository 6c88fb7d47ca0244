import { groupBy, required } from "../collections.ts";
import { type Ledger, sideOf, stakesOf } from "../marbles/ledger.ts";
import type { Rules } from "../marbles/rules.ts";
import { holdsTitleGame } from "../season/eras.ts";
import { type Game, involves } from "../season/game.ts";
import { ARMY, leagueOf, NAVY, type Team } from "../season/team.ts";
import { type Format, formatOf } from "./formats.ts";
import type { Holder } from "./order.ts";

/** 1 for yes and 0 for no. Arithmetic on a random outcome is much quicker than branching on it. */
type Bit = number;

/** A team as a run plays out. Each run overwrites the last, which is what makes 10,000 of them quick. */
export interface Side extends Holder {
  /** Where every run starts: after the complete weeks. */
  start: { marbles: number; leagueWins: number };
  /** All its listed games, in order of play. */
  fixtures: Fixture[];
  /** The title game that this run gave it, where none is listed. */
  titleFixture: Fixture | null;
  leagueGames: number;
  leagueWins: number;
  /** Whether it has won all its games that this run decided. */
  wonOut: Bit;
  /** For the dice. */
  strength: number;
}

export interface Fixture {
  /** Null for a title game that is not listed yet. */
  game: Game | null;
  home: Side;
  away: Side;
  neutral: boolean;
  /** The share of the loser's marbles that each would take. */
  homePercent: number;
  awayPercent: number;
  countsInLeague: Bit;
  /** False for a game that is already decided. */
  isOpen: boolean;
  homeWon: Bit;
}

export interface League {
  name: string;
  members: Side[];
  /** Its listed title game, unless that was called off. */
  title: Fixture | undefined;
  /** Whether it will hold one that is not listed yet. */
  awaitsTitle: boolean;
}

/** What is left of a season, ready to be played many times. */
export interface Remainder {
  rules: Rules;
  format: Format;
  sides: Side[];
  leagues: League[];
  /** The games after the complete weeks, split where unlisted title games fall. Some may be decided already. */
  beforeTitles: Fixture[];
  afterTitles: Fixture[];
}

/** Runs start before a partly played week, so that its games are applied in the ledger's order. */
export function remainderOf(ledger: Ledger): Remainder {
  const { year, teams, games, calendar } = ledger.season;
  const sides = new Map([...teams].map(([id, team]) => [id, newSide(team, ledger.openings.get(id)?.marbles ?? 0)]));
  const sideFor = (teamId: number) => required(sides.get(teamId), "side");
  for (const transfer of ledger.transfers.filter(({ game }) => game.week < calendar.latestWeek)) {
    for (const { id } of [transfer.winner, transfer.loser]) sideFor(id).start.marbles = sideOf(transfer, id).after;
  }

  const fixtures = games
    .filter(({ status }) => status !== "called-off")
    .map((game) => fixtureOf(ledger, game, sideFor(game.homeId), sideFor(game.awayId)));
  for (const fixture of fixtures) {
    const { game, home, away, countsInLeague, homeWon } = fixture;
    for (const side of [home, away]) {
      side.fixtures.push(fixture);
      side.leagueGames += countsInLeague;
    }
    if (game.week < calendar.latestWeek) (homeWon ? home : away).start.leagueWins += countsInLeague;
  }

  const lastLeagueWeek = fixtures.findLast(({ countsInLeague }) => countsInLeague)?.game.week ?? 0;
  const isTitleWeekPast = games.some(({ week, winnerId }) => week > lastLeagueWeek + 1 && winnerId !== null);
  const leagues = [...groupBy(sides.values(), ({ team }) => leagueOf(team))].flatMap(([name, members]): League[] => {
    if (name === null) return [];
    const holdsOne = holdsTitleGame(name, year) && members.some(({ leagueGames }) => leagueGames > 0);
    const awaitsTitle = holdsOne && !isTitleWeekPast && !games.some(({ titleOf }) => titleOf === name);
    return [{ name, members, title: fixtures.find(({ game }) => game.titleOf === name), awaitsTitle }];
  });
  const toPlay = fixtures.filter(({ game }) => game.week >= calendar.latestWeek);
  return {
    rules: ledger.rules,
    format: formatOf(year),
    sides: [...sides.values()],
    leagues,
    beforeTitles: toPlay.filter(({ game }) => game.week <= lastLeagueWeek),
    afterTitles: toPlay.filter(({ game }) => game.week > lastLeagueWeek),
  };
}

function newSide(team: Team, marbles: number): Side {
  const start = { marbles, leagueWins: 0 };
  return {
    team,
    marbles,
    start,
    fixtures: [],
    titleFixture: null,
    leagueGames: 0,
    leagueWins: 0,
    wonOut: 1,
    strength: 1,
  };
}

function fixtureOf(ledger: Ledger, game: Game, home: Side, away: Side): Fixture & { game: Game } {
  const { homeWin, awayWin } = stakesOf(ledger, game);
  const isAmongMembers = leagueOf(home.team) !== null && leagueOf(home.team) === leagueOf(away.team);
  const isArmyNavy = involves(game, ARMY) && involves(game, NAVY);
  return {
    game,
    home,
    away,
    neutral: game.neutral,
    homePercent: homeWin.percent,
    awayPercent: awayWin.percent,
    countsInLeague: Number(isAmongMembers && !isArmyNavy && game.titleOf === null),
    isOpen: game.winnerId === null,
    homeWon: Number(game.winnerId === game.homeId),
  };
}
