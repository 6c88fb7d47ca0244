import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** `npm test` removes these when it ends. */
export function scratchFolder(): string {
  return mkdtempSync(path.join(tmpdir(), "marbles-"));
}

export function scratchFile(name: string, content: string | Buffer, folder = scratchFolder()): string {
  const file = path.join(folder, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}
