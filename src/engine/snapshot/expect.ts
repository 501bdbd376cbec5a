import { SnapshotError } from "../errors.js";

function refuse(what: string, kind: string): never {
  throw new SnapshotError(`${what} is missing or is not ${kind}.`);
}

export function expectNumber(what: string, value: unknown): number {
  return Number.isFinite(value) ? (value as number) : refuse(what, "a number");
}

export function expectWhole(what: string, value: unknown, least = 0): number {
  const whole = Number.isSafeInteger(value) && (value as number) >= least;
  return whole ? (value as number) : refuse(what, `a whole number from ${least}`);
}

export function expectText(what: string, value: unknown): string {
  return typeof value === "string" ? value : refuse(what, "text");
}

export function expectList<T extends readonly unknown[]>(what: string, value: T): T {
  return Array.isArray(value) ? value : refuse(what, "a list");
}

export function expectTable<T>(what: string, value: T): T {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? value : refuse(what, "a table");
}
