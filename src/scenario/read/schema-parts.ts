import * as z from "zod";
import { Spellings } from "./spellings.js";

export type Schema = z.core.$ZodType;
export type Mapping = Record<string, unknown>;

/** The schema inside any `lazy`, `optional` and `default` wrappers. */
export function unwrap(schema: Schema): Schema {
  if (schema instanceof z.ZodLazy) return unwrap(schema._zod.innerType);
  const wraps = schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault;
  return wraps ? unwrap(schema.unwrap()) : schema;
}

function oncePerSchema<Key extends Schema, Value>(work: (schema: Key) => Value): (schema: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (schema) => {
    const result = results.get(schema) ?? work(schema);
    results.set(schema, result);
    return result;
  };
}

export const keysOf = oncePerSchema((schema: z.ZodObject) => new Spellings(Object.keys(schema.shape)));

export const choicesOf = oncePerSchema(
  (schema: z.ZodEnum | z.ZodLiteral) =>
    new Spellings((schema instanceof z.ZodEnum ? schema.options : [...schema.values]).map(String)),
);

/** The key that tells a union's members apart, its possible values, and the member for each. */
export const variantsOf = oncePerSchema((schema: z.ZodDiscriminatedUnion) => {
  const key = schema.def.discriminator;
  const members = new Map<string, z.ZodObject>();
  for (const member of schema.options as z.ZodObject[]) {
    for (const choice of choicesOf(member.shape[key]).names) members.set(choice, member);
  }
  return { key, choices: new Spellings(members.keys()), members };
});
