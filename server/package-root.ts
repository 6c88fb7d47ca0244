import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const above = fileURLToPath(new URL("..", import.meta.url));

/** This file runs from server/ and from dist/server/. */
export const PACKAGE_ROOT = existsSync(path.join(above, "package.json")) ? above : path.dirname(above);
