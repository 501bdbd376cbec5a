import { InvalidArgumentError, Option } from "commander";
import { LIMITS } from "../scenario/limits.js";
import { parseTime } from "../scenario/read/time.js";

const MOST_WORKERS = 256;

/** Parsers for commander; each refuses with what it would have taken. */

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most.toLocaleString("en-US")}.`);
  };
}

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (Number.isFinite(value) && value > 0) return value;
  throw new InvalidArgumentError("It must be a number above 0, such as 0.5.");
}

/** `0.8` or `80%`. */
export function share(text: string): number {
  const value = text.trim().endsWith("%") ? Number(text.trim().slice(0, -1)) / 100 : Number(text);
  if (/\d/.test(text) && value >= 0 && value <= 1) return value;
  throw new InvalidArgumentError("It must be a share from 0 to 1, such as 0.8, or a percentage, such as 80%.");
}

export function time(text: string): number {
  const seconds = parseTime(text);
  if (seconds !== undefined && seconds >= 0 && seconds <= LIMITS.duration) return seconds;
  throw new InvalidArgumentError(`It must be a time such as 90, 90s, 1:30 or "2 days", up to ${LIMITS.duration} s.`);
}

export const seedOption = (description: string) =>
  new Option("--seed <n>", description).argParser(wholeNumber(0, 2 ** 52));

export const workersOption = () =>
  new Option("--workers <n>", "threads to run on (default: one for each core)").argParser(wholeNumber(1, MOST_WORKERS));
