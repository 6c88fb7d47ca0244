import { groupBy, maxBy, required } from "../../collections.ts";
import { InputError } from "../../errors.ts";
import {
  averageReturn,
  bradleyTerry,
  brier,
  logarithmic,
  type Reading,
  type Standing,
  spherical,
} from "../../forecasts/scoring/index.ts";
import { type Columns, type InputFile, openFile } from "../files/index.ts";
import { ARENA, METADATA, PREDICTIONS, readArenaFiles, readGoodJudgmentFiles } from "./forecast-files.ts";
import { grouped } from "./limits.ts";

const MODELS = { brier, log: logarithmic, spherical, "bradley-terry": bradleyTerry, return: averageReturn };

export type RuleName = keyof typeof MODELS;

const KINDS = [
  { name: "Prophet Arena forecasts", format: "arena", columns: ARENA },
  { name: "Good Judgment Open predictions", format: "goodJudgment", columns: PREDICTIONS },
  { name: "Good Judgment Open metadata", format: "goodJudgment", columns: METADATA },
] as const;

export function scoreFiles(paths: readonly string[], rule: RuleName): { standings: Standing[]; warnings: string[] } {
  const repeated = paths.find((path, index) => paths.indexOf(path) < index);
  if (repeated) throw new InputError(`${repeated} is given twice.`);
  const { challenge, warnings } = readFiles(paths.map(openFile));
  const { problems } = challenge;
  const unpriced = rule === "return" ? problems.filter(({ odds }) => !odds).length : 0;
  if (unpriced === problems.length)
    throw new InputError("A return needs odds, and these forecasts have none. Choose another rule.");
  const standings = MODELS[rule]().fit(problems);
  if (standings.length === 0)
    throw new InputError(
      `The ${rule} rule can score none of these problems: no forecast backed an option that came true.`,
    );
  const skipped =
    unpriced > 0 ? [`Skipped for lack of odds: ${grouped(unpriced)} of ${grouped(problems.length)} problems.`] : [];
  return { standings, warnings: [...skipped, ...warnings] };
}

function readFiles(files: readonly InputFile[]): Reading {
  const byKind = groupBy(files, kindOf);
  const [first, other] = Array.from(groupBy(byKind, ([kind]) => kind.format).values(), ([[kind, [file]]]) => ({
    kind,
    file,
  }));
  if (first && other) {
    throw new InputError(
      `${first.file.name} holds ${first.kind.name}, and ${other.file.name} holds ${other.kind.name}. Score them apart.`,
    );
  }
  const [arena = [], predictions = [], metadata = []] = KINDS.map((kind) => byKind.get(kind));
  return arena.length > 0 ? readArenaFiles(arena) : readGoodJudgmentFiles(predictions, metadata);
}

function kindOf(file: InputFile) {
  const fits = KINDS.map((kind) => {
    const missing = file.lacks<string>(kind.columns as Columns<string>);
    return { kind, missing, share: 1 - missing.length / kind.columns.required.length };
  });
  const { kind, missing, share } = required(
    maxBy(fits, (fit) => fit.share),
    "kind",
  );
  if (share === 1) return kind;
  if (share >= 0.5) file.fail(`it looks like ${kind.name}, but lacks ${missing.join(", ")}.`);
  return file.fail(
    `it is none of these: ${KINDS.map(({ name, columns }) => `\n  ${name} (${columns.required.join(", ")})`).join("")}`,
  );
}
