import type { Base } from "../../base/base.js";
import type { Point } from "../../engine/math.js";
import type { Simulation } from "../../engine/simulation.js";
import type { Calendar } from "../../rules/calendar.js";
import { checkScenario } from "../../scenario/read/check-scenario.js";
import type { Scenario } from "../../scenario/scenario.js";
import { Sky } from "../../weather/sky.js";

const RESIDENT = "resident";

export type Year = Pick<Base, "settings" | "playerAge"> & { readonly calendar: Calendar };

/**
 * The same things under a calendar. Hazards come only to someone, so a scene with nobody gets a resident at `home`.
 * @throws ScenarioError if the settings leave no such season.
 */
export function withCalendar(layout: Scenario, { calendar, settings, playerAge }: Year, home: Point): Scenario {
  const isLivedIn = layout.entities.some(({ prefab }) => prefab === "player" || prefab === RESIDENT);
  const resident = { prefab: RESIDENT, at: [home.x, home.z], ...(playerAge !== undefined && { age: playerAge }) };
  const { description: _description, ...rest } = layout;
  return checkScenario({
    ...rest,
    world: { calendar, ...(settings && { settings }), ...(layout.world.loot && { loot: true }) },
    entities: isLivedIn ? layout.entities : [...layout.entities, resident],
    timeline: layout.timeline.filter((step) => step.do !== "weather"),
    watch: [],
  });
}

/** The same things, with the weather held as it is in `world`. */
export function withoutCalendar(layout: Scenario, world: Simulation): Scenario {
  const { description: _description, ...rest } = layout;
  return checkScenario({
    ...rest,
    world: { ...world.weather, ...(layout.world.loot && { loot: true }) },
    entities: layout.entities.filter(({ prefab, id }) => prefab !== RESIDENT || id !== undefined),
    watch: [],
  });
}

/** The date and the weather in words, if the world has a calendar. */
export function todayIn({ root, weather }: Simulation): { date: string; weather: string } | undefined {
  const sky = root.find(Sky);
  if (!sky) return undefined;
  const { day, season, phase, daysLeft, precipitation } = sky.state;
  const outlook = sky.wildfireWatch ? "wildfire weather" : precipitation === "none" ? "dry" : precipitation;
  return {
    date: `Day ${day}, ${season}`,
    weather: [
      `${Math.round(weather.temperature) + 0}°`,
      phase,
      outlook,
      daysLeft === 1 ? "last day" : `${daysLeft} days left`,
    ].join(" · "),
  };
}
