import { type Base, thingsAt, tuningOf } from "../../../base/base.js";
import { countPrefabs } from "../../../base/counts.js";
import { type Edit, thingAt } from "../../../base/edits.js";
import { distance, PointIndex, type Position } from "../../../base/points.js";
import { canBurn } from "../../../base/reach.js";
import { freePlaces } from "../../../base/spots.js";
import { entryOf, isTree, kindOf, spreadOf } from "../../../catalog/questions.js";
import type { Placement } from "../../../scenario/scenario.js";
import { sum } from "../../risk/losses.js";
import { type Evidence, harmOfLosing, type Proposal } from "../evidence.js";

/** More than this is an afternoon's work, and no longer a fix. */
const MOST_HANDLED = 30;
/** Structures this close to where fire most often gets in are part of the same job. */
const SAME_JOB = 10;
/** Moved plants stand this far from anything else that burns, and from each other. */
const BREAK_WIDTH = 8;
const PLANT_SPACING = 2;

const isTransplantable = ({ prefab }: Placement) => entryOf(prefab)?.plantedFrom?.startsWith("dug_") === true;

/** What a player can pick up, chop or dig, and would: not crops, reeds or anything else that is lost for good. */
function canBeCleared(thing: Placement): boolean {
  const { prefab } = thing;
  const grewFromSeed = kindOf(prefab) === "plant" && /_sapling$|^flower/.test(prefab);
  return canBurn(thing) && (kindOf(prefab) === "item" || isTree(prefab) || isTransplantable(thing) || grewFromSeed);
}

/** Take away what carries fire to the structures, at the place where that costs the most. */
export function proposeFirebreak({ base, fires }: Evidence): Proposal[] {
  const structures = new Set(base.structures);
  const losses = fires
    .flatMap(({ lost }) => lost)
    .map(({ index, via }) => {
      const trail = [index, ...via];
      const carried = trail.findIndex((link) => canBeCleared(base.things[link] as Placement));
      const entry = trail[carried - 1];
      return {
        harm: harmOfLosing(base, index),
        entry: entry !== undefined && structures.has(entry) ? entry : undefined,
      };
    });
  const entries = [...new Set(losses.flatMap(({ entry }) => entry ?? []))]
    .map((index) => ({
      at: (base.things[index] as Placement).at,
      harm: sum(losses.map(({ harm, entry }) => (entry === index ? harm : 0))),
    }))
    .sort((a, b) => b.harm - a.harm);

  const clearable = new PointIndex(base.things.filter(canBeCleared));
  const handled = new Set<Placement>();
  let hope = 0;
  for (const { at, harm } of entries.filter((entry) => distance(entry.at, entries[0]?.at ?? entry.at) <= SAME_JOB)) {
    const carriers = clearable
      .within(at, BREAK_WIDTH)
      .filter((thing) => distance(thing.at, at) <= reachOf(base, thing));
    if (new Set([...handled, ...carriers]).size > MOST_HANDLED) continue;
    for (const thing of carriers) handled.add(thing);
    hope += harm;
  }
  return handled.size > 0 ? [{ remedy: remedyFor(base, [...handled]), hope }] : [];
}

function reachOf(base: Base, { prefab, stage, stump }: Placement): number {
  const spread = spreadOf(prefab, { stage, stump });
  return (typeof spread === "string" ? tuningOf(base).spreads[spread] : spread)?.range[1] ?? 0;
}

function remedyFor(base: Base, things: readonly Placement[]): Proposal["remedy"] {
  const plants = things.filter(isTransplantable);
  const bed = bedFor(base, plants);
  const edits = things.map((thing): Edit => {
    const to = bed?.[plants.indexOf(thing)];
    return to ? { do: "move", thing: thingAt(thing), to } : { do: "remove", thing: thingAt(thing) };
  });
  const [prefab = ""] = Object.keys(countPrefabs(things));
  return { do: bed ? "move" : "clear", prefab, places: things.map(({ at }) => at), edits };
}

/** A square of places for some plants, the nearest from which a fire can reach nothing else. */
function bedFor(base: Base, plants: readonly Placement[]): Position[] | undefined {
  const [first] = plants;
  if (!first) return undefined;
  const side = Math.ceil(Math.sqrt(plants.length));
  const others = new PointIndex([...base.things.filter(canBurn), ...thingsAt(base, base.structures)]);
  const free = new Set(
    freePlaces(base, first.prefab)
      .filter((at) => others.within(at, BREAK_WIDTH).length === 0)
      .map(String),
  );
  const beds = [...free].map((corner) => {
    const [x = 0, z = 0] = corner.split(",").map(Number);
    return plants.map((_, i): Position => [x + (i % side) * PLANT_SPACING, z + Math.floor(i / side) * PLANT_SPACING]);
  });
  const walk = (bed: readonly Position[]) => distance(bed[0] as Position, first.at);
  return beds.filter((bed) => bed.every((at) => free.has(String(at)))).sort((a, b) => walk(a) - walk(b))[0];
}
