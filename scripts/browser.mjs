import { existsSync } from "node:fs";
import path from "node:path";
import { run } from "./setup.mjs";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

function browserOnPath() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

function isRootOnDebian() {
  // Ubuntu has the same file, but its chromium package is only a stub for a snap.
  return process.getuid?.() === 0 && existsSync("/etc/debian_version") && !existsSync("/etc/lsb-release");
}

/** The path of a Chromium: MARBLES_BROWSER, one on PATH, or one that this installs. */
export async function findBrowser() {
  const chosen = process.env.MARBLES_BROWSER;
  if (chosen && !existsSync(chosen)) throw new Error(`MARBLES_BROWSER names ${chosen}, which does not exist.`);
  if (!chosen && !browserOnPath() && isRootOnDebian()) {
    run("apt-get", ["update", "-qq"]);
    run("apt-get", ["install", "-qq", "--no-install-recommends", "chromium"], { DEBIAN_FRONTEND: "noninteractive" });
  }
  const found = chosen || browserOnPath();
  if (found) return found;
  run(process.execPath, ["node_modules/@playwright/test/cli.js", "install", "chromium"]);
  return (await import("@playwright/test")).chromium.executablePath();
}
