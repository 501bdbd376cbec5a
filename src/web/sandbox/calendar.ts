import type { Season } from "../../rules/weather.js";
import type { Scenario } from "../../scenario/scenario.js";
import { snap } from "../model/building.js";
import { layoutOf } from "../model/layout.js";
import { withCalendar, withoutCalendar } from "../model/year.js";
import type { Sandbox } from "./sandbox.js";

/** A world has a calendar from its first tick or never, so the scene as it stands is begun again. */
function beginAgain(sandbox: Sandbox, change: (layout: Scenario) => Scenario): void {
  if (!sandbox.isReady()) return;
  const { paused, panel, tool, save } = sandbox.state;
  try {
    sandbox.open({ scenario: change(layoutOf(sandbox.session)), paused, view: sandbox.scene.view });
    sandbox.set({ panel, tool, ...(save && { save }), reshaped: true });
  } catch (error) {
    sandbox.complain(error);
  }
}

/** Starts the year: on the first day of a season, or else on the day of the save or in the season that it is. */
export function startCalendar(sandbox: Sandbox, season?: Season): void {
  const { world, scene, state, session } = sandbox;
  const saved = state.save?.model;
  const settings = session.work.scenario.world.settings ?? saved?.settings;
  const calendar = (season ? undefined : saved?.calendar) ?? { season: season ?? world.weather.season };
  const year = { calendar, ...(settings && { settings }), ...(saved?.playerAge && { playerAge: saved.playerAge }) };
  const home = saved ? { x: saved.centre[0], z: saved.centre[1] } : scene.view;
  beginAgain(sandbox, (layout) => withCalendar(layout, year, snap(home)));
}

export function stopCalendar(sandbox: Sandbox): void {
  beginAgain(sandbox, (layout) => withoutCalendar(layout, sandbox.world));
}
