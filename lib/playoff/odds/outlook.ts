import { sum } from "../../collections.ts";
import { type Game, involves } from "../../season/game.ts";
import { allBut, countRuns, countShared, type RunSet } from "./run-set.ts";
import { byGoal, type Goals, type Simulation, type TeamOdds } from "./simulate.ts";

/** With fewer runs than this, a chance can be off by more than seven points. */
const FEWEST_RUNS = 200;

/** At most this share of teams is shown a difference that is only noise, however many games were compared. */
const FALSE_ALARMS = 0.01;

/** A smaller difference may be real, but is not worth a fan's time. */
const LEAST_SWING = 0.01;

const MOST_OTHER_GAMES = 5;

const GOALS: readonly (keyof Goals)[] = ["field", "bye", "first"];

/** A team's chances in the runs where something happened. */
export interface Chances extends Goals {
  runs: number;
}

/** A game seen from the side of the result that the team wants. */
export interface Swing {
  game: Game;
  rootForId: number;
  ifWon: Chances;
  ifLost: Chances;
}

export interface Outlook {
  odds: TeamOdds;
  /** Undefined without a game to come, if one result is too rare to judge, or if the two cannot be told apart. */
  nextGame: Swing | undefined;
  /** Title game included, if it gets there. Undefined without a listed game to come, or if too rare to judge. */
  winningOut: Chances | undefined;
  /** The goal by which `otherGames` are chosen: the one most in doubt. */
  goal: keyof Goals;
  /** Greatest swing first. */
  otherGames: Swing[];
}

/** What one team's season hangs on, read from the kept runs. Undefined for a team outside the FBS. */
export function outlookOf({ teams, games, runs }: Simulation, teamId: number): Outlook | undefined {
  const odds = teams.find(({ team }) => team.id === teamId);
  if (!odds) return undefined;
  const swingsOf = ({ game, homeWonIn }: Simulation["games"][number]): Swing[] => {
    const [home, away] = [chancesIn(odds, homeWonIn), chancesIn(odds, allBut(homeWonIn, runs))];
    return [
      { game, rootForId: game.homeId, ifWon: home, ifLost: away },
      { game, rootForId: game.awayId, ifWon: away, ifLost: home },
    ];
  };

  const next = games.find(({ game }) => involves(game, teamId));
  const nextGame = next && swingsOf(next).find(({ rootForId }) => rootForId === teamId);
  const winningOut = chancesIn(odds, odds.wonOutIn);
  const doubtOf = (goal: keyof Goals) => Math.min(odds[goal], 1 - odds[goal]);
  const goal = GOALS.reduce((a, b) => (doubtOf(b) > doubtOf(a) ? b : a));
  const others = games.filter(({ game }) => !involves(game, teamId));
  const otherGames = others
    .flatMap(swingsOf)
    .filter((swing) => isReal(swing, goal, others.length))
    .sort((a, b) => gain(b, goal) - gain(a, goal))
    .slice(0, MOST_OTHER_GAMES);
  return {
    odds,
    nextGame: nextGame && GOALS.some((each) => isReal(nextGame, each, GOALS.length)) ? nextGame : undefined,
    winningOut: next && winningOut.runs >= FEWEST_RUNS ? winningOut : undefined,
    goal,
    otherGames,
  };
}

function chancesIn({ reachedIn }: TeamOdds, set: RunSet): Chances {
  const runs = countRuns(set);
  return { runs, ...byGoal(reachedIn, (reached) => (runs > 0 ? countShared(reached, set) / runs : 0)) };
}

function gain({ ifWon, ifLost }: Swing, goal: keyof Goals): number {
  return ifWon[goal] - ifLost[goal];
}

/**
 * A likelihood-ratio test, which holds up where a goal is rarely reached. Noise alone passes `evidence` of x with a
 * chance of at most 2/eˣ, and the allowed false alarms are shared among the comparisons.
 */
function isReal(swing: Swing, goal: keyof Goals, comparisons: number): boolean {
  const samples = [swing.ifWon, swing.ifLost];
  if (samples.some(({ runs }) => runs < FEWEST_RUNS) || gain(swing, goal) < LEAST_SWING) return false;
  const pooled = sum(samples, (sample) => sample.runs * sample[goal]) / sum(samples, ({ runs }) => runs);
  const term = (seen: number, expected: number) => (seen > 0 ? seen * Math.log(seen / expected) : 0);
  const evidence = sum(samples, ({ runs, [goal]: seen }) => runs * (term(seen, pooled) + term(1 - seen, 1 - pooled)));
  return evidence > Math.log((2 * comparisons) / FALSE_ALARMS);
}
