import { getTableColumns } from "drizzle-orm";
import { getTableConfig, type SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Database } from "./open.ts";

/**
 * Inserts or updates rows by primary key, and counts those that were new or different. Columns they lack are left alone.
 * The SQL is spelled out because Drizzle's prepared statements store a null flag as false.
 */
export function upsert<T extends SQLiteTable>(db: Database, table: T, rows: readonly T["$inferInsert"][]): number {
  const [first] = rows;
  if (!first) return 0;
  const columns = Object.entries(getTableColumns(table)).filter(([key]) => key in first);
  const list = (prefix: string) => columns.map(([, { name }]) => `${prefix}"${name}"`).join();
  const statement = db.$client.prepare(
    `insert into "${getTableConfig(table).name}" (${list("")}) values (${columns.map(() => "?").join()})
     on conflict do update set (${list("")}) = (${list("excluded.")}) where (${list("")}) is not (${list("excluded.")})`,
  );
  let changes = 0;
  for (const row of rows) {
    const values = columns.map(([key]): unknown => row[key]);
    changes += statement.run(values.map((value) => (typeof value === "boolean" ? Number(value) : value))).changes;
  }
  return changes;
}
