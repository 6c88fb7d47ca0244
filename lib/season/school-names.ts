import { distance } from "fastest-levenshtein";
import { InputError } from "../errors.ts";
import { KNOWN_SCHOOLS } from "./schools.ts";
import { slugify } from "./slug.ts";

interface Named {
  id: number;
  name: string;
  abbreviation?: string;
  nickname?: string | null;
}

const MOST_SUGGESTIONS = 4;

/** "San Jose St." and "San José State University" come out the same. Miami University is not the University of Miami. */
function keyOf(name: string): string {
  return slugify(name)
    .replace(/^miami-university$/, "miami-oh")
    .replace(/^(the-)?(university-of-)?|-university$/g, "")
    .replace(/-st$/, "-state")
    .replace(/^saint-/, "st-")
    .replace(/-and-|-/g, "");
}

/** A school's spellings, the surest first: a name beats another school's abbreviation. */
function spellingsOf({ id, name, abbreviation = name, nickname }: Named): string[][] {
  const others = KNOWN_SCHOOLS.get(id)?.otherSpellings ?? [];
  const inFull = nickname ? [name, ...others].map((spelling) => `${spelling} ${nickname}`) : [];
  return [[name], [...others, ...inFull], [abbreviation]].map((spellings) => spellings.map(keyOf));
}

/** Finds a school by its name as people type it. An unknown or ambiguous name is an error, with suggestions. */
export function schoolFinder<T extends Named>(schools: readonly T[]): (name: string) => T {
  const spelled = schools.map((school) => ({ school, tiers: spellingsOf(school) }));
  const found = new Map<string, T>();

  function find(name: string): T {
    const key = keyOf(name);
    const named = (tier: number) => spelled.filter(({ tiers }) => key && tiers[tier]?.includes(key));
    // A name in another script has no key.
    const exact = spelled.filter(({ school }) => school.name === name);
    const [match, ...rivals] = [exact, named(0), named(1), named(2)].find(({ length }) => length > 0) ?? [];
    if (match && rivals.length === 0) return match.school;
    if (match) throw new InputError(`"${name}" is ambiguous: it could be ${either([match, ...rivals])}.`);

    const gapTo = (spelling: string) => (key.length > 2 && spelling.includes(key) ? 1 : distance(key, spelling));
    const near = spelled
      .map(({ school, tiers }) => ({ school, gap: Math.min(...tiers.flat().map(gapTo)) }))
      .filter(({ gap }) => key && gap <= Math.max(1, key.length / 3))
      .sort((a, b) => a.gap - b.gap)
      .slice(0, MOST_SUGGESTIONS);
    throw new InputError(`no school is called "${name}".${near.length > 0 ? ` Did you mean ${either(near)}?` : ""}`);
  }

  return (name) => {
    const school = found.get(name) ?? find(name);
    found.set(name, school);
    return school;
  };
}

function either(matches: readonly { school: Named }[]): string {
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(matches.map(({ school }) => school.name));
}
