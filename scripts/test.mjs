import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { findBrowser } from "./browser.mjs";
import { buildCode, buildPages, install, ROOT } from "./setup.mjs";

install();
buildCode();
buildPages();
const browser = await findBrowser();
// Tests make their scratch folders in here, and it all goes at the end.
const scratch = mkdtempSync(path.join(tmpdir(), "marbles-"));
const env = { ...process.env, MARBLES_BROWSER: browser, TMPDIR: scratch };

const suites = [
  ["node_modules/vitest/vitest.mjs", "run"],
  ["node_modules/@playwright/test/cli.js", "test"],
];
const results = suites.map((args) => spawnSync(process.execPath, args, { cwd: ROOT, env, stdio: "inherit" }));
rmSync(scratch, { recursive: true, force: true });
process.exitCode = results.every(({ status }) => status === 0) ? 0 : 1;
