import * as z from "zod";
import { LIMITS } from "../limits.js";

/** Marks fields that people write in more ways than their type tells. A mark carries over to refined copies. */
export const notations = z.registry<{ notation: "time" | "share" | "percent" | "degrees" | "prefab" }>();

export const amount = z.number().min(-LIMITS.magnitude).max(LIMITS.magnitude);
export const nonNegative = z.number().min(0).max(LIMITS.magnitude);
export const share = z.number().min(0).max(1).register(notations, { notation: "share" });
export const percent = share.clone().register(notations, { notation: "percent" });
export const degrees = amount.clone().register(notations, { notation: "degrees" });

/** Marks a number of seconds as one that may also be written `1:30` or `2 days`. */
export const asTime = (seconds: z.ZodNumber) => seconds.clone().register(notations, { notation: "time" });
export const time = asTime(nonNegative);

const coordinate = z.number().min(-LIMITS.coordinate).max(LIMITS.coordinate);
export const position = z.tuple([coordinate, coordinate]).describe("[x, z]");

export const name = z.string().min(1).max(LIMITS.nameLength);
export const prefab = name.clone().register(notations, { notation: "prefab" });
