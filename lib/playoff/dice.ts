import { randomLcg } from "d3-random";
import { range, required } from "../collections.ts";
import { oddsOf, type SeasonRatings } from "../ratings/elo.ts";
import type { Dice } from "./play-out.ts";
import type { Side } from "./remainder.ts";

const STEPS = 128;

/** Equally likely points of the normal curve, by Tukey's approximation. Picking one is far quicker than drawing. */
const DEVIATIONS = range(1, STEPS).map((step) => {
  const share = (step - 0.5) / STEPS;
  return 4.91 * (share ** 0.14 - (1 - share) ** 0.14);
});

/** A rating is only an estimate, so each run draws every team's true strength and keeps it for all its games. */
export function seededDice(sides: readonly Side[], { latest, model }: SeasonRatings, seed: number): Dice {
  const choices = sides.map((side) => {
    const { points, doubt } = required(latest.get(side.team.id), "rating");
    return { side, strengths: Float64Array.from(DEVIATIONS, (z) => oddsOf(points + z * doubt, model.luck, model)) };
  });
  const homeEdge = oddsOf(model.homeField, model.luck, model);
  const uniform = randomLcg(seed);
  return {
    startRun() {
      for (const { side, strengths } of choices) side.strength = strengths[Math.floor(uniform() * STEPS)] ?? 1;
    },
    homeWins({ home, away, neutral }) {
      const homeStrength = neutral ? home.strength : home.strength * homeEdge;
      return uniform() * (homeStrength + away.strength) < homeStrength;
    },
  };
}
