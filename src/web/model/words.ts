import { TICKS_PER_SECOND } from "../../engine/clock.js";
import type { WorldEvent } from "../../engine/events.js";
import { eventText } from "../../report/event-wording.js";
import { clockTime } from "../../report/format.js";
import { type RunEvent, UNLISTED } from "../../scenario/run-scenario.js";

/** A length of time, as in "42 s" or "3 min 5 s". */
export function lasting(seconds: number): string {
  const whole = Math.ceil(seconds);
  if (whole < 90) return `${whole} s`;
  return `${Math.floor(whole / 60)} min${whole % 60 === 0 ? "" : ` ${whole % 60} s`}`;
}

/** A moment, to the second. */
export const clockAt = (tick: number): string => clockTime(Math.floor(tick / TICKS_PER_SECOND));

/** An event as a sentence, unless it is too slight to tell. */
export function wordsFor({ entity, name, payload }: WorldEvent): string | undefined {
  if (UNLISTED.has(name)) return undefined;
  const words = eventText(name, payload as RunEvent["data"]);
  return words === name ? undefined : `${entity.id === 0 ? "The world" : "It"} ${words}`;
}
