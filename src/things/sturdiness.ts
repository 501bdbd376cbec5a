import type { Stage } from "../catalog/thing.js";
import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import { atLevel } from "../engine/math.js";
import { Burnable } from "../fire/burnable.js";
import { figuresOf } from "./figures.js";

const SIZES = ["short", "normal", "tall"];
const NORMAL = 2;

/** What explosions need to know of a thing that has been struck, or of a tree that is not of normal size. */
export class Sturdiness extends Component {
  static readonly key: string = "emberwatch:sturdiness";

  blowsTaken = 0;
  stage: Stage | undefined = undefined;
}

/** From 1 for short to 3 for tall. Any other stage counts as normal. */
function sizeOf(stage: Stage | undefined): number {
  if (typeof stage === "number") return stage >= 1 && stage <= SIZES.length ? stage : NORMAL;
  return SIZES.indexOf(stage ?? "") + 1 || NORMAL;
}

export function sizeTree(tree: Entity, stage: Stage): void {
  if (sizeOf(stage) !== NORMAL) tree.add(Sturdiness).stage = stage;
}

/** Such prefabs as `evergreen_tall` and `evergreen_stump` say in their names what they are. */
const formInName = ({ prefab }: Entity) => prefab.slice(prefab.lastIndexOf("_") + 1);

export function isStandingTree(entity: Entity): boolean {
  const { givenTags } = entity;
  const stump = givenTags.has("stump") || formInName(entity) === "stump";
  return givenTags.has("tree") && !stump && entity.find(Burnable)?.burnt === false;
}

/** The blows of its tool that break, fell or dig up a whole one. Undefined if none do. */
export function blowsToBreak(entity: Entity): number | undefined {
  const { givenTags, prefab, world } = entity;
  const burnable = entity.find(Burnable);
  if (burnable?.burnt) return 1;
  if (isStandingTree(entity)) {
    const { blows, luneBlows } = world.tuning.felling;
    const size = sizeOf(entity.find(Sturdiness)?.stage ?? formInName(entity));
    return atLevel(prefab.startsWith("moon_tree") ? luneBlows : blows, size);
  }
  const { blows, health } = figuresOf(entity);
  const rooted = burnable && health === undefined && (givenTags.has("plant") || givenTags.has("tree"));
  return blows ?? (rooted && !givenTags.has("item") ? 1 : undefined);
}
