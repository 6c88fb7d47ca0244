import fc from "fast-check";
import { game, team } from "./seasons.ts";

const TEAMS = [
  team(1, "SEC"),
  team(2, "SEC"),
  team(3, "SEC"),
  team(4, "Big Ten"),
  team(5, "Sun Belt"),
  team(6, "Sun Belt"),
  team(87, "FBS Independents"),
  team(8, "Big Sky", { isFbs: false }),
  team(9, null, { isFbs: false }),
];

const points = fc.integer({ min: 0, max: 6 });

const fixture = fc.record({
  week: fc.integer({ min: 1, max: 6 }),
  sides: fc.shuffledSubarray(TEAMS, { minLength: 2, maxLength: 2 }),
  score: fc.option(fc.tuple(points, points), { freq: 12 }),
  neutral: fc.boolean(),
});

/** A small, ragged season: duplicates, ties, unplayed games and teams outside the FBS all turn up. */
export const arbitraryFacts = fc.array(fixture, { maxLength: 60, size: "max" }).map((fixtures) => ({
  year: 2025,
  teams: TEAMS,
  games: fixtures.map(({ week, sides: [home, away], score, neutral }, index) =>
    game(index + 1, week, home.id, away.id, score, { neutral }),
  ),
}));

export const SEEDED = { seed: 2001, numRuns: 200 };
