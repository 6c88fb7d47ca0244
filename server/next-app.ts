import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const above = fileURLToPath(new URL("..", import.meta.url));

/** This file runs from server/ and from dist/server/. */
export const PACKAGE_ROOT = existsSync(path.join(above, "next.config.mjs")) ? above : path.dirname(above);

export async function prepareNext(options: { dev: boolean; port: number }) {
  Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: options.dev ? "development" : "production" });
  const { default: next } = await import("next");
  const app = next({ ...options, dir: PACKAGE_ROOT, hostname: "127.0.0.1" });
  await app.prepare();
  return app;
}
