import { required } from "../../collections.ts";
import { InputError } from "../../errors.ts";
import type { Side, Sides } from "./sides.ts";

/** Whole texts with one segment a line. Bases and tags follow their text token for token, on both sides or neither. */
export interface ParallelTexts {
  reference: string;
  hypothesis: string;
  /** Without bases, a token's base is its first four code points. */
  referenceBases?: string;
  hypothesisBases?: string;
  referenceTags?: string;
  hypothesisTags?: string;
}

export interface SideLine {
  side: Side;
  text: string;
  bases: string | undefined;
  tags: string | undefined;
}

/** Each line beside its counterparts in the other texts. */
export function parallelLines(texts: ParallelTexts): Sides<SideLine>[] {
  requireBothOrNeither("Base forms", texts.referenceBases, texts.hypothesisBases);
  requireBothOrNeither("Tags", texts.referenceTags, texts.hypothesisTags);
  const reference = sideLines("reference", texts.reference, texts.referenceBases, texts.referenceTags);
  const hypothesis = sideLines("hypothesis", texts.hypothesis, texts.hypothesisBases, texts.hypothesisTags);
  requireSameLines("reference", reference, "hypothesis", hypothesis);
  return reference.map((line, index) => ({ reference: line, hypothesis: required(hypothesis[index], "line") }));
}

function sideLines(side: Side, text: string, bases?: string, tags?: string): SideLine[] {
  const lines = linesOf(text);
  const baseLines = bases === undefined ? undefined : linesOf(bases);
  const tagLines = tags === undefined ? undefined : linesOf(tags);
  if (baseLines) requireSameLines(side, lines, `${side} base forms`, baseLines);
  if (tagLines) requireSameLines(side, lines, `${side} tags`, tagLines);
  return lines.map((line, index) => ({ side, text: line, bases: baseLines?.[index], tags: tagLines?.[index] }));
}

function linesOf(text: string): string[] {
  const lines = text.split(/\r\n|\r|\n/);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

function requireBothOrNeither(what: string, reference?: string, hypothesis?: string): void {
  if ((reference === undefined) === (hypothesis === undefined)) return;
  const given = reference === undefined ? "hypothesis" : "reference";
  throw new InputError(`${what} were given for the ${given} only: give them for both sides or neither.`);
}

function requireSameLines(name: string, lines: unknown[], otherName: string, otherLines: unknown[]): void {
  if (lines.length === otherLines.length) return;
  throw new InputError(`Line counts differ: ${lines.length} in the ${name}, ${otherLines.length} in the ${otherName}.`);
}
