import type { Game } from "../season/game.ts";
import { type Season, teamOf } from "../season/season.ts";
import type { Team } from "../season/team.ts";
import { isPower, type Rules } from "./rules.ts";

export interface Opening {
  base: number;
  /** The scheduled games that each earned the power bonus. */
  bonusGames: Game[];
  marbles: number;
}

/** What every team opens with, by team id. */
export function openingBalances(season: Season, rules: Rules): Map<number, Opening> {
  const openings = new Map<number, Opening>();
  const powerIds = new Set<number>();
  for (const team of season.teams.values()) {
    if (isPower(rules, team)) powerIds.add(team.id);
    const base = baseOf(rules, team);
    openings.set(team.id, { base, bonusGames: [], marbles: base });
  }
  const credit = (game: Game, teamId: number, opponentId: number) => {
    const opening = openings.get(teamId);
    if (!opening || !powerIds.has(opponentId) || !teamOf(season, teamId).isFbs) return;
    opening.bonusGames.push(game);
    opening.marbles += rules.powerBonus;
  };
  for (const game of season.games) {
    if (game.titleOf !== null || game.status === "called-off") continue;
    credit(game, game.homeId, game.awayId);
    credit(game, game.awayId, game.homeId);
  }
  return openings;
}

function baseOf(rules: Rules, team: Team): number {
  if (!team.isFbs) return 0;
  return isPower(rules, team) ? rules.powerOpening : rules.opening;
}
