import { PACKAGE_ROOT } from "./package-root.ts";

export async function prepareNext(options: { dev: boolean; port: number }) {
  Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: options.dev ? "development" : "production" });
  const { default: next } = await import("next");
  const app = next({ ...options, dir: PACKAGE_ROOT, hostname: "127.0.0.1" });
  await app.prepare();
  return app;
}
