import * as z from "zod";
import { DAY_LENGTH, PRECIPITATIONS } from "../../rules/calendar.js";
import { LONGEST_SEASON, SEASON_LENGTHS, SETTING_CHOICES } from "../../rules/settings.js";
import { SEASONS } from "../../rules/weather.js";
import { LIMITS } from "../limits.js";
import { asTime, nonNegative, share, time } from "./field-schemas.js";

const days = (least: number) => z.int().min(least).max(LIMITS.magnitude);
const aboveZero = z.number().positive().max(LIMITS.magnitude);
const seasonLength = z.union([z.enum(SEASON_LENGTHS), z.int().min(0).max(LONGEST_SEASON)]);

export const calendarSchema = z
  .strictObject({
    day: days(1).describe("The day that the game shows; 1 if left out."),
    time: asTime(z.number().min(0).lt(DAY_LENGTH)).describe("Since dawn."),
    season: z.enum(SEASONS),
    seasonDays: days(1).describe("How long the present season is; its usual length if left out."),
    daysIntoSeason: days(0),
    daysLeft: days(1).describe("Of the season, today included."),
    noiseTime: nonNegative.describe("The clock of the temperature's noise; the world's age if left out."),
    precipitation: z.enum(PRECIPITATIONS),
    moisture: nonNegative.describe("It builds up to `ceiling`, and then falls until it is down to `floor`."),
    floor: nonNegative,
    ceiling: aboveZero,
    peak: share.describe("The highest rate of what is falling."),
    wetness: z.number().min(0).max(100).describe("Of the ground, from 0 to 100."),
    snow: share.describe("On the ground, from 0 to 1."),
    nextLightning: time,
    nextHounds: asTime(aboveZero),
  })
  .partial();

export const settingsSchema = z
  .strictObject({
    autumn: seasonLength,
    winter: seasonLength,
    spring: seasonLength,
    summer: seasonLength,
    day: z.enum(SETTING_CHOICES.day),
    weather: z.enum(SETTING_CHOICES.weather),
    lightning: z.enum(SETTING_CHOICES.lightning),
    wildfires: z.enum(SETTING_CHOICES.wildfires),
    hounds: z.enum(SETTING_CHOICES.hounds),
    summerhounds: z.enum(SETTING_CHOICES.summerhounds),
  })
  .partial();
