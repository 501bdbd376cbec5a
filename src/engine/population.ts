import type { Component, ComponentType } from "./component.js";
import type { Entity } from "./entity.js";
import { extrasOf } from "./extras.js";
import type { Grid } from "./grid.js";

/** The entities of a world, and the ways to look them up. It keeps the grid in step too. */
export class Population {
  /** In order of id. */
  readonly byId = new Map<number, Entity>();
  readonly byName = new Map<string, Entity>();
  nextId = 1;
  /** For each tag that has been asked about, whether any entity has been given it. */
  readonly #tagsGiven = new Map<string, boolean>();
  readonly #tallies = new Map<string, { count: number }>();
  /** Kept only for the types that have been asked for. */
  #byType: Map<ComponentType, Set<Entity>> | undefined = undefined;
  readonly #grid: Grid;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  add(entity: Entity): void {
    this.#grid.insert(entity);
    this.byId.set(entity.id, entity);
    const tally = this.#tallies.get(entity.prefab);
    if (tally !== undefined) tally.count++;
    else this.#tallies.set(entity.prefab, { count: 1 });
    if (this.#tagsGiven.size > 0) this.noteTags(entity.tagSet);
  }

  /** `types` are those that the entity had. */
  remove(entity: Entity, types: readonly ComponentType[]): void {
    this.#grid.remove(entity, types);
    this.byId.delete(entity.id);
    (this.#tallies.get(entity.prefab) as { count: number }).count--;
    this.#dropName(entity);
    if (this.#byType !== undefined) for (const entities of this.#byType.values()) entities.delete(entity);
  }

  setName(entity: Entity, name: string | undefined): void {
    this.#dropName(entity);
    extrasOf(entity).name = name;
    if (name !== undefined) this.byName.set(name, entity);
  }

  noteTags(tags: ReadonlySet<string>): void {
    for (const tag of this.#tagsGiven.keys()) if (tags.has(tag)) this.#tagsGiven.set(tag, true);
  }

  /** False only if no entity has been given this tag: a cheap way to skip a search. */
  mayHaveTag(tag: string): boolean {
    let given = this.#tagsGiven.get(tag);
    if (given === undefined) {
      given = [...this.byId.values()].some(({ tagSet }) => tagSet.has(tag));
      this.#tagsGiven.set(tag, given);
    }
    return given;
  }

  noteComponent(entity: Entity, type: ComponentType, present: boolean): void {
    if (entity.id === 0) return;
    this.#grid.noteComponent(entity, type, present);
    if (present) this.#byType?.get(type)?.add(entity);
    else this.#byType?.get(type)?.delete(entity);
  }

  count(prefab: string): number {
    return this.#tallies.get(prefab)?.count ?? 0;
  }

  all<C extends Component>(type: ComponentType<C>): C[] {
    this.#byType ??= new Map();
    let entities = this.#byType.get(type);
    if (!entities) {
      entities = new Set();
      for (const entity of this.byId.values()) if (entity.has(type)) entities.add(entity);
      this.#byType.set(type, entities);
    }
    return [...entities].sort((a, b) => a.id - b.id).map((entity) => entity.get(type));
  }

  #dropName(entity: Entity): void {
    if (entity.name !== undefined && this.byName.get(entity.name) === entity) this.byName.delete(entity.name);
  }
}
