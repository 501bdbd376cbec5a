import { arch } from "../../engine/curves.js";
import { type DaySetting, seasonLength, type WorldSettings } from "../../rules/settings.js";
import { PHASES, type Phase, SEASONS, type Season } from "../../rules/weather.js";

/** A day's place in the year. It changes only at dawn. */
export interface GameDate {
  /** As the game shows it, from 1. */
  readonly day: number;
  readonly season: Season;
  readonly seasonDays: number;
  /** Today included. */
  readonly daysLeft: number;
  readonly daysIntoSeason: number;
}

/** How a day's 16 segments are shared out. */
export type Segments = Readonly<Record<Phase, number>>;

/** In seconds. */
export const SEGMENT_LENGTH = 30;
const SEGMENTS = 16;
/** A season that never ends counts down to its middle, and stays there. */
const ENDLESS_DAYS = 20;

const SEASON_SEGMENTS: Readonly<Record<Season, Segments>> = {
  autumn: { day: 8, dusk: 6, night: 2 },
  winter: { day: 5, dusk: 5, night: 6 },
  spring: { day: 5, dusk: 8, night: 3 },
  summer: { day: 11, dusk: 1, night: 4 },
};

/** Factors on each phase, and the order in which phases give and take until the day is whole again. */
const DAY_SHAPES: Readonly<Record<DaySetting, Segments & { readonly order: readonly Phase[] }>> = {
  default: { day: 1, dusk: 1, night: 1, order: PHASES },
  longday: { day: 1.6, dusk: 0.7, night: 0.7, order: ["night", "dusk", "day"] },
  longdusk: { day: 0.7, dusk: 1.6, night: 0.7, order: ["day", "night", "dusk"] },
  longnight: { day: 0.7, dusk: 0.7, night: 1.6, order: ["day", "dusk", "night"] },
  noday: { day: 0, dusk: 1.5, night: 1.5, order: ["dusk", "night"] },
  nodusk: { day: 1.5, dusk: 0, night: 1.5, order: ["day", "night"] },
  nonight: { day: 1.5, dusk: 1.5, night: 0, order: ["dusk", "day"] },
  onlyday: { day: SEGMENTS, dusk: 0, night: 0, order: ["day"] },
  onlydusk: { day: 0, dusk: SEGMENTS, night: 0, order: ["dusk"] },
  onlynight: { day: 0, dusk: 0, night: SEGMENTS, order: ["night"] },
};

/** From 0 on a season's first day, toward 1. */
export function progressOf({ daysLeft, seasonDays }: GameDate): number {
  return 1 - daysLeft / seasonDays;
}

/** The nearest season in a direction that has a length. It may be the same one. */
function neighbourOf(season: Season, direction: 1 | -1, settings: WorldSettings): Season {
  const round = SEASONS.map((_, i) => SEASONS.at((SEASONS.indexOf(season) + direction * (i + 1)) % SEASONS.length));
  return round.find((other) => other && seasonLength(other, settings) > 0) ?? season;
}

export function dayAfter(date: GameDate, settings: WorldSettings): GameDate {
  const next = neighbourOf(date.season, 1, settings);
  const endless = neighbourOf(next, 1, settings) === next;
  const staying = endless && next === date.season;
  const day = date.day + 1;
  if (staying || date.daysLeft > 1) {
    const daysLeft = staying && date.daysLeft <= ENDLESS_DAYS / 2 ? date.daysLeft : date.daysLeft - 1;
    return { day, season: date.season, seasonDays: date.seasonDays, daysLeft, daysIntoSeason: date.daysIntoSeason + 1 };
  }
  const seasonDays = endless ? ENDLESS_DAYS : seasonLength(next, settings);
  return { day, season: next, seasonDays, daysLeft: seasonDays, daysIntoSeason: 0 };
}

/** A season's own segments hold in its middle, and blend into its neighbours' toward its ends. */
export function segmentsOf(date: GameDate, settings: WorldSettings): Segments {
  const { season } = date;
  const progress = progressOf(date);
  const previous = seasonLength(season, settings) > 0 ? neighbourOf(season, -1, settings) : season;
  const own = SEASON_SEGMENTS[season];
  const other = SEASON_SEGMENTS[progress < 0.5 ? previous : neighbourOf(season, 1, settings)];
  const blend = (phase: Phase) =>
    Math.floor(own[phase] + ((other[phase] - own[phase]) * (1 - arch(progress))) / 2 + 0.500001);
  const [day, night] = [blend("day"), blend("night")];
  return shaped({ day, dusk: SEGMENTS - day - night, night }, settings.day ?? "default");
}

function shaped(natural: Segments, setting: DaySetting): Segments {
  const shape = DAY_SHAPES[setting];
  const scaled = (phase: Phase) => Math.min(SEGMENTS, Math.ceil(natural[phase] * shape[phase]));
  const segments = { day: scaled("day"), dusk: scaled("dusk"), night: scaled("night") };
  for (let turn = 0; ; turn++) {
    const excess = segments.day + segments.dusk + segments.night - SEGMENTS;
    if (excess === 0) return segments;
    const phase = shape.order[turn % shape.order.length] as Phase;
    if (excess < 0) segments[phase]++;
    else if (segments[phase] > 1) segments[phase]--;
  }
}
