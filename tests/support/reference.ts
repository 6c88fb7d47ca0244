import { readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "csv-parse/sync";

/** Real seasons may not be redistributed, so the tests that need them are skipped without this folder. */
export const referenceDir = process.env.MARBLES_REFERENCE_DIR && path.resolve(process.env.MARBLES_REFERENCE_DIR);

export function referencePath(...parts) {
  return path.join(referenceDir, ...parts);
}

export function readExpected(name) {
  return parse(readFileSync(referencePath("expected", name)), { columns: true, cast: true });
}
