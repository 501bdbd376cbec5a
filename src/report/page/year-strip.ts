import { type Almanac, dayAt } from "../../analysis/check/almanac.js";
import { sum } from "../../analysis/risk/losses.js";
import { DAY_LENGTH } from "../../rules/calendar.js";
import type { Season } from "../../rules/weather.js";
import { counted } from "../format.js";

/** The almanac along a line. Every place and length on it is a share of the whole, from 0 to 1. */
export interface YearStrip {
  readonly seasons: readonly { readonly season: Season; readonly firstDay: number; readonly length: number }[];
  /** For each day, the share of it in which a wildfire can start. */
  readonly heat: readonly number[];
  readonly events: readonly { readonly kind: "dry" | "hounds"; readonly at: number; readonly label: string }[];
  placeOf(seconds: number): number;
}

export function yearStrip(almanac: Almanac): YearStrip {
  const { days, flingomatics, nextHounds } = almanac;
  const placeOf = (seconds: number) => Math.min(1, (seconds - (days[0]?.dawn ?? 0)) / (days.length * DAY_LENGTH));
  const firsts = days.flatMap(({ season, day }, i) => (season === days[i - 1]?.season ? [] : [{ season, day, i }]));
  const dry = flingomatics.flatMap(({ dryAt }) => dryAt ?? []).sort((a, b) => a - b);
  const [firstDry] = dry;
  const events: YearStrip["events"][number][] = [];
  if (firstDry !== undefined) {
    const [first, last] = [dayAt(almanac, firstDry), dayAt(almanac, dry.at(-1) ?? firstDry)];
    const when = first === last ? `day ${first}` : `days ${first} to ${last}`;
    events.push({ kind: "dry", at: placeOf(firstDry), label: `${counted(dry.length, "flingomatic")} dry, ${when}` });
  }
  if (nextHounds !== undefined && placeOf(nextHounds) < 1) {
    events.push({ kind: "hounds", at: placeOf(nextHounds), label: `Hounds, day ${dayAt(almanac, nextHounds)}` });
  }
  return {
    seasons: firsts.map(({ season, day, i }, n) => ({
      season,
      firstDay: day,
      length: ((firsts[n + 1]?.i ?? days.length) - i) / days.length,
    })),
    heat: days.map(({ wildfireSpans }) => sum(wildfireSpans.map(([from, to]) => to - from)) / DAY_LENGTH),
    events,
    placeOf,
  };
}
