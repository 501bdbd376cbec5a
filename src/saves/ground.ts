import { LOOKS, type Look } from "../rules/looks.js";
import { TURFS, type Turf } from "../rules/turf.js";
import { fromBase64 } from "./containers/bytes.js";
import { type LuaTable, numberAt, stringAt, tableAt } from "./lua/values.js";

const HEADER_SIZE = 9;

/** The world's tiles, row by row. */
export interface SavedGround {
  readonly width: number;
  readonly height: number;
  /** Indexes into `TURFS`. Land of any other kind is `grass`. */
  readonly turfs: Uint8Array;
  /** Indexes into `LOOKS`, which tell those other kinds apart. */
  readonly looks?: Uint8Array;
}

/** The ids in saves from before each had its own table of them. */
const OLD_IDS: readonly (readonly [name: string, id: number])[] = [
  ...Object.entries({ IMPASSABLE: 1, ROAD: 2, ROCKY: 3, DIRT: 4, SAVANNA: 5, FOREST: 7, MARSH: 8, WOODFLOOR: 10 }),
  ...Object.entries({ CARPET: 11, CHECKER: 12, MUD: 17, BRICK: 18, DECIDUOUS: 30, DESERT_DIRT: 31, SCALE: 32 }),
  ...Object.entries({ PEBBLEBEACH: 42, METEOR: 43, SHELLBEACH: 44, FARMING_SOIL: 47, INVALID: 255 }),
  ...Array.from({ length: 47 }, (_, i) => ["OCEAN_", 201 + i] as const),
];

const LOOK_BY_NAME: readonly (readonly [RegExp, Look])[] = [
  [/^SAVANNA$/, "savanna"],
  [/^(DIRT|DESERT_DIRT|MUD)$/, "dirt"],
  [/^(ROCKY|CAVE|UNDERROCK)$/, "rock"],
  [/^MARSH$/, "marsh"],
  [/^DECIDUOUS$/, "birch"],
  [/BEACH$|^MONKEY_GROUND$/, "beach"],
  [/^(METEOR|RIFT_MOON)$/, "lunar"],
  [/^FARMING_SOIL$/, "soil"],
  [/^ROAD$/, "road"],
  [/^(WOODFLOOR|MONKEY_DOCK)$/, "planks"],
  [/^(CARPET2?|BEARD_RUG)$/, "carpet"],
  [/^CHECKER$/, "checker"],
  [/^(BRICK|TILES|TRIM|MOSAIC|COTL|ARCHIVE)/, "brick"],
];

/** The ground of a save's `map`, or `undefined` if it does not hold all of its tiles. */
export function readGround(map: LuaTable): SavedGround | undefined {
  const width = Math.floor(numberAt(map, "width") ?? 0);
  const height = Math.floor(numberAt(map, "height") ?? 0);
  const tiles = fromBase64(stringAt(map, "tiles") ?? "", "its ground").subarray(HEADER_SIZE);
  if (width < 1 || height < 1 || tiles.length < 2 * width * height) return undefined;

  const wideIds = map.has("tiledata");
  const turfById = new Uint8Array(2 ** 16).fill(TURFS.indexOf("grass"));
  const lookById = new Uint8Array(2 ** 16).fill(LOOKS.indexOf("plain"));
  for (const [name, id] of (wideIds && tableAt(map, "world_tile_map")) || OLD_IDS) {
    if (typeof id !== "number") continue;
    turfById[id] = TURFS.indexOf(turfNamed(String(name)));
    lookById[id] = LOOKS.indexOf(lookNamed(String(name)));
  }

  const [turfs, looks] = [new Uint8Array(width * height), new Uint8Array(width * height)];
  for (let index = 0; index < turfs.length; index++) {
    const id = (tiles[2 * index] ?? 0) + (wideIds ? 256 * (tiles[2 * index + 1] ?? 0) : 0);
    turfs[index] = turfById[id] ?? 0;
    looks[index] = lookById[id] ?? 0;
  }
  return { width, height, turfs, looks };
}

function turfNamed(name: string): Turf {
  if (name === "SCALE") return "scale";
  if (name === "FOREST") return "forest";
  if (name === "IMPASSABLE" || name === "INVALID") return "void";
  return name.startsWith("OCEAN_") ? "ocean" : "grass";
}

const lookNamed = (name: string): Look => LOOK_BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? "plain";
