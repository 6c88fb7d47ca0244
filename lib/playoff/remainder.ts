import { groupBy, required } from "../collections.ts";
import { type Ledger, sideOf, stakesOf } from "../marbles/ledger.ts";
import type { Rules } from "../marbles/rules.ts";
import { holdsTitleGame } from "../season/eras.ts";
import { type Game, involves } from "../season/game.ts";
import { ARMY, leagueOf, NAVY } from "../season/team.ts";
import type { Holder } from "./order.ts";

/** A team as a run plays out. Runs overwrite these in place, which is what makes 10,000 of them quick. */
export interface Side extends Holder {
  /** Its marbles after the complete weeks, where every run starts. */
  banked: number;
  /** All its games in order of play, and those of them that count in its conference's record. */
  fixtures: Fixture[];
  leagueFixtures: Fixture[];
  /** The title game that this run gave it, where none is listed. */
  titleFixture: Fixture | null;
  /** Whether it has won all the games that this run decided. */
  wonOut: boolean;
  /** For whoever decides the games. */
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
  /** False for a game that is already decided. */
  isOpen: boolean;
  homeWon: boolean;
}

/** What is left of a season, ready to be played many times. */
export interface Remainder {
  rules: Rules;
  sides: Side[];
  /** The games after the complete weeks, split where unlisted title games fall. Some may be decided already. */
  beforeTitles: Fixture[];
  afterTitles: Fixture[];
  listedTitles: Map<string, Fixture>;
  /** The members of each conference whose title game is still to be listed. */
  unlistedTitles: Map<string, Side[]>;
}

export function remainderOf(ledger: Ledger): Remainder {
  const { year, games, calendar } = ledger.season;
  const sides = sidesOf(ledger);
  const listedTitles = new Map<string, Fixture>();
  const toPlay: { week: number; fixture: Fixture }[] = [];
  let lastLeagueWeek = 0;
  for (const game of games) {
    const fixture = fixtureOf(ledger, game, sides);
    if (game.titleOf !== null) listedTitles.set(game.titleOf, fixture);
    if (game.status === "called-off") continue;
    const isLeagueGame = countsInLeague(game, fixture);
    if (isLeagueGame) lastLeagueWeek = game.week;
    for (const side of [fixture.home, fixture.away]) {
      side.fixtures.push(fixture);
      if (isLeagueGame) side.leagueFixtures.push(fixture);
    }
    if (game.week >= calendar.latestWeek) toPlay.push({ week: game.week, fixture });
  }

  const isTooLate = games.some(({ week, status }) => week > lastLeagueWeek + 1 && status === "decided");
  const awaitsTitle = (league: string) => !isTooLate && holdsTitleGame(league, year) && !listedTitles.has(league);
  const contenders = [...sides.values()].filter(({ leagueFixtures }) => leagueFixtures.length > 0);
  const leagues = groupBy(contenders, ({ team }) => team.conference ?? "");
  return {
    rules: ledger.rules,
    sides: [...sides.values()],
    beforeTitles: toPlay.filter(({ week }) => week <= lastLeagueWeek).map(({ fixture }) => fixture),
    afterTitles: toPlay.filter(({ week }) => week > lastLeagueWeek).map(({ fixture }) => fixture),
    listedTitles: new Map([...listedTitles].filter(([, { game }]) => game?.status !== "called-off")),
    unlistedTitles: new Map([...leagues].filter(([league]) => awaitsTitle(league))),
  };
}

/** Runs start before a partly played week, so that its games are applied in the ledger's order. */
function sidesOf({ season, openings, transfers }: Ledger): Map<number, Side> {
  const banked = new Map(Array.from(openings, ([teamId, { marbles }]) => [teamId, marbles]));
  for (const transfer of transfers) {
    if (transfer.game.week >= season.calendar.latestWeek) break;
    for (const { id } of [transfer.winner, transfer.loser]) banked.set(id, sideOf(transfer, id).after);
  }
  const sides = new Map<number, Side>();
  for (const team of season.teams.values()) {
    const marbles = banked.get(team.id) ?? 0;
    const fresh = { fixtures: [], leagueFixtures: [], titleFixture: null, wonOut: true, strength: 1 };
    sides.set(team.id, { team, marbles, banked: marbles, ...fresh });
  }
  return sides;
}

function fixtureOf(ledger: Ledger, game: Game, sides: ReadonlyMap<number, Side>): Fixture {
  const { homeWin, awayWin } = stakesOf(ledger, game);
  return {
    game,
    home: required(sides.get(game.homeId), "home team"),
    away: required(sides.get(game.awayId), "away team"),
    neutral: game.neutral,
    homePercent: homeWin.percent,
    awayPercent: awayWin.percent,
    isOpen: game.winnerId === null,
    homeWon: game.winnerId === game.homeId,
  };
}

function countsInLeague(game: Game, { home, away }: Fixture): boolean {
  if (game.titleOf !== null || (involves(game, ARMY) && involves(game, NAVY))) return false;
  return leagueOf(home.team) !== null && leagueOf(home.team) === leagueOf(away.team);
}
