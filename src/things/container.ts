import { whole } from "../engine/checks.js";
import { Component, isLive } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Handlers } from "../engine/events.js";
import type { Simulation } from "../engine/simulation.js";
import { setCount } from "../engine/stack.js";
import { Propagator } from "../fire/spread/propagator.js";
import type { Held } from "../rules/held.js";

const NOTHING: readonly Held[] = Object.freeze([]);

/** Holds stacks as plain data. They become entities only when they spill, so nothing in the world can reach them. */
export class Container extends Component {
  static readonly key: string = "emberwatch:container";
  static readonly handlers: Handlers<Container> = {
    onburnt: (self) => (self.spills ? self.spill() : self.hold(NOTHING)),
  };

  /** Whether its contents fall out when it burns down. Otherwise they are destroyed with it. */
  spills = false;
  #contents = NOTHING;

  /** Assigning them is `hold`. */
  get contents(): readonly Held[] {
    return this.#contents;
  }
  set contents(value: readonly Held[]) {
    if (isLive(this)) this.hold(value);
    else this.#contents = value;
  }

  /** Takes these in place of what it held. */
  hold(contents: readonly Held[]): void {
    this.guard("hold");
    if (contents.length === 0 && this.contents.length === 0) return;
    this.#contents = frozenCopy(contents, this.world);
    this.emitLocal("contentschanged");
  }

  /** Puts each stack on the ground at its own spot, unlit, and returns them. */
  spill(): Entity[] {
    const { contents, entity } = this;
    this.hold(NOTHING);
    return contents.map((held) => setDown(held, entity));
  }
}

/** On a spilled item for as long as it takes no heat. */
export class Spilled extends Component {
  static readonly key: string = "emberwatch:spilled";

  override onAdd(): void {
    this.entity.get(Propagator).acceptsHeat = false;
    this.after(this.world.tuning.spill.grace, this.settle);
  }

  /** @internal */
  settle(): void {
    const propagator = this.entity.find(Propagator);
    if (propagator) propagator.acceptsHeat = true;
    this.entity.removeComponent(Spilled);
  }
}

/** It throws on an unknown prefab now, and not in the middle of a fire. */
function frozenCopy(contents: readonly Held[], world: Simulation): readonly Held[] {
  if (contents.length === 0) return NOTHING;
  const copyOf = ({ prefab, stack = 1, holds }: Held): Held => {
    world.definitions.blueprint(prefab);
    whole("A stack", stack, 1);
    return Object.freeze(holds?.length ? { prefab, stack, holds: frozenCopy(holds, world) } : { prefab, stack });
  };
  return Object.freeze(contents.map(copyOf));
}

function setDown({ prefab, stack = 1, holds }: Held, { world, x, z }: Entity): Entity {
  const item = world.spawn(prefab, { x, z });
  setCount(item, stack);
  if (holds && item.isValid) item.add(Container).hold(holds);
  if (item.find(Propagator)?.acceptsHeat) item.add(Spilled);
  return item;
}
