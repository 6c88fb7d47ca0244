import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Runs a tool that prints JSON. npm fetches it on demand, so that `npm start` need not install it. */
export async function runTool<Result>(tool: string, args: string[], env: Record<string, string> = {}): Promise<Result> {
  const options = { env: { ...process.env, ...env }, maxBuffer: 64 * 1024 * 1024 };
  const { stdout } = await promisify(execFile)("npm", ["exec", "--yes", "--", tool, ...args], options);
  return JSON.parse(stdout);
}
