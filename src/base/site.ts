import { resolveTuning } from "../engine/tuning-overrides.js";
import type { Tuning } from "../rules/tuning.js";
import type { Weather } from "../rules/weather.js";
import { SaveError } from "../saves/save-error.js";
import type { SavedWorld } from "../saves/saved-world.js";
import { placesOf } from "../scenario/place.js";
import type { Placement, Scenario } from "../scenario/scenario.js";
import { baseScenario, surroundings } from "./base-scenario.js";
import { baseOf, chooseBase, FLINGOMATIC, findBases, isStructure } from "./bases.js";
import { near, type Position } from "./points.js";
import { canBurn, isWitherable } from "./reach.js";
import { isModelled, type NotModelled, summarizeSave } from "./summary.js";

/** One base on a day when a wildfire can start, as plain data. Its lists of numbers are indexes into `things`. */
export interface Site extends Pick<Scenario, "ground" | "tuning" | "roll"> {
  readonly name: string;
  readonly centre: Position;
  readonly weather: Weather;
  /** Whether the weather and the plants had to be moved on to summer. */
  readonly outOfSeason: boolean;
  /** One placement for each thing. */
  readonly things: readonly Placement[];
  /** The base's standing structures, whether or not they can burn. */
  readonly structures: readonly number[];
  readonly walls: readonly number[];
  /** The scenario's flingomatics that are too far from the base to take any part. */
  readonly distantFlingomatics: number;
  /** Known only from a save. */
  readonly notModelled?: NotModelled;
}

/** The air of a typical day in high summer. */
const HIGH_SUMMER = 95;

const flingomaticsIn = (things: readonly Placement[]) => things.filter(({ prefab }) => prefab === FLINGOMATIC).length;

/** A base of a save; by default the main one. Throws a `SaveError` if there is no such base. */
export function siteOfSave(world: SavedWorld, baseNumber = 1): Site {
  if (world.caves) {
    throw new SaveError("no-base", "This save is of the caves, which have no wildfires. Use the Master folder's.");
  }
  const site = siteOfScenario(baseScenario(world, baseNumber));
  const summary = summarizeSave(world).bases[baseNumber - 1];
  return { ...site, ...(summary && { notModelled: summary.notModelled }) };
}

/** A base among a scenario's starting things. Its timeline, players and clouds play no part. */
export function siteOfScenario(scenario: Scenario, baseNumber = 1): Site {
  const tuning = resolveTuning(scenario.tuning);
  const all = scenario.entities.filter(({ prefab }) => isModelled(prefab)).flatMap(singly);
  const bases = findBases(all);
  // A scenario's pig houses were put there by its author.
  const dwellings = all.filter(({ prefab, burnt }) => isStructure(prefab) && !burnt);
  const base = chooseBase(bases.length === 0 && dwellings.length > 0 ? [baseOf(dwellings)] : bases, baseNumber);
  const things = surroundings(all, base.structures, tuning);
  const indexesOf = (members: readonly Placement[]) => {
    const wanted = new Set(members);
    return things.flatMap((thing, index) => (wanted.has(thing) ? [index] : []));
  };

  const { season, temperature } = scenario.world;
  const outOfSeason = season !== "summer" || temperature <= tuning.wildfire.temperature;
  return {
    name: scenario.name ?? `Base ${base.number}`,
    centre: base.centre,
    weather: {
      season: "summer",
      phase: "day",
      temperature: outOfSeason ? HIGH_SUMMER : temperature,
      rain: 0,
      wildfires: false,
    },
    outOfSeason,
    ground: scenario.ground,
    ...(scenario.tuning && { tuning: scenario.tuning }),
    ...(scenario.roll !== undefined && { roll: scenario.roll }),
    things: outOfSeason ? inHighSummer(things, tuning) : things,
    structures: indexesOf(base.structures),
    walls: indexesOf(base.walls),
    distantFlingomatics: flingomaticsIn(all) - flingomaticsIn(things),
  };
}

export const thingsAt = (site: Site, indexes: readonly number[]): Placement[] =>
  indexes.flatMap((index) => site.things[index] ?? []);

/** The structures that a fire could take. */
export const atStake = (site: Site): number[] =>
  site.structures.filter((index) => thingsAt(site, [index]).some(canBurn));

export const isRunning = ({ prefab, on, fuel }: Placement): boolean =>
  prefab === FLINGOMATIC && on !== false && fuel !== 0;

function singly(placement: Placement): Placement[] {
  const { grid, spacing, ...thing } = placement;
  return placesOf(placement).map(({ x, z }) => ({ ...thing, at: [x, z] }));
}

/** By then every plant has withered, unless a running flingomatic waters it. */
function inHighSummer(things: readonly Placement[], { detector, snowball }: Tuning): Placement[] {
  const watered = near(things, things.filter(isRunning), detector.range);
  return things.map((thing) => {
    if (!isWitherable(thing) || thing.burnt) return thing;
    const { withered, protectedFor = snowball.protectionTime, ...plant } = thing;
    return watered.has(thing) ? { ...plant, protectedFor } : { ...plant, withered: true };
  });
}
