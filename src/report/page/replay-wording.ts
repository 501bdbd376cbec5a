import { dayAt } from "../../analysis/check/almanac.js";
import type { Check } from "../../analysis/check/check-base.js";
import type { FireCause } from "../../rules/game-events.js";
import { counted } from "../format.js";

const STARTS: Record<FireCause, string> = {
  wildfire: "A wildfire starts",
  lightning: "Lightning strikes",
  hounds: "A red hound dies",
};

export interface ReplayMoment {
  readonly seconds: number;
  /** Which of the bad year's fires is shown or awaited. */
  readonly fire: number;
  readonly skipping: boolean;
  readonly done: boolean;
  readonly lost: number;
}

/** What is happening in a replay of a check's bad year. */
export function replayWording({ almanac, badYear }: Check, moment: ReplayMoment) {
  const fires = badYear?.fires ?? [];
  const fire = fires[moment.fire];
  const lost = `${counted(moment.lost, "structure")} lost`;
  const shown = fire && !moment.skipping && `${STARTS[fire.cause]}: fire ${moment.fire + 1} of ${fires.length}`;
  return {
    day: `Day ${dayAt(almanac, moment.seconds)}`,
    event: moment.done ? `The year is over, with ${lost}` : shown || "Quiet days pass",
    lost,
  };
}
