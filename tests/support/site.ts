import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const BUILT_COMMAND = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

export function scratchFolder() {
  return mkdtempSync(path.join(tmpdir(), "marbles-"));
}

/** Settings that reach no real source and no real database, whatever the shell has set. */
function isolated(env) {
  const nowhere = path.join(tmpdir(), "marbles-no-such-feed");
  const blank = { CFBD_API_KEY: "", MARBLES_SITE_URL: "", PORT: "0", MARBLES_FEED_URL: nowhere };
  return { ...process.env, ...blank, MARBLES_DB: env.MARBLES_DB ?? path.join(scratchFolder(), "db.sqlite"), ...env };
}

/** Runs the built command to its end. */
export function marbles(args, env = {}) {
  return new Promise((resolve) => {
    execFile(process.execPath, [BUILT_COMMAND, ...args], { env: isolated(env) }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** Starts the built site on a free port. */
export async function startSite(env = {}, args = ["--refresh-every", "0"]) {
  const child = spawn(process.execPath, [BUILT_COMMAND, "serve", ...args], { env: isolated(env) });
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  const exited = once(child, "exit");
  const [announcement] = await Promise.race([once(child.stdout, "data"), exited]);
  const port = /localhost:(\d+)/.exec(String(announcement))?.[1];
  if (!port) throw new Error(`The site did not start: ${log}`);
  const url = `http://127.0.0.1:${port}`;
  return {
    url,
    port,
    log: () => log,
    get: (address, options = {}) => fetch(`${url}${address}`, { redirect: "manual", ...options }),
    text: async (address) => (await fetch(`${url}${address}`)).text(),
    async stop() {
      child.kill("SIGTERM");
      return (await exited)[0];
    },
  };
}
