import { expect, test } from "vitest";
import { score } from "../../cli/score.ts";
import { range } from "../../lib/collections.ts";
import { csvOf, runCommand } from "../support/commands.ts";
import { scratchFile } from "../support/folders.ts";
import { expectClose, readVectors } from "../support/vectors.ts";

const { datasets, cases, tolerance } = readVectors("forecast-loaders");
const { predictions, metadata } = datasets.gjo;
const arena = datasets.arena.csv;

function run(files, ...flags) {
  const paths = Object.entries(files).map(([name, content]) =>
    scratchFile(name, typeof content === "string" ? content : JSON.stringify(content)),
  );
  return runCommand(score, ...paths, ...flags);
}

async function expectScores(files, rule, caseName, fit) {
  const { expected, corrected = expected } = cases.find(({ name }) => name === caseName);
  const rows = JSON.parse((await run(files, "--rule", rule, "--format", "json")).stdout);
  const by = (field) => Object.fromEntries(rows.map((row) => [row.forecaster, row[field]]));
  expectClose({ scores: by("score"), ranks: by("rank") }, corrected[fit], tolerance);
}

test("Good Judgment Open's files, in either order", async () => {
  await expectScores({ predictions, metadata }, "brier", "gjo 1", "brier");
  await expectScores({ metadata, predictions }, "brier", "gjo 1", "brier");
});

test("a Prophet Arena file, whole or in parts", async () => {
  const [header, ...rows] = arena.split("\n");
  const parts = { first: [header, ...rows.slice(0, 4)].join("\n"), rest: [header, ...rows.slice(4)].join("\n") };
  await expectScores({ arena }, "return", "arena 4", "average_return");
  await expectScores(parts, "brier", "arena 4", "brier");
});

const forecast = (name, chance) => ({
  submission_id: "s1",
  predictor_name: name,
  prediction: `{'probabilities': [{'market': 'A', 'probability': ${chance}}, {'market': 'B', 'probability': ${1 - chance}}]}`,
  market_info: "{'A': {'yes_ask': 50}, 'B': {'yes_ask': 50}}",
  market_outcome: "{'A': 1, 'B': 0}",
});

test.each([
  ["brier", "0.9375"],
  ["log", "-0.2877"],
  ["spherical", "0.9487"],
  ["bradley-terry", "1.9997"],
  ["return", "2.0000"],
])("the %s rule", async (rule, best) => {
  const { stdout } = await run({ arena: csvOf([forecast("bo", 0.25), forecast("ann", 0.75)]) }, "--rule", rule);
  expect(stdout.split("\n")[1].trim().split(/ +/)).toEqual(["1", "ann", best, "1"]);
});

test("names stay text in a spreadsheet and a terminal", async () => {
  const files = { arena: csvOf([forecast("=SUM(A1)", 0.75), forecast("\x1b[2Jbo", 0.5)]) };
  expect((await run(files, "--format", "csv")).stdout).toContain(
    "rank,forecaster,score,forecasts\n1,'=SUM(A1),0.9375,1\n",
  );
  expect((await run(files)).stdout).toContain("\uFFFD[2Jbo");
});

test("warnings name the file, and are capped", async () => {
  const strays = range(1, 15).map((id) => ({ ...predictions[0], problem_id: id }));
  const lines = (await run({ "p.json": [...strays, ...predictions], metadata }, "--format", "csv")).stderr
    .trim()
    .split("\n");
  expect(lines[0]).toMatch(/^warning: .*p\.json, item 1, problem_id: "1" has no metadata/);
  expect(lines.slice(10)).toEqual(["warning: and 5 more."]);
});

test("names that differ by a slip are pointed out", async () => {
  const { stderr } = await run({ arena: csvOf([forecast("ann", 0.75), forecast("Ann", 0.5)]) });
  expect(stderr).toContain('scored apart: "ann", "Ann".');
});

const manyOptions = (count) => JSON.stringify(Object.fromEntries(range(1, count).map((option) => [option, {}])));
const crowd = range(1, 10_000).map(() => ({ ...forecast("bo", 1), prediction: "{}", market_info: "{}" }));

test.each([
  [{ predictions }, [], /predictions: .* need their metadata file/],
  [{ metadata }, [], /metadata: .* needs its predictions file/],
  [{ predictions, metadata }, ["--rule", "return"], /needs odds/],
  [{ arena, metadata }, [], /Score them apart/],
  [
    { predictions: [{ ...predictions[0], prediction: [0.5] }], metadata },
    [],
    /predictions, item 1, prediction: must sum/,
  ],
  [{ predictions, metadata: [...metadata, metadata[0]] }, [], /metadata, item \d+, problem_id: .* appears twice/],
  [{ arena: `Title\n\n${csvOf([forecast("ann", 60)])}` }, [], /arena, row 4, prediction, probabilities\[0\]/],
  [
    { arena: arena.replace("market_outcome", "result") },
    [],
    /looks like Prophet Arena forecasts, but lacks market_outcome/,
  ],
  [{ arena: arena.split("\n")[0] }, [], /no rows/],
  [{ arena: csvOf([{ ...forecast("ann", 1), market_info: manyOptions(1001) }]) }, [], /over 1000 options/],
  [{ arena: csvOf([{ ...forecast("ann", 1), market_info: manyOptions(1000) }, ...crowd]) }, [], /limit of 10,000,000/],
  [{ other: "a,b\n1,2" }, [], /other: it is none of these/],
])("refuses, case %#", async (files, flags, message) => {
  expect((await run(files, ...flags)).refusal).toMatch(message);
});
