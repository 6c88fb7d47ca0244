import type { RequestListener } from "node:http";
import { PACKAGE_ROOT } from "./package-root.ts";

interface NextApp {
  handle: RequestListener;
  close(): Promise<void>;
}

export async function prepareNext(options: { dev: boolean; port: number }): Promise<NextApp> {
  Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: options.dev ? "development" : "production" });
  const { default: next } = await import("next");
  const app = next({ ...options, dir: PACKAGE_ROOT, hostname: "127.0.0.1" });
  // Next announces its config on standard output, which is for our results, and has no setting to stop it.
  const { log } = console;
  console.log = () => {};
  await app.prepare().finally(() => Object.assign(console, { log }));
  return { handle: app.getRequestHandler(), close: () => app.close() };
}
