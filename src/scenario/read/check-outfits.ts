import { FIGURES } from "../../catalog/figures.js";
import { gearCatalog } from "../../catalog/gear.js";
import { displayName, isPlaceable } from "../../catalog/names.js";
import type { StartingItem } from "../belongings.js";
import type { Placement, Scenario } from "../scenario.js";
import { thingsInGrid } from "../size.js";
import type { Draft } from "./conform.js";
import { type Faults, grouped, type Path } from "./faults.js";

/** An entry of `wears` or `carries`, and where it is. */
interface Listed extends Draft<StartingItem> {
  readonly worn: boolean;
  readonly path: Path;
}

function placementsOf({ entities = [], timeline = [] }: Draft<Scenario>): [Draft<Placement>, Path][] {
  const placements: [Draft<Placement>, Path][] = [];
  for (const [index, entity] of entities.entries()) if (entity) placements.push([entity, ["entities", index]]);
  for (const [index, step] of timeline.entries())
    if (step?.do === "spawn") placements.push([step, ["timeline", index]]);
  return placements;
}

function itemsOf(placement: Draft<Placement>, path: Path): Listed[] {
  if (!placement.wears && !placement.carries) return [];
  return (["wears", "carries"] as const).flatMap((key) =>
    (placement[key] ?? []).map((entry, index) => ({
      ...(typeof entry === "string" ? { prefab: entry } : entry),
      worn: key === "wears",
      path: [...path, key, index],
    })),
  );
}

/** The ids that are given to what players start with, and where. */
export function idsOfBelongings(scenario: Draft<Scenario>): [id: string, path: Path][] {
  return placementsOf(scenario)
    .flatMap(([placement, path]) => itemsOf(placement, path))
    .flatMap(({ id, path }) => (id === undefined ? [] : [[id, [...path, "id"]] as [string, Path]]));
}

/** Adds a fault for gear that cannot be had as it is written. What a user's own prefab can do, only a run can tell. */
export function checkOutfits(scenario: Draft<Scenario>, ownPrefabs: readonly string[], faults: Faults): void {
  const builtIn = (prefab: string | undefined): prefab is string =>
    prefab !== undefined && isPlaceable(prefab) && !ownPrefabs.includes(prefab);
  for (const [placement, path] of placementsOf(scenario)) {
    const { prefab, fuel, wetness, getsWet } = placement;
    if (builtIn(prefab) && fuel !== undefined && gearCatalog.get(prefab)?.fueled) checkFuel(prefab, fuel, path, faults);
    if (wetness !== undefined && !getsWet && !faults.hasWithin([...path, "getsWet"])) {
      faults.add([...path, "wetness"], '"wetness" needs "getsWet: true": without it a player is always dry.');
    }
    const items = itemsOf(placement, path);
    if (items[0] && builtIn(prefab) && prefab !== "player") {
      faults.add(items[0].path.slice(0, -1), `Only a player wears and carries things, not ${named(prefab)}.`, "key");
      continue;
    }
    const slots = new Map<string, string>();
    for (const item of items) {
      if (item.id !== undefined && thingsInGrid(placement) > 1) {
        faults.add([...item.path, "id"], "An id names one thing, but each player of this grid has such an item.");
      }
      if (!builtIn(item.prefab)) continue;
      const objection = item.worn ? whyNotWorn(item.prefab, slots) : whyNotCarried(item.prefab);
      if (objection) faults.add(item.path, objection);
      else if (item.fuel !== undefined) checkFuel(item.prefab, item.fuel, item.path, faults);
    }
  }
}

const named = (prefab: string) => `"${prefab}" (${displayName(prefab)})`;

const isItem = (prefab: string) => FIGURES.get(prefab)?.item === true || prefab === "portablefirepit_item";

function whyNotCarried(prefab: string): string | undefined {
  return isItem(prefab) ? undefined : `${named(prefab)} is not an item, so it cannot be carried.`;
}

/** Takes a slot of `slots` for the item if it can. */
function whyNotWorn(prefab: string, slots: Map<string, string>): string | undefined {
  const slot = gearCatalog.get(prefab)?.slot;
  if (slot === undefined) {
    return `${named(prefab)} has no slot, so it cannot be worn here.${isItem(prefab) ? ' List it under "carries".' : ""}`;
  }
  const other = slots.get(slot);
  if (other !== undefined)
    return `${named(prefab)} needs the ${slot} slot, which "${other}" has. List one under "carries".`;
  slots.set(slot, prefab);
  return undefined;
}

function checkFuel(prefab: string, fuel: number, path: Path, faults: Faults): void {
  const most = gearCatalog.get(prefab)?.fueled?.max;
  if (most === undefined) faults.add([...path, "fuel"], `${named(prefab)} has no fuel and does not wear out.`);
  else if (fuel > most) {
    faults.add([...path, "fuel"], `${named(prefab)} holds at most ${grouped(most)} fuel, not ${grouped(fuel)}.`);
  }
}
