import { stringify } from "csv-stringify/sync";
import { vi } from "vitest";
import { InputError } from "../../lib/errors.ts";

/** Runs a command in this process. `refusal` is the message that would have come with exit 2. */
export async function runCommand(command, ...args) {
  const result = { stdout: "", stderr: "", refusal: undefined };
  const spies = [
    vi.spyOn(console, "log").mockImplementation((text) => {
      result.stdout += `${text}\n`;
    }),
    vi.spyOn(console, "error").mockImplementation((text) => {
      result.stderr += `${text}\n`;
    }),
  ];
  try {
    command.exitOverride().configureOutput({ writeErr: () => {} });
    await command.parseAsync(args.map(String), { from: "user" });
  } catch (error) {
    if (!(error instanceof InputError || error.code?.startsWith("commander."))) throw error;
    result.refusal = error.message;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
  return result;
}

export function csvOf(rows) {
  return stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))], cast: { boolean: String } });
}
