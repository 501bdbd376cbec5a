import { thingCounter } from "./limits.js";
import { every, fields, LEAF, type LuaTable, numberAt, type Selection, tableAt } from "./lua/values.js";

/** A part of the map, by its corners in order. */
export type Region = readonly (readonly [x: number, z: number])[];

/** What is read of `map.topology.nodes`. */
export function regionsSelection(): Selection {
  const count = thingCounter();
  return every(fields({ tags: every(LEAF, count), poly: every(every(LEAF, count), count) }), count);
}

/** The regions over which the sandstorm blows in summer. */
export function readSandstorm(nodes: LuaTable | undefined): Region[] {
  return tablesIn(nodes)
    .filter((node) => [...(tableAt(node, "tags")?.values() ?? [])].includes("sandstorm"))
    .map((node) => tablesIn(tableAt(node, "poly")).flatMap(readCorner))
    .filter((corners) => corners.length >= 3);
}

const tablesIn = (list: LuaTable | undefined): LuaTable[] =>
  [...(list?.values() ?? [])].filter((entry) => entry instanceof Map);

function readCorner(corner: LuaTable): Region {
  const [x, z] = [numberAt(corner, 1), numberAt(corner, 2)];
  return x === undefined || z === undefined ? [] : [[x, z]];
}

/** Whether a place is inside a region: a ray from it crosses the edge an odd number of times. */
export function isInRegion([x, z]: readonly [number, number], corners: Region): boolean {
  let inside = false;
  for (const [index, [ax, az]] of corners.entries()) {
    const [bx, bz] = corners.at(index - 1) ?? [ax, az];
    if (az > z !== bz > z && x < ax + ((z - az) * (bx - ax)) / (bz - az)) inside = !inside;
  }
  return inside;
}
