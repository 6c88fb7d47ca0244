import { mkdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import Sqlite from "better-sqlite3";
import { type BetterSQLite3Database, drizzle } from "drizzle-orm/better-sqlite3";
import { migrate } from "drizzle-orm/better-sqlite3/migrator";

export type Database = BetterSQLite3Database & { $client: Sqlite.Database };

export const IN_MEMORY = ":memory:";

const MIGRATIONS = fileURLToPath(new URL("migrations", import.meta.url));

/** Opens the database, creating and migrating it as needed. */
export function openDatabase(file: string): Database {
  if (file !== IN_MEMORY) mkdirSync(path.dirname(file), { recursive: true });
  const client = new Sqlite(file);
  client.pragma("journal_mode = WAL");
  client.pragma("foreign_keys = ON");
  const db = drizzle(client);
  migrate(db, { migrationsFolder: MIGRATIONS });
  return db;
}

/** Runs `work` all or nothing. It takes the write lock first, so what it reads cannot change under it. */
export function writing<T>(db: Database, work: () => T): T {
  return db.$client.transaction(work).immediate();
}

/** Runs `work` against one snapshot. */
export function reading<T>(db: Database, work: () => T): T {
  return db.$client.transaction(work).deferred();
}

/** Changes whenever another connection commits. It costs microseconds. */
export function dataVersion(db: Database): number {
  return Number(db.$client.pragma("data_version", { simple: true }));
}
