import { readFileSync } from "node:fs";
import { expect } from "vitest";

export function readVectors(name) {
  return JSON.parse(readFileSync(new URL(`../vectors/${name}.json`, import.meta.url), "utf8"));
}

/** Deep equality, with numbers allowed `tolerance` × max(1, |expected|). Vectors write NaN as text. */
export function expectClose(actual, expected, tolerance, path = "result") {
  if (expected === "NaN") return expect(actual, path).toBeNaN();
  if (typeof expected === "number") {
    expect(actual, path).toBeTypeOf("number");
    const allowed = tolerance * Math.max(1, Math.abs(expected));
    return expect(Math.abs(actual - expected), `${path}: ${actual} against ${expected}`).toBeLessThanOrEqual(allowed);
  }
  if (expected === null || typeof expected !== "object") return expect(actual, path).toBe(expected);
  expect(Object.keys(actual).sort(), path).toEqual(Object.keys(expected).sort());
  for (const key of Object.keys(expected)) expectClose(actual[key], expected[key], tolerance, `${path}.${key}`);
}
