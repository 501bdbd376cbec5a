import type { ComponentType } from "./component.js";
import type { Entity } from "./entity.js";
import type { Callback } from "./events.js";
import { didYouMean } from "./nearest-name.js";
import { hashText } from "./random.js";
import type { SnapshotTools } from "./snapshot/tools.js";

/** How to make one kind of entity. */
export interface Prefab {
  readonly name: string;
  readonly tags?: readonly string[];
  /** Adds and sets up the components. It runs on spawning, not on restore. */
  build?(entity: Entity): void;
}

/** Your own code, which a snapshot names but cannot hold. Pass the same to `new World` and `World.restore`. */
export interface Definitions {
  /** One with a built-in prefab's name takes its place. */
  readonly prefabs?: readonly Prefab[] | undefined;
  readonly components?: readonly ComponentType[] | undefined;
  /** Listeners, timers and component callbacks come back after a restore by the name that they have here. */
  readonly callbacks?: Readonly<Record<string, Callback>> | undefined;
  /** For `emberwatch/core`. The `World` of `emberwatch` has every kit already. */
  readonly kits?: readonly Kit[] | undefined;
}

/** A part of Emberwatch that the `World` of `emberwatch/core` has only when it is given it. */
export interface Kit extends Pick<Definitions, "prefabs" | "components" | "callbacks"> {
  /** @internal */
  readonly snapshots?: SnapshotTools;
}

/** What a kind of world knows without being told. */
export interface BuiltIns {
  readonly prefabs: Pick<ReadonlyMap<string, Prefab>, "get" | "keys">;
  /** @internal */
  readonly snapshots: SnapshotTools;
  /** Follows the error for an unknown prefab. */
  readonly advice?: string;
  readonly components: readonly ComponentType[];
  readonly callbacks: Readonly<Record<string, Callback>>;
}

/** A prefab with what every entity made from it shares. */
export interface Blueprint {
  readonly prefab: Prefab;
  readonly tags: ReadonlySet<string>;
  readonly nameHash: number;
}

/** One world's prefabs, components and callbacks, by name. */
export class Registry {
  /** Whether any component that is not built in derives tags. */
  hasOwnTags = false;
  readonly builtIns: BuiltIns;
  readonly #blueprints = new Map<string, Blueprint>();
  readonly #components = new Map<string, ComponentType>();
  readonly #callbacks: ReadonlyMap<string, Callback>;
  readonly #callbackNames: ReadonlyMap<Callback, string>;

  constructor(builtIns: BuiltIns, own: Definitions) {
    this.builtIns = builtIns;
    for (const prefab of own.prefabs ?? []) this.#addBlueprint(prefab);
    for (const type of [...builtIns.components, ...(own.components ?? [])]) this.registerComponent(type);
    this.#callbacks = new Map(Object.entries({ ...builtIns.callbacks, ...own.callbacks }));
    this.#callbackNames = new Map([...this.#callbacks].map(([name, callback]) => [callback, name]));
  }

  blueprint(prefab: string | Prefab): Blueprint {
    if (typeof prefab !== "string") return blueprintOf(prefab);
    const known = this.#blueprints.get(prefab);
    if (known) return known;
    const builtIn = this.builtIns.prefabs.get(prefab);
    if (builtIn) return this.#addBlueprint(builtIn);
    const names = [...this.#blueprints.keys(), ...this.builtIns.prefabs.keys()];
    throw new RangeError(`Unknown prefab "${prefab}".${didYouMean(prefab, names)}${this.builtIns.advice ?? ""}`);
  }

  prefabNamed(name: string): Prefab | undefined {
    return this.#blueprints.get(name)?.prefab ?? this.builtIns.prefabs.get(name);
  }

  registerComponent(type: ComponentType): void {
    const known = this.#components.get(type.key);
    if (known === type) return;
    if (typeof type.key !== "string") throw new TypeError(`The component ${type.name} needs a static "key".`);
    if (known && !Object.hasOwn(type, "key")) {
      throw new TypeError(`The component ${type.name} needs a static "key" of its own, to be told from ${known.name}.`);
    }
    if (known) throw new TypeError(`The components ${known.name} and ${type.name} share the key "${type.key}".`);
    this.#components.set(type.key, type);
    this.hasOwnTags ||= type.prototype.derivedTags !== undefined && !this.isBuiltIn(type);
  }

  isBuiltIn(type: ComponentType): boolean {
    return this.builtIns.components.includes(type);
  }

  component(key: string): ComponentType | undefined {
    return this.#components.get(key);
  }

  callback(name: string): Callback | undefined {
    return this.#callbacks.get(name);
  }

  nameOf(callback: Callback): string | undefined {
    return this.#callbackNames.get(callback);
  }

  #addBlueprint(prefab: Prefab): Blueprint {
    const blueprint = blueprintOf(prefab);
    this.#blueprints.set(prefab.name, blueprint);
    return blueprint;
  }
}

const blueprints = new WeakMap<Prefab, Blueprint>();

function blueprintOf(prefab: Prefab): Blueprint {
  let blueprint = blueprints.get(prefab);
  if (!blueprint) {
    blueprint = { prefab, tags: new Set(prefab.tags), nameHash: hashText(prefab.name) };
    blueprints.set(prefab, blueprint);
  }
  return blueprint;
}
