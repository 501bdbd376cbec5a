import { nonNegative } from "../engine/checks.js";
import { TICKS_PER_SECOND, tickAt } from "../engine/clock.js";
import { resolveTuning } from "../engine/tuning-overrides.js";
import type { Calendar } from "../rules/calendar.js";
import { type WorldSettings, wildfireChance } from "../rules/settings.js";
import type { TuningOverrides } from "../rules/tuning.js";
import type { Season } from "../rules/weather.js";
import type { Segments } from "./year/seasons.js";
import { checkedSettings, startingClock } from "./year/start.js";
import { YearClock } from "./year/year-clock.js";

/** Times are in seconds from the start, as a scenario's steps give them. */
export interface AlmanacDay {
  /** As the game shows it. */
  readonly day: number;
  readonly season: Season;
  /** Below 0 for a first day that is under way. */
  readonly dawn: number;
  /** Of 30 s each. */
  readonly segments: Segments;
  /** When the wildfire watch is on, if the ground is dry. A player's first try comes 45 s into a span. */
  readonly wildfireSpans: readonly (readonly [from: number, to: number])[];
}

/** What a calendar fixes for good, for each day that the next `seconds` touch. It holds for every seed. */
export function almanac(
  calendar: Calendar,
  settings: WorldSettings | undefined,
  seconds: number,
  tuning?: TuningOverrides,
): AlmanacDay[] {
  const lastTick = tickAt(nonNegative("An almanac's length", seconds));
  const [rules, figures] = [checkedSettings(settings ?? {}), resolveTuning(tuning)];
  const clock = new YearClock(startingClock(calendar, rules), rules, figures);
  const wildfires = wildfireChance(rules, figures) > 0;
  const days: AlmanacDay[] = [];
  let spans: [from: number, to: number][] = [];
  let open: [from: number, to: number] | undefined;
  for (let tick = 0; ; ) {
    const now = tick / TICKS_PER_SECOND;
    const { day, season } = clock.date;
    if (open) open[1] = now;
    if (day !== days.at(-1)?.day) {
      spans = [];
      open = undefined;
      const dawn = tick === 0 ? 0 - (calendar.time ?? 0) : now;
      days.push({ day, season, dawn, segments: clock.segments, wildfireSpans: spans });
    }
    if (tick === lastTick) return days;
    if (!wildfires || !clock.scorching) open = undefined;
    else if (!open) {
      open = [now, now];
      spans.push(open);
    }
    const quiet = Math.min(clock.quietTicks, lastTick - tick - 1);
    clock.skip(quiet);
    clock.step();
    tick += quiet + 1;
  }
}
