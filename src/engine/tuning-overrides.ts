import { DEFAULT_TUNING, deepFreeze, type Tuning, type TuningOverrides } from "../rules/tuning.js";
import { didYouMean } from "./nearest-name.js";
import { isRecord } from "./records.js";

export interface TuningFault {
  path: string[];
  message: string;
}

const SIGNED = /^(heat|heatShare|temperature|limits|thresholds|.*Point)$/;
const POSITIVE =
  /^(period|.*Period|gravity|bandWidth|edgeDepth|referenceDistance|flameRadius|baseInsulation|max|health|fadeIn|fadeOut|brightenTime|dimTime|.*Acceleration)$/;
const COUNT = /^(sections|blows|bands|fires|slots|flameLevel|emergencyLevelMax|.*Ticks?)$/;
/** Lists by level or stage, which may have any length. Every other list keeps its own. */
const BY_LEVEL = /^(lightRadius|heat|spreadRange|thresholds|targets)$/;
const LARGEST = 1e6;
const LARGEST_COUNT = 1000;

function figureFault(key: string, value: unknown): string | undefined {
  if (typeof value !== "number" || !(Math.abs(value) <= LARGEST)) return `must be a number within ±${LARGEST}`;
  if (COUNT.test(key) && !(Number.isInteger(value) && value >= 1 && value <= LARGEST_COUNT)) {
    return `must be a whole number from 1 to ${LARGEST_COUNT}`;
  }
  if (POSITIVE.test(key) && value <= 0) return "must be above 0";
  if (!SIGNED.test(key) && value < 0) return "must not be negative";
  return undefined;
}

function listFault(path: string[], standard: readonly unknown[], value: unknown): string | undefined {
  const key = path.at(-1) ?? "";
  const byLevel = BY_LEVEL.test(key) || path[0] === "campfire";
  if (!Array.isArray(value) || value.length === 0) return "must be a list of numbers";
  if (!byLevel && value.length !== standard.length) return `must be a list of ${standard.length} numbers`;
  const fault = value.map((figure) => figureFault(key, figure)).find(Boolean);
  if (fault) return `has an entry that ${fault}`;
  return !byLevel && value.length === 2 && value[0] > value[1] ? "must run from least to most" : undefined;
}

function faultsAt(path: string[], standard: unknown, value: unknown): TuningFault[] {
  const fault = (cause: string | undefined) =>
    cause ? [{ path, message: `${["tuning", ...path].join(".")} ${cause}.` }] : [];
  if (value === undefined) return [];
  if (Array.isArray(standard)) return fault(listFault(path, standard, value));
  if (!isRecord(standard)) return fault(figureFault(path.at(-1) ?? "", value));
  if (!isRecord(value)) return fault(`must be a table with any of: ${Object.keys(standard).join(", ")}`);
  return Object.entries(value).flatMap(([key, part]) => {
    if (Object.hasOwn(standard, key)) return faultsAt([...path, key], standard[key], part);
    const message = `Unknown tuning figure "${[...path, key].join(".")}".${didYouMean(key, Object.keys(standard))}`;
    return [{ path: [...path, key], message }];
  });
}

/** Everything that is wrong with a set of overrides. */
export function tuningFaults(overrides: unknown): TuningFault[] {
  return faultsAt([], DEFAULT_TUNING, overrides);
}

function merged(standard: unknown, override: unknown): unknown {
  if (override === undefined) return standard;
  if (!isRecord(standard) || !isRecord(override)) return Array.isArray(override) ? [...override] : override;
  return Object.fromEntries(Object.entries(standard).map(([key, part]) => [key, merged(part, override[key])]));
}

export function resolveTuning(overrides: TuningOverrides | undefined): Tuning {
  const faults = tuningFaults(overrides);
  if (faults.length > 0) throw new RangeError(faults.map((fault) => fault.message).join("\n"));
  return deepFreeze(merged(DEFAULT_TUNING, overrides)) as Tuning;
}

function difference(standard: unknown, value: unknown): unknown {
  if (standard === value) return undefined;
  if (!isRecord(standard) || !isRecord(value)) return String(standard) === String(value) ? undefined : value;
  const changes = Object.keys(standard)
    .map((key) => [key, difference(standard[key], value[key])])
    .filter(([, change]) => change !== undefined);
  return changes.length > 0 ? Object.fromEntries(changes) : undefined;
}

/** The fewest overrides that give this table, in the table's own order. */
export function overridesOf(tuning: Tuning): TuningOverrides {
  return (difference(DEFAULT_TUNING, tuning) ?? {}) as TuningOverrides;
}
