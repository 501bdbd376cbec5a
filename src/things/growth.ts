import { type Growth, grown, type Stage, type Thing } from "../catalog/thing.js";
import type { Entity } from "../engine/entity.js";
import { Burnable, type BurnTraits, burnTraits } from "../fire/burnable.js";
import { Propagator } from "../fire/spread/propagator.js";
import { deepFreeze } from "../rules/tuning.js";
import { Health } from "../survival/health.js";
import { figuresOf } from "./figures.js";
import { sizeTree } from "./sturdiness.js";

/** These are ripe, and so can be picked, at just the stages that their figures list. */
const FARMED = /^(farm_plant|weed)_/;

const knownTraits = new WeakMap<Thing, BurnTraits>();

/** How a thing with these figures burns. All that have them share the answer. */
export function traitsOf(thing: Thing): BurnTraits {
  let traits = knownTraits.get(thing);
  if (traits === undefined) {
    const { burnsTo = "nothing", burnTime, flameLevel = 1, wildfireStarter = false, drops, tags, radius = 0 } = thing;
    const loot = drops && { drops: deepFreeze({ ...drops }), ...(tags?.includes("tree") && { trunkRadius: radius }) };
    traits = burnTraits({ burnsTo, burnTime, flameLevel, wildfireStarter, ...loot });
    knownTraits.set(thing, traits);
  }
  return traits;
}

export function giveSpread(entity: Entity, spread: NonNullable<Thing["spread"]>): Propagator {
  return entity.add(Propagator).configure(typeof spread === "string" ? entity.world.tuning.spreads[spread] : spread);
}

const newForms = () => new Map<Thing, Map<string, Thing>>();

/** As `grown`, but made once for a world, since a forest has thousands alike. */
function formOf({ world }: Entity, thing: Thing, growth: Growth): Thing {
  const byThing = world.cache(newForms);
  const forms = byThing.get(thing) ?? new Map<string, Thing>();
  const key = `${growth.stump === true} ${growth.stage}`;
  const form = forms.get(key) ?? grown(thing, growth, world.tuning.stump);
  byThing.set(thing, forms.set(key, form));
  return form;
}

/** Puts a newly made thing at a stage. Returns false if it has no stages. */
export function setStage(entity: Entity, stage: Stage): boolean {
  const thing = figuresOf(entity);
  const isTree = entity.givenTags.has("tree");
  if (isTree) sizeTree(entity, stage);
  if (!thing.stages || !Object.hasOwn(thing.stages, stage)) return isTree || thing.stages !== undefined;
  const form = formOf(entity, thing, { stage });
  const [burnable, health] = [entity.find(Burnable), entity.find(Health)];
  if (burnable) burnable.traits = traitsOf(form);
  if (form.spread && form.spread !== thing.spread) giveSpread(entity, form.spread);
  if (health && form.health) Object.assign(health, { max: form.health, current: form.health });
  if (FARMED.test(entity.prefab)) entity.addTag("pickable");
  return true;
}

/** Turns a tree into its stump, which burns briefly and to ash. */
export function makeStump(tree: Entity, stage?: Stage): void {
  const form = formOf(tree, figuresOf(tree), { stage, stump: true });
  tree.addTag("stump");
  tree.add(Burnable).traits = traitsOf(form);
  giveSpread(tree, form.spread ?? "small");
}
