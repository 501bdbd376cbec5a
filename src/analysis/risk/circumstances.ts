import type { NotModelled } from "../../base/not-modelled.js";
import type { Shelter } from "../../base/shelters.js";
import type { Site } from "../../base/site.js";
import { type NoWildfire, shelteredStructures, whyNoWildfire, wildfireChanceOf } from "../../base/wildfires.js";
import type { Start } from "./starts.js";

/** What the world and the place make of wildfires, and what the figures cannot know. */
export interface Circumstances {
  /** The world's own: for one player on each try, in the weather for it. */
  readonly wildfireChance: number;
  /** Why none can start. Absent when one can. */
  readonly noWildfire?: readonly NoWildfire[];
  /** How many of the base's structures each shelter covers. */
  readonly sheltered: Readonly<Partial<Record<Shelter, number>>>;
  /** How many are active. The figures are those of the game without them. */
  readonly mods: number;
  readonly notModelled?: NotModelled;
}

export function circumstancesOf(site: Site, starts: readonly Start[]): Circumstances {
  return {
    wildfireChance: wildfireChanceOf(site),
    ...(starts.length === 0 && { noWildfire: whyNoWildfire(site) }),
    sheltered: shelteredStructures(site),
    mods: site.mods ?? 0,
    ...(site.notModelled && { notModelled: site.notModelled }),
  };
}
