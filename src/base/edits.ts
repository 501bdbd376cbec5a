import { displayName, isBuiltStructure, kindOf } from "../catalog/questions.js";
import type { Placement } from "../scenario/scenario.js";
import { type Base, indexesOf, thingsAt } from "./base.js";
import { BASE_TAG, FLINGOMATIC } from "./clusters.js";
import type { Position } from "./points.js";
import { gridCorner, tileAround } from "./tiles.js";
import { choresToRun, type Span } from "./upkeep.js";

/** One of a base's things, by what and where it is. */
export interface ThingAt {
  readonly prefab: string;
  readonly at: Position;
}

/** Something that a player could do to a base, as plain data. */
export type Edit = Readonly<
  | { do: "build"; prefab: string; at: Position }
  | { do: "remove"; thing: ThingAt }
  | { do: "move"; thing: ThingAt; to: Position }
  | { do: "replace"; thing: ThingAt; prefab: string }
  | { do: "floor"; at: Position }
  | { do: "switch"; thing: ThingAt; on: boolean }
  | { do: "fill"; thing: ThingAt }
  | { do: "keepRunning"; thing: ThingAt; spans: readonly Span[] }
>;

export const thingAt = ({ prefab, at }: ThingAt): ThingAt => ({ prefab, at });

export const findThing = ({ things }: Base, { prefab, at }: ThingAt): Placement | undefined =>
  things.find((thing) => thing.prefab === prefab && thing.at[0] === at[0] && thing.at[1] === at[1]);

/** The base as it is after some edits, in order. Throws a `RangeError` if one names a thing that is not there. */
export const edited = (base: Base, edits: readonly Edit[]): Base => edits.reduce(withEdit, base);

function withEdit(base: Base, edit: Edit): Base {
  if (edit.do === "build") return withNew(base, edit.prefab, edit.at);
  if (edit.do === "floor")
    return { ...base, ground: [...base.ground, { turf: "scale", ...tileAround(edit.at, gridCorner(base.ground)) }] };
  const thing = findThing(base, edit.thing);
  if (!thing) throw new RangeError(`There is no ${displayName(edit.thing.prefab)} at ${edit.thing.at.join(", ")}.`);
  const { fuel, ...full } = thing;
  switch (edit.do) {
    case "remove":
      return swapped(withoutChores(base, thing), thing, undefined);
    case "move":
      return swapped(base, thing, { ...thing, at: edit.to });
    case "replace":
      return swapped(base, thing, { ...thing, prefab: edit.prefab });
    case "switch":
      return swapped(withoutChores(base, thing), thing, { ...thing, on: edit.on && fuel !== 0 });
    case "fill":
      return swapped(base, thing, full);
    case "keepRunning": {
      const id = thing.id ?? freeId(base);
      const chores = [...(withoutChores(base, thing).chores ?? []), ...choresToRun(base, id, edit.spans)];
      return { ...swapped(base, thing, { id, ...thing }), chores };
    }
  }
}

function withNew(base: Base, prefab: string, at: Position): Base {
  const index = base.things.length;
  const [structure, wall] = [isBuiltStructure(prefab), kindOf(prefab) === "wall"];
  const tagged = (structure || wall) && thingsAt(base, base.structures).some(({ tags }) => tags?.includes(BASE_TAG));
  return {
    ...base,
    things: [...base.things, { prefab, at, ...(tagged && { tags: [BASE_TAG] }) }],
    structures: structure ? [...base.structures, index] : base.structures,
    walls: wall ? [...base.walls, index] : base.walls,
  };
}

/** With `next` in the place of `thing`, or without it. */
function swapped(base: Base, thing: Placement, next: Placement | undefined): Base {
  if (next) return { ...base, things: base.things.with(base.things.indexOf(thing), next) };
  const things = base.things.filter((other) => other !== thing);
  const among = (indexes: readonly number[]) => indexesOf(things, thingsAt(base, indexes));
  return { ...base, things, structures: among(base.structures), walls: among(base.walls) };
}

const withoutChores = (base: Base, { id }: Placement): Base =>
  base.chores ? { ...base, chores: base.chores.filter(({ target }) => target !== id) } : base;

function freeId({ things }: Base): string {
  const taken = new Set(things.map(({ id }) => id));
  let number = things.filter(({ prefab, id }) => prefab === FLINGOMATIC && id !== undefined).length + 1;
  while (taken.has(`flingomatic${number}`)) number++;
  return `flingomatic${number}`;
}
