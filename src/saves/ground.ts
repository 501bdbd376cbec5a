import { TURFS, type Turf } from "../rules/turf.js";
import { fromBase64 } from "./containers/bytes.js";
import { type LuaTable, numberAt, stringAt, tableAt } from "./lua/values.js";

const HEADER_SIZE = 9;

/** The world's tiles, row by row, each as an index into `TURFS`. Land of any other kind is `grass`. */
export interface SavedGround {
  readonly width: number;
  readonly height: number;
  readonly turfs: Uint8Array;
}

/** The ground of a save's `map`, or `undefined` if it does not hold all of its tiles. */
export function readGround(map: LuaTable): SavedGround | undefined {
  const width = Math.floor(numberAt(map, "width") ?? 0);
  const height = Math.floor(numberAt(map, "height") ?? 0);
  const tiles = fromBase64(stringAt(map, "tiles") ?? "", "its ground").subarray(HEADER_SIZE);
  if (width < 1 || height < 1 || tiles.length < 2 * width * height) return undefined;

  const wideIds = map.has("tiledata");
  const turfById = new Uint8Array(2 ** 16).fill(TURFS.indexOf("grass"));
  const names = wideIds ? tableAt(map, "world_tile_map") : undefined;
  if (names) {
    for (const [name, id] of names) if (typeof id === "number") turfById[id] = TURFS.indexOf(turfNamed(String(name)));
  } else {
    for (let id = 0; id < 256; id++) turfById[id] = TURFS.indexOf(turfNumbered(id));
  }

  const turfs = new Uint8Array(width * height);
  for (let index = 0; index < turfs.length; index++) {
    const high = wideIds ? (tiles[2 * index + 1] ?? 0) : 0;
    turfs[index] = turfById[(tiles[2 * index] ?? 0) + 256 * high] ?? 0;
  }
  return { width, height, turfs };
}

function turfNamed(name: string): Turf {
  if (name === "SCALE") return "scale";
  if (name === "FOREST") return "forest";
  if (name === "IMPASSABLE" || name === "INVALID") return "void";
  return name.startsWith("OCEAN_") ? "ocean" : "grass";
}

function turfNumbered(id: number): Turf {
  if (id === 32) return "scale";
  if (id === 7) return "forest";
  if (id === 1 || id === 255) return "void";
  return id >= 201 && id <= 247 ? "ocean" : "grass";
}
