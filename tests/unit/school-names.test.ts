import { expect, test } from "vitest";
import { schoolFinder } from "../../lib/season/school-names.ts";
import { KNOWN_SCHOOLS } from "../../lib/season/schools.ts";

const find = schoolFinder([...KNOWN_SCHOOLS.values(), { id: 1, name: "東京" }]);

test.each([
  ["Pitt", "Pittsburgh"],
  ["HAWAII", "Hawai'i"],
  ["Hawai’i", "Hawai'i"],
  ["Miami (FL)", "Miami"],
  ["Miami OH", "Miami (OH)"],
  ["UMass", "Massachusetts"],
  ["Miami University", "Miami (OH)"],
  ["University of Miami", "Miami"],
  ["san jose st.", "San José State"],
  ["Texas A and M", "Texas A&M"],
  ["N.C. State", "NC State"],
  ["The Ohio State University", "Ohio State"],
  ["Ohio University", "Ohio"],
  ["Oregon Ducks", "Oregon"],
  ["東京", "東京"],
])("%s is %s", (typed, name) => {
  expect(find(typed).name).toBe(name);
});

test("every school is found by its own name", () => {
  for (const school of KNOWN_SCHOOLS.values()) expect(find(school.name.toUpperCase())).toBe(school);
});

test.each([
  ["OSU", /ambiguous: it could be Ohio State, Oklahoma State or Oregon State/],
  ["Alabamma", /Did you mean Alabama\?/],
  ["Carolina", /Did you mean .*North Carolina/],
  ["???", /no school is called "\?\?\?"\.$/],
])("%s is an error", (typed, message) => {
  expect(() => find(typed)).toThrow(message);
});
