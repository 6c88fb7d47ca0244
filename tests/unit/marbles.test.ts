import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sum } from "../../lib/collections.ts";
import { replay, stakesOf } from "../../lib/marbles/ledger.ts";
import { apportion, traceOrigins, whereabouts } from "../../lib/marbles/provenance.ts";
import { marblesTaken } from "../../lib/marbles/rules.ts";
import { weeklyTables } from "../../lib/marbles/standings.ts";
import { buildSeason } from "../../lib/season/season.ts";
import { arbitraryFacts, SEEDED } from "../support/arbitrary-season.ts";
import { game, team } from "../support/seasons.ts";

const teams = [
  team(1),
  team(2),
  team(3, "SEC"),
  team(4, "Pac-12"),
  team(87, "ACC"),
  team(9, "Big Sky", { isFbs: false }),
];
const ledgerOf = (games, year = 2025) => replay(buildSeason({ year, teams, games }));
const moved = (games) => ledgerOf(games).transfers.map(({ marbles }) => marbles);

describe("opening balances", () => {
  const opening = (games, year) => ledgerOf(games, year).openings.get(1).marbles;

  test("add ten for each power opponent, played or not, and count Notre Dame once", () => {
    expect(opening([game(1, 1, 1, 3, [7, 0]), game(2, 2, 87, 1), game(3, 3, 1, 2)])).toBe(120);
  });

  test("count the Pac-12 only through 2023", () => {
    expect([2023, 2024].map((year) => opening([game(1, 1, 1, 4)], year))).toEqual([110, 100]);
  });

  test("are nothing outside the FBS, whatever the schedule", () => {
    expect(ledgerOf([game(1, 1, 3, 9)]).openings.get(9).marbles).toBe(0);
  });
});

describe("a win takes", () => {
  test.each([
    ["20% at home", game(1, 1, 1, 2, [7, 0]), 20],
    ["25% on the road", game(1, 1, 1, 2, [0, 7]), 25],
    ["20% at a neutral site", game(1, 1, 1, 2, [0, 7], { neutral: true }), 20],
    ["25% for a team outside the FBS, even at home", game(1, 1, 9, 1, [7, 0]), 25],
  ])("%s", (_, played, marbles) => {
    expect(moved([played])).toEqual([marbles]);
  });

  test("nothing from a team outside the FBS, even one with marbles", () => {
    expect(moved([game(1, 1, 1, 9, [0, 7]), game(2, 2, 2, 9, [7, 0])])).toEqual([25, 0]);
  });

  test("nothing in a bowl", () => {
    expect(moved([game(1, 1, 1, 2, [7, 0]), game(2, 1, 1, 4, [7, 0], { phase: "postseason" })])).toEqual([20]);
  });

  test("an amount rounded half up", () => {
    expect([marblesTaken(25, 210), marblesTaken(25, 209), marblesTaken(20, 2)]).toEqual([53, 52, 0]);
  });

  test("what the stakes promised", () => {
    const before = ledgerOf([game(1, 1, 1, 3)]);
    const { homeWin, awayWin } = stakesOf(before, before.season.games[0]);
    expect([homeWin.marbles, awayWin.marbles]).toEqual([
      ...moved([game(1, 1, 1, 3, [7, 0])]),
      ...moved([game(1, 1, 1, 3, [0, 7])]),
    ]);
  });
});

test("the table holds only teams with marbles, ranked 1-2-2-4 and then by name", () => {
  const [preseason, final] = weeklyTables(ledgerOf([game(1, 1, 1, 2, [7, 0])]));
  expect(preseason.rows.map(({ team }) => team.id)).toEqual([1, 2, 3, 4, 87]);
  expect(final.rows.map(({ rank, team, change }) => [rank, team.id, change])).toEqual([
    [1, 1, 20],
    [2, 3, 0],
    [2, 4, 0],
    [2, 87, 0],
    [5, 2, -20],
  ]);
});

describe("in any season", () => {
  const holds = (arbitrary, check) => fc.assert(fc.property(arbitrary, check), SEEDED);

  test("marbles are conserved, whole and never negative", () => {
    holds(arbitraryFacts, (facts) => {
      const ledger = replay(buildSeason(facts));
      const total = sum(ledger.openings.values(), ({ marbles }) => marbles);
      for (const { rows } of weeklyTables(ledger)) expect(sum(rows, ({ marbles }) => marbles)).toBe(total);
      for (const balance of ledger.balances.values()) expect(Number.isInteger(balance) && balance >= 0).toBe(true);
    });
  });

  test("the order of the rows changes nothing", () => {
    const shuffled = (rows) => fc.shuffledSubarray(rows, { minLength: rows.length });
    const pairs = arbitraryFacts.chain((facts) =>
      fc.tuple(fc.constant(facts), shuffled(facts.games), shuffled(facts.teams)),
    );
    holds(pairs, ([facts, games, teams]) => {
      const tablesOf = (these) => weeklyTables(replay(buildSeason(these)));
      expect(tablesOf({ ...facts, games, teams })).toEqual(tablesOf(facts));
    });
  });

  test("traced marbles add up to each balance, and to each opening balance", () => {
    holds(arbitraryFacts, (facts) => {
      const ledger = replay(buildSeason(facts));
      const holdings = traceOrigins(ledger);
      for (const [teamId, balance] of ledger.balances) {
        expect(sum(holdings.get(teamId).values(), Number)).toBeCloseTo(balance, 8);
        expect(sum(apportion(holdings.get(teamId), balance), ([, parts]) => parts)).toBe(balance);
        expect(sum(whereabouts(holdings, teamId).values(), Number)).toBeCloseTo(ledger.openings.get(teamId).marbles, 8);
      }
    });
  });
});

test("a transfer carries a proportional mix of what the loser held", () => {
  const holdings = traceOrigins(ledgerOf([game(1, 1, 1, 2, [7, 0]), game(2, 2, 1, 4, [0, 7])]));
  expect(Object.fromEntries(holdings.get(4))).toEqual({ 4: 100, 1: 25, 2: 5 });
});
