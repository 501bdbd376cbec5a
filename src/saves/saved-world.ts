import { clamp } from "../engine/math.js";
import type { Calendar } from "../rules/calendar.js";
import type { WorldSettings } from "../rules/settings.js";
import { DEFAULT_WEATHER, PHASES, type Weather } from "../rules/weather.js";
import { LIMITS } from "../scenario/limits.js";
import { type Dated, HOUNDED, likelyPlayerAge, readCalendar, readDay, readSeason, SKY } from "./calendar.js";
import { readGround, type SavedGround } from "./ground.js";
import { thingCounter } from "./limits.js";
import {
  every,
  fields,
  flagAt,
  LEAF,
  type LuaTable,
  leaves,
  numberAt,
  type Selection,
  stringAt,
  tableAt,
} from "./lua/values.js";
import { readSaveTable } from "./read-table.js";
import { type Region, readSandstorm, regionsSelection } from "./sandstorm.js";
import { notASave, SaveError } from "./save-error.js";
import { readThings, type SavedThing, thingsSelection } from "./saved-things.js";
import { OVERRIDES, readSettings } from "./settings.js";

export type { SavedThing };

/**
 * All that Emberwatch takes from a save, as plain data that can be posted between workers. The reader gives every
 * part; a program that makes up a world may leave out the optional ones.
 */
export interface SavedWorld {
  readonly caves: boolean;
  /** As the game's clock shows it. */
  readonly day: number;
  readonly weather: Weather;
  readonly calendar?: Calendar;
  /** Those that are not at their default. */
  readonly settings?: WorldSettings;
  /** In days. A save does not hold it, so this is the likeliest. */
  readonly playerAge?: number;
  /** How many are active. */
  readonly mods?: number;
  readonly ground: SavedGround | undefined;
  /** Where the sandstorm blows in summer. */
  readonly sandstorm?: readonly Region[];
  readonly things: readonly SavedThing[];
  /** Sentences about whatever had to be assumed. */
  readonly notes: readonly string[];
}

/** Nothing outside this selection is ever built, which is what keeps personal data out of every output. */
function worldSelection(): Selection {
  const count = thingCounter();
  return fields({
    ents: thingsSelection(),
    playerinfo: LEAF,
    mods: every(fields(leaves("active")), count),
    world_network: fields({ persistdata: SKY }),
    map: fields({
      ...leaves("prefab", "width", "height", "tiles", "tiledata"),
      world_tile_map: every(LEAF, count),
      topology: fields({ overrides: OVERRIDES, nodes: regionsSelection() }),
      persistdata: fields({
        ...leaves("seasonmanager", "clock"),
        hounded: HOUNDED,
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
  if (!state && (root.has("playerinfo") || persisted?.has("seasonmanager") || persisted?.has("clock"))) {
    throw new SaveError(
      "single-player",
      "This is a save of single-player Don't Starve. Only worlds of Don't Starve Together can be read.",
    );
  }
  if (!map || !ents) throw notASave("it holds no map with things on it. Worlds are the files named with ten digits");

  const sky = tableAt(tableAt(root, "world_network"), "persistdata");
  const dated = { sky, state, hounded: tableAt(persisted, "hounded") };
  const topology = tableAt(map, "topology");
  const settings = readSettings(tableAt(topology, "overrides"), tableAt(tableAt(sky, "seasons"), "lengths"));
  const [day, weather, ground] = [readDay(dated), readWeather(dated), readGround(map)];

  const notes: string[] = [];
  if (!state) {
    notes.push(
      `The world is fresh from generation and has no clock yet; it is taken as day ${day} of ${weather.season}.`,
    );
  } else if (!readSeason(dated)) notes.push("Its season is not one of the four; autumn stands in.");
  if (!ground) notes.push("The save does not hold all of its ground, so all ground is taken as plain land.");
  return {
    caves: map.get("prefab") === "cave",
    day,
    weather,
    calendar: readCalendar(dated, settings),
    settings,
    playerAge: likelyPlayerAge(dated, settings),
    mods: countActive(tableAt(root, "mods")),
    ground,
    sandstorm: readSandstorm(tableAt(topology, "nodes")),
    things: readThings(ents, notes),
    notes,
  };
}

const countActive = (mods: LuaTable | undefined): number =>
  [...(mods?.values() ?? [])].filter((mod) => mod instanceof Map && flagAt(mod, "active")).length;

function readWeather(dated: Dated): Weather {
  const { state } = dated;
  const rate = flagAt(state, "israining") ? (numberAt(state, "precipitationrate") ?? 0) : 0;
  return {
    ...DEFAULT_WEATHER,
    season: readSeason(dated) ?? DEFAULT_WEATHER.season,
    phase: PHASES.find((phase) => phase === stringAt(state, "phase")) ?? DEFAULT_WEATHER.phase,
    temperature: clamp(
      numberAt(state, "temperature") ?? DEFAULT_WEATHER.temperature,
      -LIMITS.magnitude,
      LIMITS.magnitude,
    ),
    rain: clamp(rate, 0, 1),
  };
}
