import { clamp } from "../engine/math.js";
import { type Calendar, DAY_LENGTH, PRECIPITATIONS } from "../rules/calendar.js";
import { LONGEST_SEASON, seasonLength, type WorldSettings } from "../rules/settings.js";
import { PHASES, SEASONS, type Season } from "../rules/weather.js";
import { LIMITS } from "../scenario/limits.js";
import { fields, flagAt, type LuaTable, leaves, numberAt, tableAt } from "./lua/values.js";

const SEGMENT = DAY_LENGTH / 16;
const LAST_MOMENT = DAY_LENGTH - 0.001;
const LATEST_DAY = 1_000_000;
/** What the game counts for a season that has no length of its own. */
const STAND_IN_DAYS = 20;

/** What is read of `world_network.persistdata`. */
export const SKY = fields({
  clock: fields({
    ...leaves("cycles", "phase", "totaltimeinphase", "remainingtimeinphase"),
    segs: fields(leaves(...PHASES)),
  }),
  seasons: fields({
    ...leaves("season", "totaldaysinseason", "remainingdaysinseason", "elapseddaysinseason"),
    lengths: fields(leaves(...SEASONS)),
  }),
  worldtemperature: fields(leaves("noisetime")),
  weather: fields({
    ...leaves("moisture", "moisturefloor", "moistureceil", "peakprecipitationrate"),
    ...leaves("preciptype", "wetness", "snowlevel", "nextlightningtime"),
  }),
});

/** What is read of `map.persistdata.hounded`. The rest of it is keyed by account ids. */
export const HOUNDED = fields(leaves("attackplanned", "timetoattack", "warnduration"));

/** The parts of a save that tell the date. `state` sums up `sky`, and stands in for what that lacks. */
export interface Dated {
  readonly sky: LuaTable | undefined;
  readonly state: LuaTable | undefined;
  readonly hounded: LuaTable | undefined;
}

function within(table: LuaTable | undefined, key: string, least = 0, most: number = LIMITS.magnitude) {
  const value = numberAt(table, key);
  return value === undefined ? undefined : clamp(value, least, most);
}

const whole = (value: number | undefined) => value && Math.floor(value);

/** As the game's clock shows it. */
export const readDay = ({ sky, state }: Dated): number =>
  1 + Math.floor(within(tableAt(sky, "clock"), "cycles", 0, LATEST_DAY) ?? within(state, "cycles", 0, LATEST_DAY) ?? 0);

export function readSeason({ sky, state }: Dated): Season | undefined {
  const saved = state?.get("season") ?? tableAt(sky, "seasons")?.get("season");
  return SEASONS.find((season) => season === saved);
}

/** The calendar as a scenario takes it. What the save lacks is left to the defaults, and the rest is kept in range. */
export function readCalendar(dated: Dated, settings: WorldSettings): Calendar {
  const { sky, hounded } = dated;
  const weather = tableAt(sky, "weather");
  const calendar: Calendar = {
    day: readDay(dated),
    time: readTime(tableAt(sky, "clock")),
    ...readPlaceInSeason(tableAt(sky, "seasons"), readSeason(dated) ?? "autumn", settings),
    noiseTime: within(tableAt(sky, "worldtemperature"), "noisetime"),
    precipitation: PRECIPITATIONS.find((kind) => kind === weather?.get("preciptype")),
    moisture: within(weather, "moisture"),
    floor: within(weather, "moisturefloor"),
    ceiling: within(weather, "moistureceil") || undefined,
    peak: within(weather, "peakprecipitationrate", 0, 1),
    wetness: within(weather, "wetness", 0, 100),
    snow: within(weather, "snowlevel", 0, 1),
    nextLightning: within(weather, "nextlightningtime"),
    // A wave that is under way is written as overdue.
    nextHounds: flagAt(hounded, "attackplanned") ? within(hounded, "timetoattack", 1) : undefined,
  };
  return Object.fromEntries(Object.entries(calendar).filter(([, value]) => value !== undefined));
}

function readTime(clock: LuaTable | undefined): number | undefined {
  const [total, left] = [numberAt(clock, "totaltimeinphase"), numberAt(clock, "remainingtimeinphase")];
  const phase = PHASES.map(String).indexOf(String(clock?.get("phase")));
  if (total === undefined || left === undefined || phase < 0) return undefined;
  const before = PHASES.slice(0, phase).reduce((sum, name) => sum + (numberAt(tableAt(clock, "segs"), name) ?? 0), 0);
  return clamp(SEGMENT * before + total - left || 0, 0, LAST_MOMENT);
}

function readPlaceInSeason(seasons: LuaTable | undefined, season: Season, settings: WorldSettings): Calendar {
  const saved = whole(within(seasons, "totaldaysinseason", 0, 2 * LONGEST_SEASON));
  const seasonDays = saved || seasonLength(season, settings) || STAND_IN_DAYS;
  const daysIntoSeason = whole(within(seasons, "elapseddaysinseason", 0, LATEST_DAY)) ?? 0;
  const daysLeft = whole(numberAt(seasons, "remainingdaysinseason")) ?? seasonDays - daysIntoSeason;
  return { season, seasonDays, daysIntoSeason, daysLeft: clamp(daysLeft, 1, seasonDays) };
}

/** By the seconds of warning that hounds give: the players' mean age, in days, when the wave was planned. */
const AGES_BY_WARNING = new Map([
  [120, { from: 0, to: 8, longestWait: 8 }],
  [60, { from: 8, to: 25, longestWait: 10 }],
  [45, { from: 25, to: 50, longestWait: 12 }],
]);

/** The players' likely age in days, which a world's save does not hold: the world's own, unless the hounds deny it. */
export function likelyPlayerAge(dated: Dated, settings: WorldSettings): number {
  const worldAge = readDay(dated) - 1;
  const ages = settings.hounds ? undefined : AGES_BY_WARNING.get(numberAt(dated.hounded, "warnduration") ?? 0);
  return ages && worldAge > ages.to + ages.longestWait ? Math.round((ages.from + ages.to) / 2) : worldAge;
}
