import { clamp } from "../engine/math.js";
import { printable } from "../engine/printable.js";
import { DEFAULT_WEATHER, PHASES, SEASONS, type Weather } from "../rules/weather.js";
import { LIMITS } from "../scenario/limits.js";
import { readGround, type SavedGround } from "./ground.js";
import { thingCounter } from "./limits.js";
import { fields, flagAt, LEAF, type LuaTable, numberAt, type Selection, stringAt, tableAt } from "./lua/values.js";
import { readSaveTable } from "./read-table.js";
import { notASave, SaveError } from "./save-error.js";

/** One thing in a save. State that the save does not give is absent. */
export interface SavedThing {
  readonly prefab: string;
  readonly at: readonly [x: number, z: number];
  readonly fuel?: number;
  readonly on?: boolean;
  readonly burnt?: boolean;
  readonly stump?: boolean;
  readonly withered?: boolean;
  /** Seconds of a flingomatic's protection that are left. */
  readonly protectedFor?: number;
  readonly queuedCharcoal?: boolean;
}

/** All that Emberwatch takes from a save, as plain data that can be posted between workers. */
export interface SavedWorld {
  readonly caves: boolean;
  /** As the game's clock shows it. */
  readonly day: number;
  readonly weather: Weather;
  readonly ground: SavedGround | undefined;
  readonly things: readonly SavedThing[];
  /** Sentences about whatever had to be assumed. */
  readonly notes: readonly string[];
}

const leaves = (...keys: string[]) => Object.fromEntries(keys.map((key) => [key, LEAF]));

const THING = fields({
  ...leaves("x", "z"),
  data: fields({
    ...leaves("burnt", "stump", "queued_charcoal"),
    fueled: fields(leaves("fuel")),
    machine: fields(leaves("ison")),
    witherable: fields(leaves("withered", "protect_time_remaining")),
  }),
});

/** Nothing outside this selection is ever built, which is what keeps personal data out of every output. */
function worldSelection(): Selection {
  const count = thingCounter();
  const each = (inner: Selection): Selection => {
    return () => {
      count();
      return inner;
    };
  };
  return fields({
    ents: each(each(THING)),
    playerinfo: LEAF,
    map: fields({
      ...leaves("prefab", "width", "height", "tiles", "tiledata"),
      world_tile_map: each(LEAF),
      persistdata: fields({
        ...leaves("seasonmanager", "clock"),
        worldstate: fields(leaves("season", "phase", "cycles", "temperature", "israining", "precipitationrate")),
      }),
    }),
  });
}

/** Reads one save file, in any wrapper but a zip. Throws a `SaveError`. */
export function readWorld(file: Uint8Array): SavedWorld {
  const root = readSaveTable(file, worldSelection());
  const map = tableAt(root, "map");
  const ents = tableAt(root, "ents");
  const persisted = tableAt(map, "persistdata");
  const state = tableAt(persisted, "worldstate");
  if (!state && (root.has("playerinfo") || persisted?.size)) {
    throw new SaveError(
      "single-player",
      "This is a save of single-player Don't Starve. Only worlds of Don't Starve Together can be read.",
    );
  }
  if (!map || !ents) throw notASave("it holds no map with things on it. Worlds are the files named with ten digits");

  const notes: string[] = [];
  const weather = readWeather(state);
  const ground = readGround(map);
  if (!state) notes.push("The world is fresh from generation and has no clock yet; it is taken as day 1 of autumn.");
  else if (state.get("season") !== weather.season) notes.push("Its season is not one of the four; autumn stands in.");
  if (!ground) notes.push("The save does not hold all of its ground, so all ground is taken as plain land.");
  const day = Math.max(0, Math.floor(numberAt(state, "cycles") ?? 0)) + 1;
  return { caves: map.get("prefab") === "cave", day, weather, ground, things: readThings(ents, notes), notes };
}

function readWeather(state: LuaTable | undefined): Weather {
  const rate = flagAt(state, "israining") ? (numberAt(state, "precipitationrate") ?? 0) : 0;
  return {
    ...DEFAULT_WEATHER,
    season: SEASONS.find((season) => season === stringAt(state, "season")) ?? DEFAULT_WEATHER.season,
    phase: PHASES.find((phase) => phase === stringAt(state, "phase")) ?? DEFAULT_WEATHER.phase,
    temperature: clamp(
      numberAt(state, "temperature") ?? DEFAULT_WEATHER.temperature,
      -LIMITS.magnitude,
      LIMITS.magnitude,
    ),
    rain: clamp(rate, 0, 1),
  };
}

/** Some fifty times as far out as the edge of a real map, and well inside what a scenario may hold. */
const FARTHEST = LIMITS.coordinate / 2;

/** Sorted by prefab, since the order of a Lua table's keys means nothing and must not sway a run. */
function readThings(ents: LuaTable, notes: string[]): SavedThing[] {
  const things: SavedThing[] = [];
  let placeless = 0;
  for (const key of [...ents.keys()].sort()) {
    // A mod may name a prefab after the account that owns it.
    const prefab = printable(String(key)).replace(/KU_[\w-]+/g, "account");
    for (const entry of tableAt(ents, key)?.values() ?? []) {
      if (!(entry instanceof Map)) continue;
      const x = numberAt(entry, "x") ?? Infinity;
      const z = numberAt(entry, "z") ?? Infinity;
      if (Math.abs(x) > FARTHEST || Math.abs(z) > FARTHEST) placeless++;
      else things.push({ prefab, at: [x, z], ...readState(tableAt(entry, "data")) });
    }
  }
  if (placeless > 0) notes.push(`Things with no position on the map are left out: ${placeless}.`);
  return things;
}

function readState(data: LuaTable | undefined): Partial<SavedThing> | undefined {
  if (!data?.size) return undefined;
  const fuel = numberAt(tableAt(data, "fueled"), "fuel");
  const machine = tableAt(data, "machine");
  const plant = tableAt(data, "witherable");
  const protectedFor = numberAt(plant, "protect_time_remaining") ?? 0;
  return {
    ...(fuel !== undefined && { fuel: Math.max(0, fuel) }),
    ...(machine && { on: flagAt(machine, "ison") }),
    ...(flagAt(data, "burnt") && { burnt: true }),
    ...(flagAt(data, "stump") && { stump: true }),
    ...(flagAt(plant, "withered") && { withered: true }),
    ...(protectedFor > 0 && { protectedFor }),
    ...(flagAt(data, "queued_charcoal") && { queuedCharcoal: true }),
  };
}
