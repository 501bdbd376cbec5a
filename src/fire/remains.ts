import type { Amounts } from "../catalog/thing.js";
import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Point } from "../engine/math.js";
import type { Simulation } from "../engine/simulation.js";
import { countOf, setCount } from "../engine/stack.js";
import { isOpenWater } from "./deck.js";

/** On a world's root, it has things leave their drops. Without it they leave only ash: `world.root.add(Loot)`. */
export class Loot extends Component {
  static readonly key: string = "emberwatch:loot";
}

/** Marks what a fire left, so that it can be told from what was there before. */
export class FireMade extends Component {
  static readonly key: string = "emberwatch:firemade";
}

/** Spawns something that a fire leaves. Ash is lost on open water. */
export function leave(world: Simulation, prefab: string, { x, z }: Point): Entity | undefined {
  if (prefab === "ash" && isOpenWater(world, { x, z })) return undefined;
  const left = world.spawn(prefab, { x, z });
  if (!left.isValid) return undefined;
  left.add(FireMade);
  return left;
}

/** One ash for each item of a stack. */
export function leaveAsh(burnt: Entity): void {
  const { world } = burnt;
  const count = Math.min(countOf(burnt), Math.ceil(world.tuning.drops.mostAsh));
  const ash = count > 0 ? leave(world, "ash", burnt) : undefined;
  if (ash) setCount(ash, count);
}

/** Draws how many of each there are, and leaves them one by one, if the world has `Loot`. */
export function leaveDrops(owner: Entity, drops: Amounts, place: () => Point = () => owner): Entity[] {
  if (!owner.world.root.has(Loot)) return [];
  return Object.entries(drops).flatMap(([prefab, mean]) => {
    const count = Math.floor(mean) + Number(owner.random() < mean % 1);
    return Array.from({ length: count }, () => leave(owner.world, prefab, place()) ?? []).flat();
  });
}

/** A tree's drops fall to one side of it, and each rolls clear of the trunk. */
export function scatterDrops(tree: Entity, drops: Amounts, trunkRadius: number): void {
  const { treeOffset, itemRadius } = tree.world.tuning.drops;
  const centre = stepFrom(tree, treeOffset, tree.random());
  leaveDrops(tree, drops, () => stepFrom(centre, trunkRadius + itemRadius, tree.random()));
}

const HALVINGS = 6;

/** Turns a small angle by its series and doubles it, because `Math.sin` is not the same on every machine. */
function stepFrom({ x, z }: Point, distance: number, turns: number): Point {
  const angle = (2 * Math.PI * turns) / (1 << HALVINGS);
  let sin = angle - (angle * angle * angle) / 6;
  let cos = Math.sqrt(1 - sin * sin);
  for (let i = 0; i < HALVINGS; i++) [cos, sin] = [cos * cos - sin * sin, 2 * sin * cos];
  return { x: x + distance * cos, z: z + distance * sin };
}
