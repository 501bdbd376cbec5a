import { seasonLength, wildfireChance } from "../rules/settings.js";
import { type Base, thingsAt, tuningOf } from "./base.js";
import { near } from "./points.js";
import { canBurn } from "./reach.js";
import { isInSandstorm, SHELTERS, type Shelter, shelteredAmong } from "./shelters.js";

/** Why a whole world has no wildfires: a setting, or else tuning that makes their chance 0. */
export type WildfireBan = "wildfiresNever" | "noSummer" | "noDay" | "alwaysRaining" | "noChance";

const WITHOUT_DAY: readonly unknown[] = ["noday", "onlydusk", "onlynight"];

const chanceAsSet = (base: Base): number => wildfireChance(base.settings ?? {}, tuningOf(base));

export function wildfireBanOf(base: Base): WildfireBan | undefined {
  const { settings = {}, calendar } = base;
  if (settings.wildfires === "never") return "wildfiresNever";
  // A world can be made in a summer that will never come again.
  if (seasonLength("summer", settings) === 0 && calendar?.season !== "summer") return "noSummer";
  if (WITHOUT_DAY.includes(settings.day)) return "noDay";
  if (settings.weather === "always") return "alwaysRaining";
  return chanceAsSet(base) === 0 ? "noChance" : undefined;
}

/** For one player on each try, in the weather for it. */
export const wildfireChanceOf = (base: Base): number => (wildfireBanOf(base) ? 0 : Math.min(1, chanceAsSet(base)));

/** Why no wildfire can start at a base. With `noTinder` there is nothing near it for one to start on. */
export type NoWildfire = WildfireBan | Shelter | "noTinder";

/** For a base where none can start: the world's ban, or else every shelter that covers something there. */
export function whyNoWildfire(base: Base): NoWildfire[] {
  const ban = wildfireBanOf(base);
  if (ban) return [ban];
  const structures = thingsAt(base, base.structures);
  if (structures.length > 0 && structures.every(isInSandstorm)) return ["sandstorm"];
  const exposed = [...structures, ...near(base.things.filter(canBurn), structures, tuningOf(base).wildfire.radius)];
  const sheltered = shelteredAmong(base.things, tuningOf(base));
  const shelters = SHELTERS.filter((shelter) => exposed.some((thing) => sheltered[shelter].has(thing)));
  return shelters.length > 0 ? shelters : ["noTinder"];
}

/** How many of a base's structures each shelter covers, if any. */
export function shelteredStructures(base: Base): Partial<Record<Shelter, number>> {
  const structures = thingsAt(base, base.structures);
  const sheltered = shelteredAmong(base.things, tuningOf(base));
  const counts = SHELTERS.map((shelter) => [shelter, structures.filter((one) => sheltered[shelter].has(one)).length]);
  return Object.fromEntries(counts.filter(([, count]) => count !== 0));
}
