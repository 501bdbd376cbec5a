import { entryOf, isBurnable, isGameThing, isTree, isWitherable } from "../catalog/questions.js";
import type { Held } from "../rules/held.js";
import { DAY_LENGTH } from "../rules/measures.js";
import { DEFAULT_TUNING, type Tuning, type TuningOverrides } from "../rules/tuning.js";
import type { SavedThing } from "../saves/saved-world.js";
import { LIMITS } from "../scenario/limits.js";
import type { Placement } from "../scenario/scenario.js";
import { mergeTuning } from "./base.js";
import { FLINGOMATIC } from "./clusters.js";
import { countItems } from "./counts.js";
import { CRYSTALEYEZER, EYE, ROD } from "./shelters.js";

/** Stands in for a mod's thing, so that its place stays taken. */
export const OBSTACLE = "obstacle";
const MOD_TAG = "modded";

/** The id of the `number`th obstacle, which tells the prefab that it stands for. */
export const obstacleId = (prefab: string, number: number): string =>
  `${/^\w{1,60}$/.test(prefab) ? prefab : OBSTACLE}-${number}`;

/** The mod's prefab that an obstacle stands for, if it does. */
export const moddedPrefabOf = ({ prefab, id = OBSTACLE, tags }: Placement): string | undefined =>
  prefab === OBSTACLE && tags?.includes(MOD_TAG) ? id.replace(/-\d+$/, "") : undefined;

/** Bundles inside more bundles than this are laid side by side, as a scenario nests only so deep. */
const DEEPEST = 8;
const LARGEST_TANK = 1e6;
/** What a mod's crop is taken to yield. */
const ANY_CROP = "seeds";

function tankOf(prefab: string, { hearths, flingomatic }: Tuning): number | undefined {
  if (prefab === FLINGOMATIC) return flingomatic.maxFuel;
  return Object.hasOwn(hearths, prefab) ? hearths[prefab as keyof typeof hearths].maxFuel : undefined;
}

/** Tuning under which each kind of thing holds the most fuel that one was saved with. A mod can enlarge a tank. */
export function tanksFor(things: readonly SavedThing[]): TuningOverrides | undefined {
  const fullest = new Map<string, number>();
  for (const { prefab, fuel } of things) {
    if (fuel !== undefined && fuel > (fullest.get(prefab) ?? tankOf(prefab, DEFAULT_TUNING) ?? Infinity)) {
      fullest.set(prefab, Math.min(Math.ceil(fuel), LARGEST_TANK));
    }
  }
  return [...fullest]
    .map(
      ([prefab, maxFuel]): TuningOverrides =>
        prefab === FLINGOMATIC ? { flingomatic: { maxFuel } } : { hearths: { [prefab]: { maxFuel } } },
    )
    .reduce(mergeTuning, undefined);
}

/** A saved thing as a scenario has it, with only the state that its prefab has here: a hat's wear is saved as fuel too. */
export function placementOf(thing: SavedThing, tuning: Tuning): Placement {
  const { prefab, at } = thing;
  if (!isGameThing(prefab)) return { prefab: OBSTACLE, at, tags: [MOD_TAG] };
  const tags = [...(thing.hasRod ? [ROD.tag] : []), ...(thing.rare ? ["fireimmune"] : [])];
  const state = thing.burnt && isBurnable(prefab) ? { burnt: true } : { ...growthOf(thing), ...contentsOf(thing) };
  return { prefab, at, ...machineryOf(thing, tuning), ...state, ...(tags.length > 0 && { tags }) };
}

function machineryOf({ prefab, fuel, on, queuedCharcoal, charge }: SavedThing, tuning: Tuning): Partial<Placement> {
  if (prefab === ROD.prefab) return charge ? { charge: Math.min(charge, tuning.lightning.rodCharge) } : {};
  const tank = tankOf(prefab, tuning);
  if (tank === undefined) return {};
  const filled = fuel !== undefined && { fuel: Math.min(fuel, tank) };
  if (prefab === FLINGOMATIC) return { ...filled, ...(on !== undefined && { on: on && fuel !== 0 }) };
  return { ...filled, ...(queuedCharcoal && { queuedCharcoal }) };
}

function growthOf(thing: SavedThing): Partial<Placement> {
  const { prefab, stump, stage, health } = thing;
  const entry = entryOf(prefab) ?? {};
  const isStage = typeof stage === "string" || (stage !== undefined && Number.isSafeInteger(stage) && stage > 0);
  const crop = prefab.endsWith("_farmplot") ? thing.crop : undefined;
  return {
    ...(stump && isBurnable(prefab) && { stump }),
    ...(isStage && (entry.stages || isTree(prefab)) && { stage }),
    ...(crop && { crop: { prefab: isGameThing(crop.prefab) ? crop.prefab : ANY_CROP, ripe: crop.ripe } }),
    ...(crop ? witheringOf(crop) : isWitherable(prefab) && witheringOf(thing)),
    ...(health !== undefined &&
      entry.health !== undefined &&
      entry.kind !== "creature" && { health: Math.min(health, LIMITS.magnitude) }),
  };
}

function witheringOf(plant: Pick<SavedThing, "withered" | "protectedFor" | "fertilized">): Partial<Placement> {
  const { withered, protectedFor, fertilized } = plant;
  return {
    ...(withered && { withered }),
    ...(protectedFor && { protectedFor: Math.min(protectedFor, DAY_LENGTH) }),
    ...(fertilized && { fertilized }),
  };
}

function contentsOf({ prefab, stack, holds, carries = [], making, hasEye }: SavedThing): Partial<Placement> {
  const inside = holds ?? (making ? [{ prefab: making }] : []);
  const held = heldOf([...(hasEye && prefab === CRYSTALEYEZER ? [{ prefab: EYE }] : []), ...inside, ...carries], 1);
  return { ...(stack && entryOf(prefab)?.item && { stack }), ...(held.length > 0 && { holds: held }) };
}

/** Mods' items are left out. */
function heldOf(stacks: readonly Held[], depth: number): Held[] {
  const flat = depth >= DEEPEST || stacks.length > LIMITS.slots;
  const slots: readonly Held[] = flat
    ? Object.entries(countItems(stacks)).map(([prefab, count]) => ({
        prefab,
        stack: Math.min(count, LIMITS.magnitude),
      }))
    : stacks;
  return slots
    .filter(({ prefab }) => isGameThing(prefab))
    .map(({ holds = [], ...stack }) => {
      const inner = holds.length > 0 ? heldOf(holds, depth + 1) : [];
      return inner.length > 0 ? { ...stack, holds: inner } : stack;
    });
}
