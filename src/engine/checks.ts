/** Each check returns its value, or throws a RangeError that names `what`. */

function refuse(what: string, rule: string, value: unknown): never {
  throw new RangeError(`${what} must be ${rule}, not ${typeof value === "string" ? `"${value}"` : String(value)}.`);
}

export function finite(what: string, value: number): number {
  return Number.isFinite(value) ? value : refuse(what, "a finite number", value);
}

export function nonNegative(what: string, value: number): number {
  return Number.isFinite(value) && value >= 0 ? value : refuse(what, "a finite number, 0 or more", value);
}

export function positive(what: string, value: number): number {
  return Number.isFinite(value) && value > 0 ? value : refuse(what, "a finite number above 0", value);
}

export function whole(what: string, value: number, least = 0): number {
  return Number.isSafeInteger(value) && value >= least
    ? value
    : refuse(what, `a whole number, ${least} or more`, value);
}

export function share(what: string, value: number): number {
  return Number.isFinite(value) && value >= 0 && value <= 1 ? value : refuse(what, "from 0 to 1", value);
}

export function oneOf<T>(what: string, value: T, choices: readonly T[]): T {
  return choices.includes(value) ? value : refuse(what, `one of ${choices.join(", ")}`, value);
}
