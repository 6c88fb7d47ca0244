import fs from "node:fs";
import path from "node:path";
import { InputError } from "../../lib/errors.ts";

/** Lists what an export wrote, so that the next one can tell its own files from anyone else's. */
const MANIFEST = ".marbles-export";

export type Write = (file: string, content: string | Buffer) => void;

/** Fills a folder beside `target`, and swaps it in only once it is whole. Resolves to the number of files. */
export async function replaceExport(target: string, fill: (write: Write) => Promise<void>): Promise<number> {
  const out = fs.existsSync(target) ? fs.realpathSync(target) : target;
  refuseIfForeign(out);
  fs.mkdirSync(path.dirname(out), { recursive: true });
  const workshop = fs.mkdtempSync(path.join(path.dirname(out), `.${path.basename(out)}-`));
  const [draft, earlier] = [path.join(workshop, "draft"), path.join(workshop, "earlier")];
  const tidy = () => {
    if (fs.existsSync(earlier) && !fs.existsSync(out)) fs.renameSync(earlier, out);
    fs.rmSync(workshop, { recursive: true, force: true });
  };
  const interrupt = () => {
    tidy();
    process.exit(1);
  };
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);

  const written = new Set<string>();
  const write: Write = (file, content) => {
    fs.mkdirSync(path.dirname(path.join(draft, file)), { recursive: true });
    fs.writeFileSync(path.join(draft, file), content);
    written.add(file);
  };
  try {
    await fill(write);
    write(MANIFEST, [...written].sort().join("\n"));
    refuseIfForeign(out);
    if (fs.existsSync(out)) fs.renameSync(out, earlier);
    fs.renameSync(draft, out);
    return written.size;
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    tidy();
  }
}

/** The files under a folder, by their paths from it with forward slashes. */
export function filesUnder(folder: string): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesUnder(path.join(folder, entry.name)).map((file) => `${entry.name}/${file}`)
        : entry.name,
    );
}

function refuseIfForeign(out: string): void {
  if (!fs.existsSync(out)) return;
  if (!fs.statSync(out).isDirectory()) throw new InputError(`${out} is a file. --out needs a folder.`);
  const manifest = path.join(out, MANIFEST);
  const foreign = fs.existsSync(manifest) ? fileNotListed(out, manifest) : fs.readdirSync(out)[0];
  if (foreign === undefined) return;
  throw new InputError(`${out} holds ${foreign}, which no export wrote. Choose a new or empty folder.`);
}

function fileNotListed(out: string, manifest: string): string | undefined {
  // Finder leaves a .DS_Store in any folder that it shows.
  const listed = new Set([MANIFEST, ...fs.readFileSync(manifest, "utf8").split("\n")]);
  return filesUnder(out).find((file) => !listed.has(file) && path.basename(file) !== ".DS_Store");
}
