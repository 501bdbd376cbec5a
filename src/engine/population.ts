import type { Component, ComponentType } from "./component.js";
import type { Entity } from "./entity.js";

interface Tally {
  count: number;
  /** Those that the prefab's last entity began with. */
  tags: ReadonlySet<string> | undefined;
}

/** The entities of a world, and the ways to look them up other than by place. */
export class Population {
  /** In order of id. */
  readonly byId = new Map<number, Entity>();
  readonly byName = new Map<string, Entity>();
  /** Every tag that has ever been given. One that is not here cannot be found, so a search for it can be skipped. */
  readonly tagsSeen = new Set<string>();
  private readonly tallies = new Map<string, Tally>();
  /** Kept only for the types that have been asked for. */
  private byType: Map<ComponentType, Set<Entity>> | undefined = undefined;

  add(entity: Entity): void {
    this.byId.set(entity.id, entity);
    let tally = this.tallies.get(entity.prefab);
    if (tally === undefined) {
      tally = { count: 0, tags: undefined };
      this.tallies.set(entity.prefab, tally);
    }
    tally.count++;
    if (tally.tags === entity.tagSet) return;
    tally.tags = entity.tagSet;
    this.noteTags(entity.tagSet);
  }

  remove(entity: Entity): void {
    this.byId.delete(entity.id);
    (this.tallies.get(entity.prefab) as Tally).count--;
    if (entity.extras?.name !== undefined) this.dropName(entity);
    if (this.byType !== undefined) for (const entities of this.byType.values()) entities.delete(entity);
  }

  setName(entity: Entity, name: string | undefined): void {
    this.dropName(entity);
    entity.ensureExtras().name = name;
    if (name !== undefined) this.byName.set(name, entity);
  }

  noteTags(tags: ReadonlySet<string>): void {
    for (const tag of tags) this.tagsSeen.add(tag);
  }

  noteComponent(entity: Entity, type: ComponentType, present: boolean): void {
    if (present) this.byType?.get(type)?.add(entity);
    else this.byType?.get(type)?.delete(entity);
  }

  count(prefab: string): number {
    return this.tallies.get(prefab)?.count ?? 0;
  }

  all<C extends Component>(type: ComponentType<C>): C[] {
    this.byType ??= new Map();
    let entities = this.byType.get(type);
    if (!entities) {
      entities = new Set();
      for (const entity of this.byId.values()) if (entity.has(type)) entities.add(entity);
      this.byType.set(type, entities);
    }
    return [...entities].sort((a, b) => a.id - b.id).map((entity) => entity.get(type));
  }

  private dropName(entity: Entity): void {
    if (entity.name !== undefined && this.byName.get(entity.name) === entity) this.byName.delete(entity.name);
  }
}
