import { required } from "../../collections.ts";
import { type Ledger, stakesOf } from "../../marbles/ledger.ts";
import { marblesTaken, type Rules, sharePercent } from "../../marbles/rules.ts";
import { type Game, involves } from "../../season/game.ts";
import type { Team } from "../../season/team.ts";
import type { Dice } from "./dice.ts";
import type { Remainder } from "./remainder.ts";
import { noRuns, note, type RunSet } from "./run-set.ts";

/** One team in every run at once. Each game is played in all runs before the next, which keeps the loops tight. */
export interface Side {
  team: Team;
  marbles: Int32Array;
  strength: Float32Array;
  leagueWins: Uint8Array;
  leagueGames: number;
  /** The runs in which it loses a game that is still open. */
  lostIn: RunSet;
}

/** A title game that is not listed yet, by run. */
export interface ArrangedTitle {
  winnerIds: Float64Array;
  loserIds: Float64Array;
}

/** Every way that the season went. */
export interface Futures {
  sides: ReadonlyMap<number, Side>;
  /** For each open game, in order of play. */
  homeWonIn: ReadonlyMap<Game, RunSet>;
  /** By conference. */
  titles: ReadonlyMap<string, ArrangedTitle>;
}

export function playOut(ledger: Ledger, remainder: Remainder, dice: Dice, runs: number): Futures {
  const { balances, beforeTitles, afterTitles, leagueGames, unlistedTitles } = remainder;
  const { teams, calendar } = ledger.season;
  const sides = new Map<number, Side>();
  for (const team of teams.values()) {
    const own = [...leagueGames].filter((game) => involves(game, team.id));
    const wins = own.filter(({ week, winnerId }) => week < calendar.latestWeek && winnerId === team.id);
    sides.set(team.id, {
      team,
      marbles: new Int32Array(runs).fill(balances.get(team.id) ?? 0),
      strength: dice.strengths(team.id, runs),
      leagueWins: new Uint8Array(runs).fill(wins.length),
      leagueGames: own.length,
      lostIn: noRuns(runs),
    });
  }
  const sideFor = (teamId: number) => required(sides.get(teamId), "side");

  const homeWonIn = new Map<Game, RunSet>();
  const play = (game: Game) => {
    const [home, away] = [sideFor(game.homeId), sideFor(game.awayId)];
    const isOpen = game.winnerId === null;
    const homeWon = isOpen
      ? roll(home, away, game.neutral, dice)
      : noRuns(runs).fill(game.winnerId === game.homeId ? ~0 : 0);
    const { homeWin, awayWin } = stakesOf(ledger, game);
    settle(home, away, homeWon, homeWin.percent, awayWin.percent, Number(leagueGames.has(game)));
    if (!isOpen) return;
    homeWonIn.set(game, homeWon);
    homeWon.forEach((word, index) => {
      home.lostIn[index] = (home.lostIn[index] ?? 0) | ~word;
      away.lostIn[index] = (away.lostIn[index] ?? 0) | word;
    });
  };

  for (const game of beforeTitles) play(game);
  const titles = new Map<string, ArrangedTitle>();
  for (const [league, members] of unlistedTitles) {
    const contenders = members.map(({ id }) => sideFor(id));
    titles.set(league, playTitleGame(contenders, ledger.rules, dice, runs));
  }
  for (const game of afterTitles) play(game);
  return { sides, homeWonIn, titles };
}

function roll({ strength: home }: Side, { strength: away }: Side, neutral: boolean, dice: Dice): RunSet {
  const edge = neutral ? 1 : dice.homeEdge;
  const homeWon = noRuns(home.length);
  for (let run = 0; run < home.length; run++) note(homeWon, run, dice.wins(edge * (home[run] ?? 1), away[run] ?? 1));
  return homeWon;
}

/** `inLeague`, like the outcomes, is 1 or 0. */
function settle(home: Side, away: Side, homeWonIn: RunSet, homePercent: number, awayPercent: number, inLeague: number) {
  const { marbles: homeMarbles, leagueWins: homeWins } = home;
  const { marbles: awayMarbles, leagueWins: awayWins } = away;
  for (let run = 0; run < homeMarbles.length; run++) {
    const homeWon = ((homeWonIn[run >> 5] ?? 0) >>> (run & 31)) & 1;
    const homeHas = homeMarbles[run] ?? 0;
    const awayHas = awayMarbles[run] ?? 0;
    const awayWon = 1 - homeWon;
    const taken = marblesTaken(homeWon * homePercent + awayWon * awayPercent, homeWon * awayHas + awayWon * homeHas);
    const gain = homeWon * taken - awayWon * taken;
    homeMarbles[run] = homeHas + gain;
    awayMarbles[run] = awayHas - gain;
    homeWins[run] = (homeWins[run] ?? 0) + (inLeague & homeWon);
    awayWins[run] = (awayWins[run] ?? 0) + (inLeague & awayWon);
  }
}

/** Between the top two by conference record, then by marbles, at a neutral site. */
function playTitleGame(members: readonly Side[], rules: Rules, dice: Dice, runs: number): ArrangedTitle {
  const title = { winnerIds: new Float64Array(runs), loserIds: new Float64Array(runs) };
  for (let run = 0; run < runs; run++) {
    const first = bestPlaced(members, run, undefined);
    const second = bestPlaced(members, run, first);
    const firstWon = dice.wins(first.strength[run] ?? 1, second.strength[run] ?? 1);
    const winner = firstWon ? first : second;
    const loser = firstWon ? second : first;
    const percent = sharePercent(rules, { winner: winner.team, loser: loser.team, venue: "neutral" });
    const taken = marblesTaken(percent, loser.marbles[run] ?? 0);
    winner.marbles[run] = (winner.marbles[run] ?? 0) + taken;
    loser.marbles[run] = (loser.marbles[run] ?? 0) - taken;
    note(loser.lostIn, run, 1);
    title.winnerIds[run] = winner.team.id;
    title.loserIds[run] = loser.team.id;
  }
  return title;
}

function bestPlaced(members: readonly Side[], run: number, except: Side | undefined): Side {
  let best: Side | undefined;
  let bestRecord = -1;
  for (const side of members) {
    const record = (side.leagueWins[run] ?? 0) / side.leagueGames;
    if (record < bestRecord || side === except) continue;
    if (record > bestRecord || (side.marbles[run] ?? 0) > (best?.marbles[run] ?? 0)) best = side;
    bestRecord = record;
  }
  return required(best, "title contender");
}
