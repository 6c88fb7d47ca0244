// The `marbles` command in a checkout: whatever set-up is due, then the command in this same process.
import { buildCode, buildPages, install } from "./setup.mjs";

const args = process.argv.slice(2);
const asksForHelp = args.includes("--help") || args.includes("-h");

install();
buildCode();
if ((args[0] === "serve" || args[0] === "export") && !asksForHelp) buildPages();
await import(new URL("../dist/cli/main.js", import.meta.url).href);
