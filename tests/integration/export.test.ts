import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { marbles } from "../../scripts/run-command.ts";
import { filesUnder, replaceExport } from "../../server/export/folder.ts";
import { scratchFolder } from "../support/folders.ts";
import { smallLeague, store, withResultsReversed } from "../support/small-league.ts";

describe("the export's folder", () => {
  const fresh = () => path.join(scratchFolder(), "site");
  const exportOf = (out, file) => replaceExport(out, async (write) => write(file, "page"));

  test("replaces an earlier export whole", async () => {
    const out = fresh();
    await exportOf(out, "old/index.html");
    await exportOf(out, "index.html");
    expect(filesUnder(out)).toEqual([".marbles-export", "index.html"]);
  });

  test("keeps the earlier export, and no litter, if the new one fails", async () => {
    const out = fresh();
    await exportOf(out, "old.html");
    const failing = replaceExport(out, async (write) => {
      write("new.html", "page");
      throw new Error("disk full");
    });
    await expect(failing).rejects.toThrow("disk full");
    expect(filesUnder(path.dirname(out))).toEqual(["site/.marbles-export", "site/old.html"]);
  });

  test("is refused if it holds anything else, even beside an export", async () => {
    const [plain, mixed] = [fresh(), fresh()];
    mkdirSync(plain);
    await exportOf(mixed, "index.html");
    for (const out of [plain, mixed]) {
      writeFileSync(path.join(out, "thesis.txt"), "mine");
      await expect(exportOf(out, "index.html")).rejects.toThrow(/holds thesis.txt/);
      expect(readdirSync(out)).toContain("thesis.txt");
    }
  });
});

test("nothing later leaks into a frozen week: another future exports the same bytes", async () => {
  const [past, next] = smallLeague();
  const isLater = ({ week, phase }) => week >= 9 || phase === "postseason";
  const strangers = past.report.teams.filter(({ conference }) => conference === "SEC");
  const otherFuture = {
    report: {
      ...past.report,
      games: withResultsReversed(past, isLater).report.games.map((game) =>
        /SEC Championship/.test(game.notes) ? { ...game, homeId: strangers[0].id, awayId: strangers[1].id } : game,
      ),
    },
    polls: past.polls.filter(({ week, phase }) => week <= 9 && phase === "regular"),
    lines: past.lines.filter(({ gameId }) => !isLater(past.report.games.find(({ id }) => id === gameId))),
  };
  const [first, second] = await Promise.all(
    [[past, next], [otherFuture]].map(async (seasons) => {
      const out = path.join(scratchFolder(), "site");
      const { code } = await marbles(["export", "--season", "2025", "--week", "9", "--out", out], {
        MARBLES_DB: store(seasons),
      });
      expect(code).toBe(0);
      return new Map(filesUnder(out).map((file) => [file, readFileSync(path.join(out, file))]));
    }),
  );
  expect([...second.keys()]).toEqual([...first.keys()]);
  expect([...first.keys()].filter((file) => !first.get(file).equals(second.get(file)))).toEqual([]);
});

test.each([
  [["--season", "2019"], /2019 is not stored/],
  [["--week", "14"], /weeks 1 to 10/],
  [["--base-path", "/a/../b"], /Expected a path/],
])("export %j is refused with its cause", async (args, cause) => {
  const result = await marbles(["export", "--out", scratchFolder(), ...args], { MARBLES_DB: store(smallLeague()) });
  expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(cause) });
});
