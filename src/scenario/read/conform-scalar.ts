import * as z from "zod";
import { didYouMean } from "../../engine/nearest-name.js";
import { type Faults, grouped, label, type Path, show } from "./faults.js";
import { notations } from "./field-schemas.js";
import { numberAdvice, parseBoolean, parseDegrees, parseNumber, parsePercent, parseShare } from "./plain-values.js";
import type { ReadPrefab } from "./prefab-names.js";
import { choicesOf, type Schema } from "./schema-parts.js";
import { foldName, type Spellings } from "./spellings.js";
import { parseTime } from "./time.js";

/** What the checks of one scenario share. */
export interface Checking {
  readonly faults: Faults;
  readonly readPrefab: ReadPrefab;
}

const FUEL_ADVICE = " Fuel is counted in seconds of burning; `emberwatch prefabs` says how much each thing holds.";

const NUMBER_READERS = { time: parseTime, share: parseShare, percent: parsePercent, degrees: parseDegrees };

/** Other words for a choice, which can mean nothing else. */
const OTHER_WORDS = new Map(
  Object.entries({ fall: "autumn", evening: "dusk", daytime: "day", nighttime: "night", smoulder: "smolder" }),
);

/** Words that people reach for, which no misspelling explains. */
const SYNONYMS = new Map(
  Object.entries({
    at: "x y z pos position location place",
    ignite: "light burn kindle",
    extinguish: "douse putout",
    addFuel: "refuel fuel",
    prefab: "type kind thing",
    world: "weather",
    timeline: "steps events",
    tag: "burnt",
  }).flatMap(([name, words]) => words.split(" ").map((word) => [word, name])),
);

/** The number, truth value or text that `value` spells, if `schema` allows it; otherwise adds a fault. */
export function conformScalar(schema: Schema, value: unknown, path: Path, checking: Checking): unknown {
  const { faults } = checking;
  const notation = notations.get(schema)?.notation;
  const text = ["string", "number", "boolean"].includes(typeof value) ? String(value).trim() : undefined;
  const refuse = (wanted: string, advice = "") =>
    faults.add(path, `${label(path)} must be ${wanted}, not ${show(value)}.${advice}`);

  if (schema instanceof z.ZodUnion) {
    const isNumber = parseNumber(text ?? "") !== undefined;
    const meant = schema.options.find((option) => option instanceof z.ZodNumber === isNumber);
    if (meant) return conformScalar(meant, value, path, checking);
  }
  if (schema instanceof z.ZodEnum || schema instanceof z.ZodLiteral) {
    const choice = conformChoice(choicesOf(schema), value, path, faults);
    return schema instanceof z.ZodLiteral ? [...schema.values].find((each) => String(each) === choice) : choice;
  }
  if (schema instanceof z.ZodBoolean) return parseBoolean(text ?? "") ?? refuse("true or false");
  if (schema instanceof z.ZodNumber) {
    const number = (notation && notation !== "prefab" ? NUMBER_READERS[notation] : parseNumber)(text ?? "");
    if (
      (notation === "share" || notation === "percent") &&
      number !== undefined &&
      number > 1 &&
      number <= 100 &&
      number === parseNumber(text ?? "")
    ) {
      return refuse("at most 1", ` For a percentage, write ${number}%.`);
    }
    if (number !== undefined && Number.isFinite(number)) return withinRange(schema, number + 0, path, faults);
    if (path.at(-1) === "fuel") return refuse("a number", numberAdvice(text ?? "") || FUEL_ADVICE);
    return refuse(notation === "time" ? "a time such as 90, 1:30 or 2 days" : "a number", numberAdvice(text ?? ""));
  }
  if (text === undefined) return refuse("text");
  return notation === "prefab" ? checking.readPrefab(text, path) : withinRange(schema, text, path, faults);
}

/** The one of `choices` that `value` spells; otherwise adds a fault. */
export function conformChoice(choices: Spellings, value: unknown, path: Path, faults: Faults): string | undefined {
  const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
  return (
    choices.find(text) ??
    choices.find(OTHER_WORDS.get(foldName(text)) ?? text) ??
    faults.add(path, `${label(path)} cannot be ${show(value)}.${offer(text, choices.names)}`)
  );
}

/** A sentence to append that gives the nearest of `names`, or all of them when none is near. */
export function offer(typed: string, names: Iterable<string>): string {
  const all = [...names];
  const word = foldName(typed);
  const meant = all.find((name) => name === SYNONYMS.get(word));
  if (meant) return ` Did you mean "${meant === "at" ? "at: [x, z]" : meant === "tag" ? `tag:${word}` : meant}"?`;
  const longer = all.find((name) => word.length > 2 && foldName(name).startsWith(word));
  return didYouMean(typed, all) || (longer ? ` Did you mean "${longer}"?` : ` Choose from: ${all.join(", ")}.`);
}

function withinRange(schema: Schema, value: number | string, path: Path, faults: Faults): unknown {
  const issue = z.safeParse(schema, value).error?.issues[0];
  if (issue === undefined) return value;
  const demand = typeof value === "number" ? `${numberDemand(issue)}, not ${value}` : textDemand(issue);
  return faults.add(path, `${label(path)} must ${demand}.`);
}

function numberDemand(issue: z.core.$ZodIssue): string {
  if (issue.code === "too_big") return `be ${issue.inclusive ? "at most" : "less than"} ${grouped(issue.maximum)}`;
  if (issue.code === "too_small") return `be ${issue.inclusive ? "at least" : "more than"} ${grouped(issue.minimum)}`;
  return "be a whole number";
}

function textDemand(issue: z.core.$ZodIssue): string {
  return issue.code === "too_big" ? `have at most ${grouped(issue.maximum)} characters` : "not be empty";
}
