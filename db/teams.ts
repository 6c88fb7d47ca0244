import { sql } from "drizzle-orm";
import { KNOWN_SCHOOLS } from "../lib/season/schools.ts";
import { slugify } from "../lib/season/slug.ts";
import { NEUTRAL_COLORS, type School } from "../lib/season/team.ts";
import type { Database } from "./open.ts";
import { teams } from "./schema.ts";

/** Adds new schools and follows renames. A slug is never changed, and never one that a known school will want. */
export function saveSchools(db: Database, schools: readonly { id: number; name: string }[]): void {
  const stored = db.select({ id: teams.id, slug: teams.slug }).from(teams).all();
  const owners = new Map([...KNOWN_SCHOOLS.values(), ...stored].map(({ id, slug }) => [slug, id]));
  const upsert = db
    .insert(teams)
    .values({ id: sql.placeholder("id"), name: sql.placeholder("name"), slug: sql.placeholder("slug") })
    .onConflictDoUpdate({ target: teams.id, set: { name: sql`excluded.name` } })
    .prepare();
  for (const { id, name } of schools) {
    let slug = KNOWN_SCHOOLS.get(id)?.slug ?? (slugify(name) || "team");
    while ((owners.get(slug) ?? id) !== id) slug = `${slug}-${id}`;
    owners.set(slug, id);
    upsert.run({ id, name, slug });
  }
}

/** Our own table has the last word on the schools that it lists, since the sources' names drift. */
export function toSchool({ id, name, slug }: typeof teams.$inferSelect): School {
  const known = KNOWN_SCHOOLS.get(id);
  return {
    id,
    slug,
    name: known?.name ?? name,
    abbreviation: known?.abbreviation ?? name,
    nickname: known?.nickname ?? null,
    colors: known?.colors ?? NEUTRAL_COLORS,
  };
}
