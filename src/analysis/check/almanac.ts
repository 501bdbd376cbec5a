import { type Base, tuningOf } from "../../base/base.js";
import { FLINGOMATIC } from "../../base/clusters.js";
import { type FlingomaticReport, reportFlingomatics } from "../../base/coverage.js";
import { findThing } from "../../base/edits.js";
import { fuelOutlook, isTended, type Span } from "../../base/upkeep.js";
import { wildfireBanOf } from "../../base/wildfires.js";
import { DAY_LENGTH } from "../../rules/calendar.js";
import { type AlmanacDay, almanac } from "../../weather/almanac.js";
import { calendarOf } from "./year-scenario.js";

/** What is certain about the days ahead. Times are in seconds from now. */
export interface Almanac {
  /** From today. Only the spans that last long enough for a wildfire are kept. */
  readonly days: readonly AlmanacDay[];
  /** Whole days: from the first of a summer on which a wildfire can start to the last, and all that can bring red hounds. */
  readonly seasons: { readonly wildfire: readonly Span[]; readonly hounds: readonly Span[] };
  /** One that is armed uses no fuel, and has no `dryAt`. One that is `tended` has chores planned for it. */
  readonly flingomatics: readonly (FlingomaticReport & { readonly dryAt?: number; readonly tended?: true })[];
  readonly nextHounds?: number;
}

export function almanacOf(base: Base, dayCount: number): Almanac {
  const calendar = calendarOf(base);
  const end = dayCount * DAY_LENGTH;
  const { period } = tuningOf(base).wildfire;
  const banned = wildfireBanOf(base) !== undefined;
  const days = almanac(calendar, base.settings, end, base.tuning)
    .filter(({ dawn }) => dawn < end - 1)
    .map((day) => ({
      ...day,
      wildfireSpans: day.wildfireSpans.filter(([from, to]) => !banned && to - from >= period),
    }));
  const spanOf = (run: readonly AlmanacDay[]): Span[] => {
    const [first, last] = [run[0], run.at(-1)];
    if (!first || !last) return [];
    return [[Math.max(0, Math.ceil(first.dawn)), Math.min(end, Math.ceil(last.dawn + DAY_LENGTH))]];
  };
  const summers = runsOf(days, ({ season }) => season === "summer");
  const flingomatics = reportFlingomatics(base).map((machine) => {
    const thing = findThing(base, { prefab: FLINGOMATIC, at: machine.at });
    const dryAt = thing && fuelOutlook(base, thing).dryAt;
    const tended = thing && isTended(base, thing);
    return { ...machine, ...(dryAt !== undefined && dryAt < end && { dryAt }), ...(tended && { tended }) };
  });
  const { nextHounds } = calendar;
  return {
    days,
    seasons: {
      wildfire: summers.flatMap((summer) => spanOf(summer.filter(({ wildfireSpans }) => wildfireSpans.length > 0))),
      hounds: runsOf(days, ({ season }) => season === "summer" || season === "autumn").flatMap(spanOf),
    },
    flingomatics,
    ...(nextHounds !== undefined && base.settings?.hounds !== "never" && { nextHounds }),
  };
}

/** The stretches of days in a row that pass a test. */
function runsOf(days: readonly AlmanacDay[], test: (day: AlmanacDay) => boolean): AlmanacDay[][] {
  const runs: AlmanacDay[][] = [];
  for (const [index, day] of days.entries()) {
    if (!test(day)) continue;
    if (index === 0 || !test(days[index - 1] as AlmanacDay)) runs.push([]);
    runs.at(-1)?.push(day);
  }
  return runs;
}

/** The day that the game shows at a time. Past the almanac's end it counts on. */
export function dayAt({ days }: Pick<Almanac, "days">, seconds: number): number {
  const { day = 1, dawn = 0 } = days.findLast((each) => each.dawn <= seconds) ?? {};
  return day + Math.max(0, Math.floor((seconds - dawn - 1) / DAY_LENGTH));
}
