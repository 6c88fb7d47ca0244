/** In whole percents, and never 0% or 100%: no number of runs or rating can show that something is sure. */
export function formatChance(chance: number): string {
  if (chance < 0.01) return "<1%";
  if (chance > 0.99) return ">99%";
  return `${Math.round(100 * chance)}%`;
}
