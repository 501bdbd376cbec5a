import { tuningOf } from "../../base/base.js";
import type { Site } from "../../base/site.js";
import { TILE } from "../../rules/measures.js";

/** What the figures take for granted, in sentences for the player, the weightiest first. */
export function assumptionsOf(site: Site): string[] {
  const { radius, chance, period, temperature } = tuningOf(site).wildfire;
  const air = `${Math.round(site.weather.temperature)}°`;
  return [
    "The odds are for one wildfire that nobody fights. It burns until it is out, and nobody refuels anything.",
    `A summer can bring many: on a dry day above ${temperature}°, each player has a ${Math.round(100 * chance)}% chance of one every ${period} s.`,
    `It starts by the game's rule, within about ${Math.round(radius / TILE)} tiles of a player who stands at a random one of the base's structures.`,
    site.outOfSeason
      ? `The weather is moved on to a dry summer day at ${air}, and plants that no running flingomatic waters are withered.`
      : `It stays a dry summer day at ${air}, and plants start withered or watered as they are now.`,
    "Loss counts the base's structures alike, without what is in them.",
    "Creatures, mods' things and things that burn by special rules neither burn nor carry fire.",
    ...(site.distantFlingomatics > 0
      ? [`Flingomatics too far from this base to take part are left out: ${site.distantFlingomatics}.`]
      : []),
  ];
}
