// The pages with hot reloading, on MARBLES_DB or else the demo. No cache, no redirects, no refreshing.
import { createServer } from "node:http";
import { settings } from "../cli/settings.ts";
import { openDatabase } from "../db/open.ts";
import { demoSite } from "../lib/site/demo-site.ts";
import { provideSite } from "../lib/site/site.ts";
import { watchSite } from "../lib/site/store.ts";
import { listen } from "../server/listen.ts";
import { prepareNext } from "../server/next-app.ts";

const server = createServer();
const port = await listen(server, Number(settings.port), "127.0.0.1");
const origin = `http://localhost:${port}`;
const stored = watchSite(openDatabase(settings.databaseFile), { isDemo: false, origin });
const demo = demoSite(origin);
provideSite(() => stored() ?? demo);
server.on("request", (await prepareNext({ dev: true, port })).handle);
console.log(origin);
