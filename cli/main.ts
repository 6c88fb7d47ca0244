#!/usr/bin/env node
import { readFileSync } from "node:fs";
import path from "node:path";
import { Command, CommanderError } from "commander";
import { InputError, messageOf } from "../lib/errors.ts";
import { PACKAGE_ROOT } from "../server/package-root.ts";
import { agree } from "./agree.ts";
import { corrections } from "./corrections.ts";
import { diff } from "./diff.ts";
import { exportSite } from "./export.ts";
import { importCommand } from "./import.ts";
import { inform } from "./output.ts";
import { pools } from "./pools.ts";
import { rankings } from "./rankings.ts";
import { rate } from "./rate.ts";
import { refresh } from "./refresh.ts";
import { score } from "./score.ts";
import { serve } from "./serve.ts";

const BAD_INPUT = 2;

const commands = [
  // In the order that --help lists them.
  serve,
  refresh,
  importCommand,
  corrections,
  pools,
  rankings,
  exportSite,
  rate,
  agree,
  diff,
  score,
];

const program = new Command("marbles").description("College football rankings that anyone can check with a pencil.");
const { version } = JSON.parse(readFileSync(path.join(PACKAGE_ROOT, "package.json"), "utf8"));
program.version(version, "--version", "print the version");
for (const command of commands) program.addCommand(command.exitOverride());

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

try {
  await program.exitOverride().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else {
    inform(`error: ${messageOf(error)}`);
    process.exitCode = error instanceof InputError ? BAD_INPUT : 1;
  }
}
