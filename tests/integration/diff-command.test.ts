import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { diff } from "../../cli/diff.ts";
import { runCommand } from "../support/commands.ts";
import { scratchFile, scratchFolder } from "../support/folders.ts";
import { readVectors } from "../support/vectors.ts";

const FLAGS = {
  reference: "-R",
  hypothesis: "-H",
  reference_base: "-B",
  hypothesis_base: "-b",
  reference_tags: "-A",
  hypothesis_tags: "-a",
};

function run(texts, ...flags) {
  const inputs = Object.entries(texts).flatMap(([name, text]) => [FLAGS[name], scratchFile(`${name}.txt`, text)]);
  return runCommand(diff, ...inputs, ...flags);
}

test.each(readVectors("list-errors").cases)(
  "Hjerson's reports: $name",
  async ({ input, expected, corrected = expected }) => {
    const texts = Object.fromEntries(
      Object.entries(input).map(([name, lines]) => [name, `\uFEFF${lines.join("\r\n")}\r\n`]),
    );
    const folder = scratchFolder();
    const written = (name) => readFileSync(`${folder}/${name}`, "utf8");
    const { stdout } = await run(texts, ...["s", "c", "e"].flatMap((flag) => [`-${flag}`, `${folder}/${flag}`]));
    expect([stdout, written("s"), written("c"), written("e")]).toEqual([
      corrected.totals,
      corrected.segments,
      corrected.categories,
      corrected.alignment,
    ]);
    expect((await run(texts, "--sent")).stdout).toBe(corrected.segments + corrected.totals);
  },
);

test("tokens stay text in the page", async () => {
  const page = `${scratchFolder()}/page.html`;
  await run({ reference: "Texas A&M", hypothesis: "Texas <script>" }, "--html", page);
  expect(readFileSync(page, "utf8")).toMatch(/color:red[^>]*>&lt;script&gt;</);
});

test("two reports cannot share a file", async () => {
  const file = `${scratchFolder()}/report`;
  expect((await run({ reference: "a", hypothesis: "b" }, "-c", file, "-m", file)).refusal).toContain("another output");
  expect(existsSync(file)).toBe(false);
});

const longLines = `${"a ".repeat(5000)}\n`.repeat(41);

test.each([
  [{ hypothesis: "a\nb" }, /1 in .*reference.txt, 2 in .*hypothesis.txt/],
  [{ reference_base: "a" }, /for the reference only/],
  [{ reference_tags: "N N", hypothesis_tags: "N" }, /Line 1: .* 2 in .*reference_tags.txt/],
  [{ hypothesis: "" }, /hypothesis.txt: the file is empty/],
  [{ reference: "a\n".repeat(100_001) }, /100,001 lines/],
  [{ reference: longLines, hypothesis: longLines }, /1,025,000,000 pairs/],
])("refuses, case %#", async (texts, message) => {
  expect((await run({ reference: "a", hypothesis: "a", ...texts })).refusal).toMatch(message);
});
