import * as z from "zod";
import type { Held } from "../../rules/held.js";
import { DEFAULT_TUNING } from "../../rules/tuning.js";
import { TURFS } from "../../rules/turf.js";
import { DEFAULT_WEATHER, PHASES, SEASONS } from "../../rules/weather.js";
import { actionSchema } from "../action-schema.js";
import { LIMITS } from "../limits.js";
import { SCENARIO_VERSION, type Scenario } from "../scenario.js";
import { calendarSchema, settingsSchema } from "./calendar-schema.js";
import { amount, asTime, degrees, name, nonNegative, percent, position, prefab, share, time } from "./field-schemas.js";
import { outfitShape } from "./outfit-schema.js";

const id = name.optional().describe("What steps and readings call the thing.");
const target = name.describe('An id, or "#12" for the entity of that number.');
const flag = z.boolean().optional();
const count = z.int().min(1).max(LIMITS.count).default(1);
const gridSide = z.int().min(1);
const text = z.string().max(LIMITS.textLength).optional();

const stack = z.int().min(1).max(LIMITS.magnitude).optional().describe("How many items; 1 if left out.");

const holds: z.ZodType<readonly Held[] | undefined> = z
  .array(z.lazy(() => z.strictObject({ prefab, stack, holds })))
  .max(LIMITS.slots)
  .optional()
  .describe("What is in it, a stack to a slot.");

const placement = z.strictObject({
  id,
  prefab: prefab.describe('A prefab, or the name that players see: "firepit" or "Fire Pit".'),
  at: position.default(() => [0, 0] as [number, number]),
  grid: z.tuple([gridSide, gridSide]).describe("[columns, rows]").optional(),
  spacing: nonNegative.optional().describe("Between the things of a grid; 1 if left out."),
  fuel: time.optional().describe("In seconds of burning, up to what the thing holds."),
  on: flag.describe("Whether a flingomatic is switched on."),
  burnt: flag,
  stump: flag,
  withered: flag,
  wet: flag,
  queuedCharcoal: flag.describe("Whether a hearth drops charcoal when it goes out."),
  protectedFor: time.optional().describe("How long a plant cannot wither."),
  storedFuel: share.optional().describe("The share of fuel in a packed fire pit."),
  tags: z.array(name).max(LIMITS.shortList).optional().describe("Added to the prefab's own."),
  cravings: z.array(prefab).max(LIMITS.shortList).optional().describe("What a gnaw wants."),
  age: nonNegative.optional().describe("A player's or a resident's, in days; the world's if left out."),
  charge: z.int().min(0).max(3).optional().describe("The dawns for which a lightning rod stays charged."),
  roams: name.optional().describe("A tag: the resident moves among the things, placed before it, that have it."),
  smothers: share.optional().describe("The share of its wildfires that a resident smothers at once."),
  ...outfitShape,
  holds,
  stack,
  stage: z
    .union([z.int().min(0), name])
    .optional()
    .describe('A size or ripeness, such as 5 or "tall".'),
  crop: z.strictObject({ prefab, ripe: flag }).optional().describe("What an old farm grows, by what it yields."),
  fertilized: flag.describe("A fertilized plant never withers."),
  health: nonNegative.optional().describe("Hit points, up to the most that the thing has."),
});

const weatherChange = z
  .strictObject({
    season: z.enum(SEASONS),
    phase: z.enum(PHASES),
    temperature: degrees,
    rain: share,
    wildfires: z.boolean(),
  })
  .partial().shape;

const weather = z.strictObject({
  season: weatherChange.season.default(DEFAULT_WEATHER.season),
  phase: weatherChange.phase.default(DEFAULT_WEATHER.phase),
  temperature: weatherChange.temperature.default(DEFAULT_WEATHER.temperature),
  rain: weatherChange.rain.default(DEFAULT_WEATHER.rain).describe("From 0 (dry) to 1 (a downpour)."),
  wildfires: weatherChange.wildfires.default(DEFAULT_WEATHER.wildfires),
  calendar: calendarSchema.optional().describe("Has the weather follow the year, in place of the keys for it."),
  settings: settingsSchema.optional().describe("The game's world settings. They need a calendar."),
  loot: flag.describe("Whether burnt things leave their drops, and not only ash."),
});

