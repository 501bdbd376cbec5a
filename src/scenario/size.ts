import type { Scenario } from "./scenario.js";

export function thingsInGrid({ grid }: { grid?: readonly (number | undefined)[] | undefined }): number {
  return (grid?.[0] ?? 1) * (grid?.[1] ?? 1);
}

/** How many things a scenario places, at the start and later. */
export function thingsIn({ entities, timeline }: Scenario): number {
  const placements = [...entities, ...timeline.filter((step) => step.do === "spawn")];
  return placements.reduce((sum, placement) => sum + thingsInGrid(placement), 0);
}
