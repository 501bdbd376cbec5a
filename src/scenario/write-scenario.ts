import * as z from "zod";
import { unicodeEscape } from "../engine/printable.js";
import { isRecord } from "../engine/records.js";
import { DEFAULT_WEATHER } from "../rules/weather.js";
import { scenarioSchema } from "./read/scenario-schema.js";
import { type Mapping, type Schema, unwrap, variantsOf } from "./read/schema-parts.js";
import type { Scenario } from "./scenario.js";

const LONG_LISTS = ["ground", "entities", "timeline"];
const NEEDS_NO_QUOTES = /^\p{L}(?:[\p{L}\p{N}_.'()/ -]|:(?=\p{L}))*(?<! )$/u;
const MISREAD_WITHOUT_QUOTES = /^(null|true|false|yes|no|on|off|y|n)$/i;
const INVISIBLE = /[\p{Cc}\p{Zl}\p{Zp}\uFEFF\uFFFE\uFFFF\u202A-\u202E\u2066-\u2069]/gu;

/** YAML for people to edit, which reads back equal: a line for each entity or step, and no defaults. */
export function writeScenario(scenario: Scenario): string {
  // The long lists come last, where a person who adds a line at the end of the file expects them.
  return Object.entries(writtenFields(scenario))
    .sort(([a], [b]) => Number(LONG_LISTS.includes(a)) - Number(LONG_LISTS.includes(b)))
    .map(([key, value]) => `${key}:${block(key, value)}\n`)
    .join("");
}

/** What there is to write of a scenario: its version, and all that is not a default. */
export function writtenFields(scenario: Scenario): Mapping {
  // With a calendar, the weather's keys follow from it.
  const world = scenario.world.calendar ? { ...scenario.world, ...DEFAULT_WEATHER } : scenario.world;
  return { version: scenario.version, ...(withoutDefaults(scenarioSchema, { ...scenario, world }) as Mapping) };
}

/** Also puts keys in the schema's order. */
function withoutDefaults(wrapped: Schema, value: unknown): unknown {
  const schema = unwrap(wrapped);
  if (schema instanceof z.ZodArray && Array.isArray(value)) {
    return value.map((entry) => withoutDefaults(schema.element, entry));
  }
  if (!isRecord(value)) return value;
  if (schema instanceof z.ZodDiscriminatedUnion) {
    const { key, members } = variantsOf(schema);
    return withoutDefaults(members.get(String(value[key])) ?? z.unknown(), value);
  }
  if (!(schema instanceof z.ZodObject)) return value;
  const kept = Object.entries<Schema>(schema.shape).filter(([key, field]) => !isDefault(value, key, field));
  return Object.fromEntries(kept.map(([key, field]) => [key, withoutDefaults(field, value[key])]));
}

function isDefault(mapping: Mapping, key: string, field: Schema): boolean {
  const value = mapping[key];
  if (value === undefined) return true;
  if (key === "spacing") return value === 1 && mapping.grid !== undefined;
  const hasDefault = field instanceof z.ZodDefault || field instanceof z.ZodPrefault;
  return hasDefault && JSON.stringify(value) === JSON.stringify(z.parse(field, undefined));
}

function block(key: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((entry) => `\n  - ${flow(entry)}`).join("");
  const tables = key === "tuning" || (isRecord(value) && "calendar" in value) ? Object.entries(value as Mapping) : [];
  return tables.map(([name, table]) => `\n  ${name}: ${flow(table)}`).join("") || ` ${flow(value)}`;
}

function flow(value: unknown): string {
  if (typeof value === "string") return text(value);
  if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
  if (!isRecord(value)) return String(value);
  const entries = Object.entries(value).map(([key, entry]) => `${key}: ${flow(entry)}`);
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}

function text(value: string): string {
  if (NEEDS_NO_QUOTES.test(value) && !MISREAD_WITHOUT_QUOTES.test(value)) return value;
  return JSON.stringify(value).replace(INVISIBLE, unicodeEscape);
}
