import type { ComponentType } from "./component.js";
import type { Entity } from "./entity.js";

/** An entity, then its component of each of the types. */
export type Match<Types extends readonly ComponentType[]> = [
  entity: Entity,
  ...components: { [I in keyof Types]: Types[I] extends ComponentType<infer C> ? C : never },
];

/** The entities that have all of some types. Once made, it is kept up to date. */
export class Query {
  readonly members = new Set<Entity>();

  constructor(readonly types: readonly ComponentType[]) {}

  isFor(types: readonly ComponentType[]): boolean {
    return types.length === this.types.length && types.every((type, i) => type === this.types[i]);
  }

  consider(entity: Entity): void {
    if (this.types.every((type) => entity.has(type))) this.members.add(entity);
    else this.members.delete(entity);
  }
}
