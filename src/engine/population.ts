import type { Component, ComponentType } from "./component.js";
import type { Entity } from "./entity.js";

/** The entities of a world, and the ways to look them up other than by place. */
export class Population {
  /** In order of id. */
  readonly byId = new Map<number, Entity>();
  readonly byName = new Map<string, Entity>();
  readonly #counts = new Map<string, number>();
  readonly #typesSeen = new Set<ComponentType>();
  /** Kept only for the types that have been asked for. */
  readonly #byType = new Map<ComponentType, Set<Entity>>();

  add(entity: Entity): void {
    this.byId.set(entity.id, entity);
    this.#counts.set(entity.prefab, this.count(entity.prefab) + 1);
  }

  remove(entity: Entity): void {
    this.byId.delete(entity.id);
    if (entity.name !== undefined && this.byName.get(entity.name) === entity) this.byName.delete(entity.name);
    this.#counts.set(entity.prefab, this.count(entity.prefab) - 1);
    for (const entities of this.#byType.values()) entities.delete(entity);
  }

  setName(entity: Entity, name: string | undefined): void {
    if (entity.name !== undefined && this.byName.get(entity.name) === entity) this.byName.delete(entity.name);
    entity.ensureExtras().name = name;
    if (name !== undefined) this.byName.set(name, entity);
  }

  noteComponent(entity: Entity, type: ComponentType, present: boolean): void {
    if (present) this.#typesSeen.add(type);
    if (this.#byType.size === 0) return;
    if (present) this.#byType.get(type)?.add(entity);
    else this.#byType.get(type)?.delete(entity);
  }

  /** False only if no entity has this component: a cheap way to skip a search. */
  hasHad(type: ComponentType): boolean {
    return this.#typesSeen.has(type);
  }

  count(prefab: string): number {
    return this.#counts.get(prefab) ?? 0;
  }

  all<C extends Component>(type: ComponentType<C>): C[] {
    let entities = this.#byType.get(type);
    if (!entities) {
      entities = new Set();
      for (const entity of this.byId.values()) if (entity.has(type)) entities.add(entity);
      this.#byType.set(type, entities);
    }
    return [...entities].sort((a, b) => a.id - b.id).map((entity) => entity.get(type));
  }
}
