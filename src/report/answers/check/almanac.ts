import { type Almanac, dayAt } from "../../../analysis/check/almanac.js";
import { sum } from "../../../analysis/risk/losses.js";
import { DAY_LENGTH } from "../../../rules/calendar.js";
import type { AlmanacDay } from "../../../weather/almanac.js";
import { fuelTime } from "../../base-wording.js";
import { clockTime, counted } from "../../format.js";
import { listText } from "../../quantities.js";
import { type Table, table } from "../../report.js";

const SEGMENT = 30;

/** What is certain about the days ahead, a sentence for each subject. */
export function almanacLines(almanac: Almanac): string[] {
  return [summerText(almanac), wildfireText(almanac), fuelText(almanac), houndsText(almanac)].filter(
    (line) => line !== undefined,
  );
}

function summerText({ days }: Almanac): string {
  const [today] = days;
  const next = days.find(({ season }, i) => season === "summer" && i > 0 && days[i - 1]?.season !== "summer");
  if (today?.season !== "summer") {
    return next
      ? `Summer starts on day ${next.day}, in ${counted(next.day - (today?.day ?? 0), "day")}.`
      : "No summer comes in these days.";
  }
  const after = days.find(({ season }) => season !== "summer");
  if (!after) return "It is summer throughout.";
  return `It is summer until day ${after.day - 1}${next ? `, and again from day ${next.day}` : ""}.`;
}

/** The game's clock has 16 segments, the first of which begins at dawn. */
const segmentsOf = ({ dawn, wildfireSpans }: AlmanacDay) =>
  wildfireSpans.flatMap(([from, to]) => [
    Math.floor((from - dawn) / SEGMENT + 0.01) + 1,
    Math.ceil((to - dawn) / SEGMENT - 0.01),
  ]);

function wildfireText(almanac: Almanac): string | undefined {
  const hot = almanac.days.filter(({ wildfireSpans }) => wildfireSpans.length > 0);
  if (hot.length === 0) return undefined;
  const stretches = almanac.seasons.wildfire.map(([from, to]) => {
    const [first, last] = [dayAt(almanac, from), dayAt(almanac, to - DAY_LENGTH / 2)];
    return first === last ? `${first}` : `${first} to ${last}`;
  });
  const segments = hot.flatMap(segmentsOf);
  const seconds = sum(hot.flatMap(({ wildfireSpans }) => wildfireSpans.map(([from, to]) => to - from)));
  return `Wildfires can start on ${hot.length === 1 ? "day" : "days"} ${listText(stretches)}, in segments ${Math.min(...segments)} to ${Math.max(...segments)} of the clock: ${fuelTime(seconds)} in all, less if the ground is wet.`;
}

function fuelText(almanac: Almanac): string | undefined {
  const { flingomatics } = almanac;
  if (flingomatics.length === 0) return undefined;
  const dryDays = flingomatics
    .flatMap(({ dryAt }) => (dryAt === undefined ? [] : dayAt(almanac, dryAt)))
    .sort((a, b) => a - b);
  const lasting = flingomatics.filter(({ dryAt }) => dryAt === undefined);
  const some = (count: number, one: string, many: string) =>
    count > 0 ? [`${count} ${count === 1 ? one : many}`] : [];
  const inState = (wanted: string) =>
    lasting.filter(({ state, tended }) => (tended ? "tended" : state) === wanted).length;
  const dry = [...new Set(dryDays)].flatMap((day) => {
    const when = day === almanac.days[0]?.day ? "today" : `on day ${day}`;
    return some(dryDays.filter((each) => each === day).length, `runs dry ${when}`, `run dry ${when}`);
  });
  const states = [
    ...some(inState("empty"), "is empty", "are empty"),
    ...dry,
    ...some(inState("tended"), "is kept fuelled as planned", "are kept fuelled as planned"),
    ...some(inState("on"), "is on with fuel enough", "are on with fuel enough"),
    ...some(
      inState("armed"),
      "is armed, using no fuel until an emergency",
      "are armed, using no fuel until an emergency",
    ),
  ];
  return `Flingomatics: ${listText(states)}.`;
}

function houndsText(almanac: Almanac): string | undefined {
  if (almanac.nextHounds === undefined) return undefined;
  const day = dayAt(almanac, almanac.nextHounds);
  const season = almanac.days.find((each) => each.day === day)?.season;
  const colour =
    season === "summer" || season === "autumn" ? "; some may be red" : season ? `; none is red in ${season}` : "";
  return `The next hounds are due ${day === almanac.days[0]?.day ? "today" : `on day ${day}`}${colour}.`;
}

export function wildfireHoursTable({ days }: Almanac): Table {
  const rows = days
    .filter(({ wildfireSpans }) => wildfireSpans.length > 0)
    .map(({ day, dawn, wildfireSpans }) => [
      `${day}`,
      wildfireSpans.map((times) => times.map((time) => clockTime(Math.round(time - dawn))).join(" to ")).join(", "),
    ]);
  return table(["Day", "Minutes after dawn"], rows);
}
