import { tuningOf } from "../../base/base.js";
import { MOST_IN_A_CONTAINER, MOST_IN_A_PILE } from "../../base/piles.js";
import type { Site } from "../../base/site.js";
import { TILE } from "../../rules/measures.js";
import type { Circumstances } from "./circumstances.js";

/** A sentence if any stacks were joined to others. */
export function stackingAssumed(stacked = 0): string[] {
  const limits = `${MOST_IN_A_PILE} loose items on a tile or ${MOST_IN_A_CONTAINER} stacks in a container`;
  return stacked > 0 ? [`Past ${limits}, the rest burn as part of other stacks: ${stacked} here.`] : [];
}

/** What the figures take for granted, in sentences for the player, the weightiest first. */
export function assumptionsOf(site: Site, { wildfireChance, noWildfire }: Circumstances): string[] {
  const { radius, period, temperature } = tuningOf(site).wildfire;
  const air = `${Math.round(site.weather.temperature)}°`;
  const where = `within about ${Math.round(radius / TILE)} tiles of a player who stands at`;
  if (noWildfire) {
    const others = "This is about wildfires alone. Lightning, red hounds and players can still start a fire.";
    return wildfireChance > 0 ? [others, `A wildfire starts ${where} one of the base's structures.`] : [others];
  }
  return [
    "The odds are for one wildfire that nobody fights. It burns until it is out, and nobody refuels anything.",
    `A summer can bring many: on a dry day above ${temperature}°, each player has a ${Number((100 * wildfireChance).toPrecision(3))}% chance of one every ${period} s.`,
    `It starts by the game's rule, ${where} a random one of the base's structures.`,
    site.outOfSeason
      ? `The weather is moved on to a dry summer day at ${air}, and plants that nothing waters or protects are withered.`
      : `It stays a dry summer day at ${air}, and plants start withered or watered as they are now.`,
    "Items are those in the base's structures and on the ground within 2 tiles of one. Creatures neither catch nor carry fire.",
    ...stackingAssumed(site.stacked),
    ...(site.distantFlingomatics > 0
      ? [`Flingomatics too far from this base to take part are left out: ${site.distantFlingomatics}.`]
      : []),
  ];
}
