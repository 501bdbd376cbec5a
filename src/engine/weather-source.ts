import type { Weather } from "../rules/weather.js";

/** What moves a world's weather by itself. It has its turn in a tick after the timers, and before the updates. */
export interface WeatherSource {
  /** As of the world's `weatherTick`. */
  readonly weather: Weather;
  /** It needs no turn before this tick. */
  readonly nextBusyTick: number;
  run(tick: number): void;
  /** A tick before which the air's temperature stays from `low` to `high`. It may have passed. */
  staysWithinUntil(low: number, high: number): number;
}
