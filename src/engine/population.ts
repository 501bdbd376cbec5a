import type { ComponentType } from "./component.js";
import type { Entity } from "./entity.js";
import { extrasOf } from "./extras.js";
import type { Grid } from "./grid.js";
import { Query } from "./queries.js";

/** The entities of a world, and the ways to look them up. It keeps the grid in step too. */
export class Population {
  /** In order of id. */
  readonly byId = new Map<number, Entity>();
  readonly byName = new Map<string, Entity>();
  nextId = 1;
  /** Counts the times that anything has moved or had its tags replaced. While it and `nextId` stand, a search by tag finds nothing new. */
  stirrings = 0;
  readonly #tagsGiven = new Set<string>();
  /** Those for which `mayHaveTag` has said no. */
  readonly #tagsDenied = new Set<string>();
  /** By prefab. Most of its entities share the first one's tags, which have been noted. */
  readonly #tallies = new Map<string, { count: number; readonly firstTags: ReadonlySet<string> }>();
  /** Those that have been asked for, under each of their types. */
  #queries: Map<ComponentType, Query[]> | undefined = undefined;
  readonly #grid: Grid;
  readonly #onFirstTag: () => void;

  /** `onFirstTag` is called when an answer of `mayHaveTag` turns true. */
  constructor(grid: Grid, onFirstTag: () => void) {
    this.#onFirstTag = onFirstTag;
    this.#grid = grid;
  }

  add(entity: Entity): void {
    this.#grid.insert(entity);
    entity.world.touch(entity);
    this.byId.set(entity.id, entity);
    const { prefab, tagSet } = entity;
    const tally = this.#tallies.get(prefab);
    if (tally?.firstTags !== tagSet) this.noteTags(tagSet);
    if (tally !== undefined) tally.count++;
    else this.#tallies.set(prefab, { count: 1, firstTags: tagSet });
  }

  /** `types` are those that the entity had. */
  remove(entity: Entity, types: readonly ComponentType[]): void {
    this.#grid.remove(entity, types);
    entity.world.touch(entity);
    this.byId.delete(entity.id);
    (this.#tallies.get(entity.prefab) as { count: number }).count--;
    this.#dropName(entity);
    if (this.#queries !== undefined) this.#requery(entity, types);
  }

  setName(entity: Entity, name: string | undefined): void {
    this.#dropName(entity);
    extrasOf(entity).name = name;
    entity.world.touch(entity);
    if (name !== undefined) this.byName.set(name, entity);
  }

  noteTags(tags: ReadonlySet<string>): void {
    this.stirrings++;
    for (const tag of tags) {
      this.#tagsGiven.add(tag);
      if (this.#tagsDenied.delete(tag)) this.#onFirstTag();
    }
  }

  /** False only if no entity has been given this tag: a cheap way to skip a search. */
  mayHaveTag(tag: string): boolean {
    const given = this.#tagsGiven.has(tag);
    if (!given) this.#tagsDenied.add(tag);
    return given;
  }

  /** `lineage` is that of a component that has come or gone. */
  noteComponent(entity: Entity, lineage: readonly ComponentType[], present: boolean): void {
    if (entity.id === 0) return;
    this.#grid.noteComponent(entity, lineage, present);
    if (this.#queries !== undefined) this.#requery(entity, lineage);
  }

  count(prefab: string): number {
    return this.#tallies.get(prefab)?.count ?? 0;
  }

  /** The entities that have all the types, oldest first. Only the first call for them goes through the world. */
  having(types: readonly ComponentType[]): Entity[] {
    const [first] = types;
    if (first === undefined) return [...this.byId.values()];
    const query = this.#queries?.get(first)?.find((known) => known.isFor(types)) ?? this.#addQuery(types);
    return [...query.members].sort((a, b) => a.id - b.id);
  }

  #addQuery(types: readonly ComponentType[]): Query {
    const query = new Query(types);
    for (const entity of this.byId.values()) query.consider(entity);
    this.#queries ??= new Map();
    for (const type of new Set(types)) this.#queries.set(type, [...(this.#queries.get(type) ?? []), query]);
    return query;
  }

  #requery(entity: Entity, types: readonly ComponentType[]): void {
    for (const type of types) {
      const queries = this.#queries?.get(type);
      if (queries !== undefined) for (const query of queries) query.consider(entity);
    }
  }

  #dropName(entity: Entity): void {
    if (entity.name !== undefined && this.byName.get(entity.name) === entity) this.byName.delete(entity.name);
  }
}
