import { existsSync, readFileSync } from "node:fs";

export function packageVersion(): string {
  // This file runs from cli/ and from dist/cli/.
  const above = new URL("../package.json", import.meta.url);
  const manifest = existsSync(above) ? above : new URL("../../package.json", import.meta.url);
  return JSON.parse(readFileSync(manifest, "utf8")).version;
}
