import type { PollKind } from "../season/polls.ts";

export interface PollName {
  /** For a column head. */
  short: string;
  full: string;
}

const REAL: Record<PollKind, PollName> = {
  ap: { short: "AP", full: "AP poll" },
  coaches: { short: "Coaches", full: "Coaches poll" },
  committee: { short: "CFP", full: "playoff committee" },
};

/** The demo's polls are simulated, and must not be taken for the real ones. */
const SIMULATED: Record<PollKind, PollName> = {
  ap: { short: "Bots", full: "Robot Writers poll" },
  coaches: { short: "Droids", full: "Droid Coaches poll" },
  committee: { short: "Mock", full: "mock committee" },
};

export function pollName({ isDemo }: { isDemo: boolean }, kind: PollKind): PollName {
  return (isDemo ? SIMULATED : REAL)[kind];
}
