import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { openDatabase } from "../../db/open.ts";
import { loadReport } from "../../db/seasons.ts";
import { writeFeedSeason } from "../../scripts/feed-folder.ts";
import { startSite } from "../../scripts/run-command.ts";
import { PACKAGE_ROOT } from "../../server/package-root.ts";
import { report } from "./measure.ts";
import { realDatabase, scratchPath, succeed } from "./real-data.ts";
import { runTool } from "./tools.ts";

const NEXT = path.join(PACKAGE_ROOT, "node_modules/next/dist/bin/next");
const REFRESHES = 5;

interface Load {
  requests: { average: number };
  errors: number;
  non2xx: number;
}

function load(url: string, seconds: number): Promise<Load> {
  return runTool("autocannon@8.0.0", ["--json", "-c", "16", "-d", String(seconds), "-H", "accept-encoding=gzip", url]);
}

export async function throughput(): Promise<void> {
  const { MARBLES_DB: real } = await realDatabase();
  const MARBLES_DB = scratchPath("db.sqlite");
  await openDatabase(real).$client.backup(MARBLES_DB);
  const site = await startSite({ MARBLES_DB });
  const bytes = Buffer.byteLength(await site.text("/"));
  const [ours] = await Promise.all([load(site.url, 60), keepRefreshing(MARBLES_DB)]).finally(site.stop);
  report(`The cached table, through ${REFRESHES} refreshes that change it`, ours.requests.average, "req/s", {
    least: 400,
  });
  report("  errors in 60 s", ours.errors + ours.non2xx, "", { most: 0 });

  const bare = await bareNext(bytes);
  report("A bare prerendered Next page of the same size", bare.requests.average, "req/s");
  report("  ours against it", ours.requests.average / bare.requests.average, "×", { least: 0.9 });
}

async function keepRefreshing(MARBLES_DB: string): Promise<void> {
  const season = loadReport(openDatabase(MARBLES_DB), 2026);
  const MARBLES_FEED_URL = scratchPath("feed");
  for (let round = 1; round <= REFRESHES; round++) {
    await sleep(8000);
    const games = season.games.map((game) => (game.week === 10 ? { ...game, homePoints: 10 * round } : game));
    writeFeedSeason(MARBLES_FEED_URL, { ...season, games });
    await succeed(["refresh", "--season", "2026", "--force"], { MARBLES_DB, MARBLES_FEED_URL });
  }
}

async function bareNext(bytes: number): Promise<Load> {
  // It is built inside the checkout, where it finds Next.
  const cwd = path.join(PACKAGE_ROOT, ".bench");
  cpSync(path.join(PACKAGE_ROOT, "bench/bare-next"), cwd, { recursive: true });
  const config = { turbopack: { root: PACKAGE_ROOT }, typescript: { ignoreBuildErrors: true }, agentRules: false };
  writeFileSync(path.join(cwd, "next.config.mjs"), `export default ${JSON.stringify(config)};`);
  const build = (rows: number) => {
    execFileSync(process.execPath, [NEXT, "build"], { cwd, env: { ...process.env, ROWS: String(rows) } });
    return statSync(path.join(cwd, ".next/server/app/index.html")).size;
  };
  build(Math.round((1000 * bytes) / build(1000)));

  const server = spawn(process.execPath, [NEXT, "start", "--hostname", "127.0.0.1", "--port", "0"], { cwd });
  try {
    let url: string | undefined;
    while (!url) url = /http:\/\/127\.0\.0\.1:\d+/.exec(String(await once(server.stdout, "data")))?.[0];
    await load(url, 5);
    return await load(url, 20);
  } finally {
    server.kill();
    rmSync(cwd, { recursive: true, force: true });
  }
}
