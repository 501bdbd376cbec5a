import type { Entity } from "../engine/entity.js";
import type { Simulation } from "../engine/simulation.js";

/** Gives an entity a scenario's id, taking it from any that has it now. */
export function giveId(entity: Entity, id: string | undefined): void {
  if (id === undefined || !entity.isValid) return;
  const { world } = entity;
  const holder = world.named(id);
  if (holder) world.setName(holder, undefined);
  world.setName(entity, id);
}

/** The entity that an id, or `#` and a number, stands for now. */
export function findTarget(world: Simulation, target: string): Entity | undefined {
  const entity = target.startsWith("#") ? world.entity(Number(target.slice(1))) : world.named(target);
  return entity === world.root ? undefined : entity;
}
