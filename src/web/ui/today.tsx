import type { Simulation } from "../../engine/simulation.js";
import { todayIn } from "../model/year.js";

/** The day, the season and the weather of a world that has a calendar. */
export function Today({ world }: { world: Simulation }) {
  const today = todayIn(world);
  if (!today) return null;
  return (
    <p class="today card">
      <b>{today.date}</b> <span>{today.weather}</span>
    </p>
  );
}
