import { DAY_LENGTH } from "../rules/measures.js";
import type { SavedWorld } from "../saves/saved-world.js";
import { type Placement, SCENARIO_VERSION, type Scenario } from "../scenario/scenario.js";
import { SANDSTORM_TAG } from "../weather/hazards/wildfires.js";
import { startingWeather } from "../weather/year/start.js";
import { type Base, type BaseOptions, mergeTuning, thingsAt, tuningOf } from "./base.js";
import { BASE_TAG } from "./clusters.js";
import { baseOfSave } from "./from-save.js";
import { OBSTACLE } from "./placement.js";
import { distance } from "./points.js";
import { isInSandstorm } from "./shelters.js";
import { wildfireChanceOf } from "./wildfires.js";

export interface ExportOptions {
  /** Lets the year go on, with a resident at home, instead of holding the weather as it is. */
  readonly calendar?: boolean | undefined;
}

const KEY = `Things tagged "${BASE_TAG}" make up the base; an ${OBSTACLE} stands for a thing from a mod.`;

/** A base as an ordinary scenario of one day. Unless it has the calendar, nothing happens in it. */
export function scenarioOfBase(base: Base, { calendar }: ExportOptions = {}): Scenario {
  const { name, ground, roll, mods } = base;
  return {
    version: SCENARIO_VERSION,
    name,
    duration: DAY_LENGTH,
    seed: 1,
    ...(roll !== undefined && { roll }),
    sampleEvery: 10,
    ...(mods && { mods }),
    ground,
    timeline: base.chores ?? [],
    ...(calendar ? throughTheYear(base) : heldStill(base)),
  };
}

type Setting = Pick<Scenario, "description" | "world" | "tuning" | "entities" | "watch">;

/** Settings need a calendar, so what they make of wildfires goes into the tuning. */
function heldStill(base: Base): Setting {
  const chance = wildfireChanceOf(base);
  const isTuned = chance === tuningOf(base).wildfire.chance;
  const tuning = isTuned ? base.tuning : mergeTuning(base.tuning, { wildfire: { chance } });
  const aboutChance = isTuned ? "" : " The chance of a wildfire is the one that the world's settings give.";
  return {
    description: `${KEY} Nothing here starts a fire: add an ignite step, or ask for the risk of a wildfire.${aboutChance}`,
    world: { ...base.weather, ...(base.loot && { loot: true }) },
    ...(tuning && { tuning }),
    entities: base.things,
    watch: ["world.burning", "world.burnt"],
  };
}

function throughTheYear(base: Base): Setting {
  const { calendar = { season: base.weather.season }, settings, loot, tuning } = base;
  return {
    description: `${KEY} The year goes on, and wildfires, lightning and hounds come to the resident.`,
    world: {
      ...startingWeather(calendar, settings ?? {}, tuningOf(base)),
      calendar,
      ...(settings && { settings }),
      ...(loot && { loot }),
    },
    ...(tuning && { tuning }),
    entities: [...base.things, residentOf(base)],
    watch: ["world.day", "world.season", "world.temperature", "world.burning", "world.burnt"],
  };
}

/** At the structure nearest to the centre. */
function residentOf(base: Base): Placement {
  const { centre, playerAge } = base;
  const [home] = thingsAt(base, base.structures).sort((a, b) => distance(a.at, centre) - distance(b.at, centre));
  return {
    prefab: "resident",
    at: home?.at ?? centre,
    ...(playerAge !== undefined && { age: playerAge }),
    ...(home && isInSandstorm(home) && { tags: [SANDSTORM_TAG] }),
  };
}

/** A base of a save as a scenario. Throws a `SaveError` if there is no such base. */
export const baseScenario = (world: SavedWorld, baseNumber = 1, options: BaseOptions & ExportOptions = {}): Scenario =>
  scenarioOfBase(baseOfSave(world, baseNumber, options), options);
