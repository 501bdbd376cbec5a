export const TICKS_PER_SECOND = 30;

/** The game counts a tick in single precision, so 30 of them are slightly more than a second. */
export const TICK_LENGTH = Math.fround(1 / TICKS_PER_SECOND);

const ROUNDING_SLACK = 0.0001;

/** The tick on which a timer that is set on `tick` for `seconds` fires. */
export function dueTick(tick: number, seconds: number): number {
  return Math.max(tick + 1, Math.ceil((tick * TICK_LENGTH + seconds) / TICK_LENGTH - ROUNDING_SLACK));
}

/** The tick nearest to a time. */
export function tickAt(seconds: number): number {
  return Math.round(seconds * TICKS_PER_SECOND);
}
