import { z } from "zod";
import { InputError } from "../../errors.ts";

const id = z.int("must be a whole number");
const seconds = z.number("must be a time in Unix seconds").nullish();

const matchRow = z.object({
  eventId: id,
  matchId: id,
  /** A group of that event. Without a winner or a loser, the match is discarded. */
  winnerId: id.nullable(),
  loserId: id.nullable(),
  completedAt: seconds,
  createdAt: seconds,
  walkover: z.boolean("must be true or false").nullish(),
});
const participantRow = z.object({ eventId: id, groupId: id, entityId: id });
const appearanceRow = z.object({ eventId: id, matchId: id, entityId: id, groupId: id.nullish() });

export type MatchRow = z.infer<typeof matchRow>;
export type ParticipantRow = z.infer<typeof participantRow>;
export type AppearanceRow = z.infer<typeof appearanceRow>;

export interface Tables {
  matches: readonly MatchRow[];
  /** Each group's roster for an event. */
  participants: readonly ParticipantRow[];
  /** Who took part in a match, where that is known. */
  appearances?: readonly AppearanceRow[];
}

/** Checks columns and cells, and returns the tables without any other columns. */
export function validateTables(tables: { [Name in keyof Tables]: unknown }): Required<Tables> {
  return {
    matches: validRows("matches", tables.matches, matchRow),
    participants: validRows("participants", tables.participants, participantRow),
    appearances: validRows("appearances", tables.appearances ?? [], appearanceRow),
  };
}

function validRows<Row extends z.ZodObject>(name: string, rows: unknown, schema: Row): z.infer<Row>[] {
  if (!Array.isArray(rows)) throw new InputError(`The ${name} table must be a list of rows.`);
  return rows.map((row, index) => {
    const { data, error } = schema.safeParse(row);
    if (!error) return data;
    const missing = Object.entries(schema.shape)
      .filter(([column, cell]) => !z.safeParse(cell, undefined).success && rows.every((r) => r?.[column] === undefined))
      .map(([column]) => column);
    if (missing.length > 0) throw new InputError(`The ${name} table lacks required columns: ${missing.join(", ")}.`);
    const faults = error.issues.map(({ path, message }) => [...path, message].join(" "));
    throw new InputError(`Row ${index + 1} of the ${name} table: ${faults.join("; ")}.`);
  });
}
