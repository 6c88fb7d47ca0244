import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** This file runs from source and from dist/, which lie at different depths. */
function packageRoot(): string {
  let folder = path.dirname(fileURLToPath(import.meta.url));
  while (!existsSync(path.join(folder, "next.config.mjs")) && folder !== path.dirname(folder))
    folder = path.dirname(folder);
  return folder;
}

export async function prepareNext(options: { dev: boolean; port: number }) {
  Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: options.dev ? "development" : "production" });
  const { default: next } = await import("next");
  const app = next({ ...options, dir: packageRoot(), hostname: "127.0.0.1" });
  await app.prepare();
  return app;
}
