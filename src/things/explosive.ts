import type { Blast } from "../catalog/thing.js";
import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Handlers } from "../engine/events.js";
import { countOf } from "../engine/stack.js";
import { Burnable } from "../fire/burnable.js";
import { Fueled } from "../fuel/fueled.js";
import { Workable } from "../play/workable.js";
import { Health } from "../survival/health.js";
import { Container } from "./container.js";
import { makeStump } from "./growth.js";
import { blowsToBreak, isStandingTree, Sturdiness } from "./sturdiness.js";

/** Explodes where it would burn down, as hard as its stack is high. */
export class Explosive extends Component {
  static readonly key: string = "emberwatch:explosive";
  static readonly handlers: Handlers<Explosive> = { onburnt: (self) => self.#explode() };

  blast: Blast = Object.freeze({ range: 0, damage: 0, work: 0 });

  /** A listener may remove it in the middle of its explosion. */
  get #source(): Entity | undefined {
    return this.entity.isValid ? this.entity : undefined;
  }

  #explode(): void {
    const { entity, world } = this;
    const { range, damage, work, ignites } = this.blast;
    const count = countOf(entity);
    const blows = Math.floor(work * count);
    // The list is made first, so what this explosion spills is not in it.
    for (const other of world.near(entity, range, (near) => near !== entity && !near.givenTags.has("INLIMBO"))) {
      if (other.isValid && blows > 0) strike(other, blows);
      other.find(Health)?.attack(damage * count, this.#source);
      if (ignites && !other.has(Fueled)) other.find(Burnable)?.ignite({ source: this.#source });
    }
  }
}

function strike(thing: Entity, blows: number): void {
  const workable = thing.find(Workable);
  const needed = workable?.workLeft ?? blowsToBreak(thing);
  if (needed === undefined) return;
  const taken = workable ? blows : thing.add(Sturdiness).blowsTaken + blows;
  if (!workable) thing.get(Sturdiness).blowsTaken = taken;
  thing.find(Container)?.spill();
  if (taken >= needed && thing.isValid) thing.emit("ondestroyed", { cause: "explosion" });
  if (workable?.attached) workable.workedBy(undefined, blows);
  else if (taken >= needed && thing.isValid) breakUp(thing);
}

function breakUp(thing: Entity): void {
  if (!isStandingTree(thing)) {
    thing.remove();
    return;
  }
  // A tree that was burning goes out as it falls, so that its stump burns for a stump's time.
  thing.get(Burnable).extinguish(0);
  if (thing.isValid) makeStump(thing, thing.find(Sturdiness)?.stage);
}