const stepOf = <const Verb extends string, Shape extends z.ZodRawShape>(verbs: Verb[], shape: Shape) =>
  z.strictObject({ time, do: z.literal(verbs), ...shape });

const anyStep = () =>
  z.discriminatedUnion("do", [
    stepOf(["spawn"], placement.shape),
    stepOf(["weather"], weatherChange),
    stepOf(["remove", "ignite", "smolder", "extinguish", "haunt", "turnOn", "turnOff", "stop"], { target }),
    stepOf(["lightning", "houndDeath"], { at: position.default(() => [0, 0] as [number, number]) }),
    stepOf(["smother"], { target, by: target.optional() }),
    stepOf(["move"], { target, to: position }),
    stepOf(["addFuel"], { target, item: prefab, count, wet: z.boolean().default(false) }),
    stepOf(["setFuel"], { target, percent: percent.describe("From 0 to 1.") }),
    stepOf(["cook"], { target, item: prefab }),
    stepOf(["hammer"], { target, count, id }),
    stepOf(["deploy"], { target, to: position.optional(), id }),
    stepOf(["dismantle"], { target, id }),
    stepOf(["attack"], { target, damage: nonNegative }),
    stepOf(["feed"], { target, amount }),
    stepOf(["setTemperature"], { target, value: degrees }),
    stepOf(["debuff"], { target, kind: z.enum(["fume", "corrosive"]), seconds: time }),
    stepOf(["lunarBurn"], { target, seconds: time }),
    stepOf(["start"], { target, grace: time.default(0) }),
    stepOf(["offer"], { target, match: z.boolean().default(true) }),
    stepOf(["equip", "pickUp"], { target, by: target.describe("The player's id.") }),
    stepOf(["unequip", "drop"], { target }),
    stepOf(["store"], { target, in: target.describe("The id of an ice box.") }),
    stepOf(["sew"], { target, with: target.describe("The id of a sewing kit or tape.") }),
    stepOf(["act"], { target, action: actionSchema }),
  ]);

const groundPatch = z.strictObject({ turf: z.enum(TURFS), from: position, to: position });

/** Any part of a table shaped like `standard`. `tuningFaults` judges the figures themselves. */
function anyPartOf(standard: object): z.ZodObject {
  const field = (part: object | number) => {
    if (typeof part === "number") return z.number().describe(`Normally ${part}.`);
    if (Array.isArray(part))
      return z
        .array(z.number())
        .max(LIMITS.shortList)
        .describe(`Normally [${part.join(", ")}].`);
    return anyPartOf(part);
  };
  return z.strictObject(
    Object.fromEntries(Object.entries(standard).map(([key, part]) => [key, field(part).optional()])),
  );
}

const listOf = <Entry extends z.ZodType>(entry: Entry, most: number = LIMITS.entries) =>
  z.array(entry).max(most).prefault([]);

/**
 * Every key of a scenario, with its range and default. The reader, the writer and the JSON Schema all follow it.
 * The two largest parts are lazy, as building them takes longer than reading a file that has neither.
 */
export const scenarioSchema: z.ZodType<Scenario> = z.strictObject({
  $schema: text,
  version: z.literal(SCENARIO_VERSION).default(SCENARIO_VERSION),
  name: text,
  description: text,
  duration: asTime(z.number().min(0).max(LIMITS.duration)).describe('How long to run: 90, "1:30" or "2 days".'),
  seed: z.int().min(0).default(1),
  roll: z.number().min(0).lt(1).optional().describe("Every random draw returns this, for what-if runs."),
  sampleEvery: asTime(z.number().positive().max(LIMITS.magnitude)).default(1).describe("The time between samples."),
  world: weather.prefault({}),
  tuning: z
    .lazy(() => anyPartOf(DEFAULT_TUNING))
    .optional()
    .describe("Figures of the rules to override."),
  mods: z.int().min(0).optional().describe("How many were active in the save that this was made from."),
  ground: listOf(groundPatch).describe("Rectangles of turf: `from` is inside and `to` is outside."),
  entities: listOf(placement),
  timeline: listOf(z.lazy(anyStep)).describe("Steps of the same tick run in the order written."),
  watch: listOf(z.string(), LIMITS.readings).describe('Readings to sample, such as "fire.fuel" or "world.count:ash".'),
});
