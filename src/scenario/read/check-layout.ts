import type { GroundPatch } from "../../rules/turf.js";
import { LIMITS } from "../limits.js";
import type { Placement } from "../scenario.js";
import { thingsInGrid } from "../size.js";
import type { Draft } from "./conform.js";
import { type Faults, grouped, type Path } from "./faults.js";
import { spellTag } from "./tag-names.js";

/** Fills in the spacing and spells the tags and the stage; adds a fault if the grid cannot be laid out. */
export function checkPlacement(placement: Draft<Placement>, path: Path, faults: Faults): void {
  if (placement.tags) placement.tags = placement.tags.map((tag) => tag && spellTag(tag));
  if (typeof placement.stage === "string") placement.stage = spellStage(placement.stage);
  if (placement.roams) placement.roams = spellTag(placement.roams);
  const { id, at = [], grid } = placement;
  if (grid === undefined) return;
  placement.spacing ??= 1;
  const { spacing } = placement;
  const things = thingsInGrid(placement);
  if (id !== undefined && things > 1) {
    faults.add([...path, "id"], `An id names one thing, but this grid has ${grouped(things)}. Place that one apart.`);
  }
  const reach = Math.max(...grid.map((side = 1, axis) => (at[axis] ?? 0) + (side - 1) * spacing));
  if (reach > LIMITS.coordinate && things <= LIMITS.things) {
    const limit = grouped(LIMITS.coordinate);
    faults.add([...path, "grid"], `This grid reaches ${grouped(reach)}; coordinates must be within ±${limit}.`);
  }
}

const spellStage = (typed: string) => (/^\d{1,9}$/.test(typed) ? Number(typed) : typed.toLowerCase());

export function checkGroundPatch({ from, to }: Draft<GroundPatch>, path: Path, faults: Faults): void {
  if (from?.some((start = 0, axis) => start >= (to?.[axis] ?? Infinity))) {
    faults.add([...path, "to"], 'This rectangle is empty: "to" must be greater than "from" in both x and z.');
  }
}
