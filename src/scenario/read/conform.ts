import * as z from "zod";
import { nearestName } from "../../engine/nearest-name.js";
import { isRecord } from "../../engine/records.js";
import { LIMITS } from "../limits.js";
import { type Checking, conformChoice, conformScalar, offer } from "./conform-scalar.js";
import { grouped, label, type Path, show } from "./faults.js";
import { keysOf, type Mapping, type Schema, unwrap, variantsOf } from "./schema-parts.js";
import { foldName } from "./spellings.js";

/** `T` with gaps where the input was faulty. With no faults it is a `T`. */
export type Draft<T> = T extends object ? { -readonly [Key in keyof T]?: Draft<T[Key]> } : T;

const DECIMAL_COMMA = " If a comma is meant as a decimal point, write 1.5 for 1,5.";

/**
 * Reads `value` as `schema` describes, forgiving letter case and quoted numbers, and filling in defaults.
 * Unlike zod's own `parse` it keeps the sound parts of a faulty input, so that later checks can look at them too.
 */
export function conform<T>(schema: z.ZodType<T>, value: unknown, checking: Checking): Draft<T> | undefined {
  return conformAt(schema, value, [], checking) as Draft<T> | undefined;
}

function conformAt(wrapped: Schema, value: unknown, path: Path, checking: Checking): unknown {
  const schema = formFor(unwrap(wrapped), value);
  if (path.length > LIMITS.nesting)
    checking.faults.stop(path.slice(0, 3), `This is nested over ${LIMITS.nesting} deep.`);
  if (schema instanceof z.ZodArray) return conformList(schema, value, path, checking);
  if (schema instanceof z.ZodTuple) return conformTuple(schema, value, path, checking);
  if (!(schema instanceof z.ZodObject || schema instanceof z.ZodDiscriminatedUnion)) {
    return conformScalar(schema, value, path, checking);
  }
  if (!isRecord(value)) {
    return checking.faults.add(path, `${label(path)} must be a mapping of keys to values, not ${show(value)}.`);
  }
  return schema instanceof z.ZodObject
    ? conformMapping(schema, value, path, checking)
    : conformVariant(schema, value, path, checking);
}

/** Where a name may stand for a whole mapping, the one of the two that `value` is. */
function formFor(schema: Schema, value: unknown): Schema {
  if (!(schema instanceof z.ZodUnion) || schema instanceof z.ZodDiscriminatedUnion) return schema;
  const [short, long] = schema.options;
  return short && long instanceof z.ZodObject ? (isRecord(value) ? long : short) : schema;
}

function conformList(schema: z.ZodArray, value: unknown, path: Path, checking: Checking): unknown {
  const list = typeof value === "string" && formFor(schema.element, value) instanceof z.ZodString ? [value] : value;
  if (!Array.isArray(list)) {
    const advice = isRecord(list) ? ' Start each entry with "- ", or put them in [ ].' : "";
    return checking.faults.add(path, `${label(path)} must be a list, not ${show(value)}.${advice}`);
  }
  for (const { _zod: check } of schema.def.checks ?? []) {
    const { maximum } = check.def as Partial<z.core.$ZodCheckMaxLengthDef>;
    if (maximum !== undefined && list.length > maximum) {
      checking.faults.stop(
        path,
        `${label(path)} has ${grouped(list.length)} entries; the limit is ${grouped(maximum)}.`,
      );
    }
  }
  return Array.from(list, (entry, index) => conformAt(schema.element, entry, [...path, index], checking));
}

function conformTuple(schema: z.ZodTuple, value: unknown, path: Path, checking: Checking): unknown {
  const { items } = schema.def;
  if (!Array.isArray(value) || value.length !== items.length) {
    const found = Array.isArray(value) ? `a list of ${value.length}` : show(value);
    const advice = Array.isArray(value) && value.length > items.length ? DECIMAL_COMMA : "";
    const wanted = schema.description ?? `a list of ${items.length}`;
    return checking.faults.add(path, `${label(path)} must be ${wanted}, not ${found}.${advice}`);
  }
  const entries = items.map((item, index) => conformAt(item, value[index], [...path, index], checking));
  return entries.includes(undefined) ? undefined : entries;
}

function conformVariant(schema: z.ZodDiscriminatedUnion, value: Mapping, path: Path, checking: Checking): unknown {
  const { key, choices, members } = variantsOf(schema);
  const typed = lookUp(value, key);
  const choice =
    typed === undefined
      ? checking.faults.add(
          path,
          `${label(path)} needs "${key}".${keyAdvice(Object.keys(value).find((each) => each.includes(":")) ?? "")}`,
        )
      : conformChoice(choices, typed, [...path, key], checking.faults);
  const member = choice === undefined ? undefined : members.get(choice);
  if (member) return conformMapping(member, value, path, checking);
  // Keeping the id spares a false fault wherever it is used.
  const id = lookUp(value, "id");
  return typeof id === "string" ? { id } : undefined;
}

function conformMapping(schema: z.ZodObject, value: Mapping, path: Path, checking: Checking): Mapping {
  const { faults } = checking;
  const keys = keysOf(schema);
  const given = new Map<string, unknown>();
  const misspelt = new Set<string | undefined>();
  for (const [typed, entry] of Object.entries(value)) {
    if (entry === undefined) continue;
    const key = keys.find(typed);
    if (key === undefined) {
      const advice =
        keyAdvice(typed) ||
        offer(
          typed,
          [...keys.names].filter((name) => name !== "$schema"),
        );
      faults.add([...path, typed], `Unknown key ${show(typed)}.${advice}`, "key");
      misspelt.add(nearestName(typed.split(":")[0] ?? typed, keys.names));
    } else if (given.has(key)) faults.add([...path, typed], `The key "${key}" is given twice.`, "key");
    else given.set(key, entry);
  }

  const result: Mapping = {};
  for (const key of keys.names) {
    const field: Schema = schema.shape[key];
    const entry = given.get(key);
    if (entry !== undefined && entry !== null) result[key] = conformAt(field, entry, [...path, key], checking);
    else if (field instanceof z.ZodOptional) continue;
    else if (field !== unwrap(field)) result[key] = z.parse(field, undefined);
    else if (entry === null)
      faults.add([...path, key], `"${key}" has no value. If it starts with #, put it in quotes.`);
    else if (!misspelt.has(key)) faults.add(path, `${label(path)} needs "${key}".`);
  }
  return result;
}

/** Inside `{ }`, YAML reads `rain: 0,5` as having a key `5`, and `time:30` as a key with no value. */
function keyAdvice(typed: string): string {
  if (/^\d/.test(typed)) return DECIMAL_COMMA;
  return typed.includes(":") ? " Put a space after each key's colon." : "";
}

/** The value of a key that is known before its mapping is read, in whatever case it was typed. */
export function lookUp(mapping: Mapping, key: string): unknown {
  return mapping[key] ?? Object.entries(mapping).find(([typed]) => foldName(typed) === key)?.[1] ?? undefined;
}
