import { spawnSync } from "node:child_process";
import { findBrowser } from "./browser.mjs";
import { buildCode, buildPages, install, ROOT } from "./setup.mjs";

install();
buildCode();
buildPages();
const env = { ...process.env, MARBLES_BROWSER: await findBrowser() };

const suites = [
  ["node_modules/vitest/vitest.mjs", "run"],
  ["node_modules/@playwright/test/cli.js", "test"],
];
const results = suites.map((args) => spawnSync(process.execPath, args, { cwd: ROOT, env, stdio: "inherit" }));
process.exitCode = results.every(({ status }) => status === 0) ? 0 : 1;
