import { asAscii, parseNumber } from "./plain-values.js";

const UNITS: readonly [spelling: RegExp, seconds: number][] = [
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, 480],
];

const CLOCK = /^(?:(\d+):(?=[0-5]\d:))?(\d+):([0-5]\d(?:\.\d+)?)$/;
const AMOUNT_AND_UNIT = /([\d.,]+(?: \d{3}){0,3})\s*([a-z]+)(?:\.(?!\d))?\s*(?:[,+]\s*)?(?:and\s+)?/gy;

/**
 * The seconds in `90`, `90s`, `1:30`, `1:00:00`, `5 min`, `2 days` or `1 day, 30 s`; undefined for anything else.
 * A day is the game's, of 480 seconds. The caller checks the range.
 */
export function parseTime(text: string): number | undefined {
  const plain = asAscii(text).toLowerCase();
  const clock = CLOCK.exec(plain);
  if (clock) return Number(clock[1] ?? 0) * 3600 + Number(clock[2]) * 60 + Number(clock[3]);
  return parseNumber(plain) ?? sumOfUnits(plain);
}

function sumOfUnits(text: string): number | undefined {
  let total = 0;
  let read = 0;
  for (const [whole, digits = "", unit = ""] of text.matchAll(AMOUNT_AND_UNIT)) {
    const amount = parseNumber(digits);
    const seconds = UNITS.find(([spelling]) => spelling.test(unit))?.[1];
    if (amount === undefined || seconds === undefined) return undefined;
    total += amount * seconds;
    read += whole.length;
  }
  return read > 0 && read === text.length ? total : undefined;
}
