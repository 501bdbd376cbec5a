import { type Base, indexesOf, thingsAt } from "../../base/base.js";
import { FLINGOMATIC } from "../../base/clusters.js";
import { withPilesStacked } from "../../base/piles.js";
import { ROD } from "../../base/shelters.js";
import { scenarioOfBase } from "../../base/to-scenario.js";
import { type Calendar, DAY_LENGTH } from "../../rules/calendar.js";
import { seasonLength } from "../../rules/settings.js";
import { SEASONS } from "../../rules/weather.js";
import type { Placement, Scenario } from "../../scenario/scenario.js";
import { sum } from "../risk/losses.js";

/** How a year is lived. */
export interface Living {
  readonly days: number;
  readonly players: number;
  /** The share of wildfires that the players smother before they ignite. */
  readonly smother: number;
}

/** Tags the structures at which a player spends time. */
const POST = "post";

/** A base with no calendar of its own starts on the first day of its season. */
export const calendarOf = ({ calendar, weather }: Base): Calendar => calendar ?? { season: weather.season };

/** In days: 70, unless the world's seasons are set otherwise. */
export const yearLength = ({ settings }: Base): number => sum(SEASONS.map((season) => seasonLength(season, settings)));

/** Nobody lingers at a flingomatic or a rod, so building one does not change where the players walk. */
export function postsOf(base: Base): Placement[] {
  const structures = thingsAt(base, base.structures);
  const lived = structures.filter(({ prefab }) => prefab !== FLINGOMATIC && prefab !== ROD.prefab);
  return lived.length > 0 ? lived : structures;
}

/** One of the years that `checkBase` plays, as an ordinary scenario. Its first entities are the base's things, in order. */
export function yearScenario(base: Base, { days, players, smother }: Living, seed: number): Scenario {
  const scenario = scenarioOfBase(base, { calendar: true });
  const posts = new Set(indexesOf(base.things, postsOf(base)));
  const { things } = withPilesStacked(base.things);
  const resident: Placement = {
    prefab: "resident",
    // It goes to a post at once. Its luck goes by where it is placed, which must not shift as the base is changed.
    at: [0, 0],
    roams: POST,
    ...(smother > 0 && { smothers: smother }),
    ...(base.playerAge !== undefined && { age: base.playerAge }),
  };
  return {
    ...scenario,
    name: `${base.name}: one year`,
    description: `Days at home with nobody fighting fires: ${days}.`,
    duration: days * DAY_LENGTH,
    seed,
    sampleEvery: DAY_LENGTH,
    world: { ...scenario.world, loot: true },
    entities: [
      ...things.map((thing, index) => (posts.has(index) ? { ...thing, tags: [...(thing.tags ?? []), POST] } : thing)),
      ...Array.from({ length: players }, () => resident),
    ],
  };
}
