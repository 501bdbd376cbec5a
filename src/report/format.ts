import type { ChanceEstimate, Interval } from "../analysis/statistics/estimates.js";
import { TICKS_PER_SECOND } from "../engine/clock.js";
import type { ReadingValue } from "../scenario/readings.js";

/** A number to about three digits, with all of its whole part. Setting up `Intl` would slow every command's start. */
export function figure(value: number): string {
  const size = Math.abs(value);
  if (size < 5e-7) return "0";
  if (!(size < 1e12)) return Math.round(value).toLocaleString("en-US");
  const decimals = size < 10 ? 2 - Math.floor(Math.log10(size)) : 1;
  const digits = (Math.round(size * 10 ** decimals) / 10 ** decimals).toFixed(decimals);
  const grouped = size < 10 ? digits : digits.replace(/\B(?=(\d{3})+\.)/g, ",");
  return `${value < 0 ? "-" : ""}${grouped.replace(/\.?0+$/, "")}`;
}

/** Only 0 and 1 themselves read as 0% and 100%. */
export function percent(share: number): string {
  if (share > 0 && share < 0.0005) return "<0.1%";
  if (share < 1 && share >= 0.9995) return ">99.9%";
  return `${(share * 100).toFixed(share < 0.1 || share > 0.99 ? 1 : 0).replace(/\.0$/, "")}%`;
}

export function span(interval: Interval | null | undefined, show = figure): string {
  return interval ? `${show(interval[0])} to ${show(interval[1])}` : "unknown";
}

export function chanceText({ chance, interval }: ChanceEstimate): string {
  return `${percent(chance)} (${span(interval, percent)})`;
}

/** Seconds as `1:05`, `1:05.5` or `2:01:05`. */
export function clockTime(seconds: number): string {
  const tenths = Math.round(seconds * 10);
  const twoDigits = (value: number) => String(Math.floor(value) % 60).padStart(2, "0");
  const minutes =
    tenths >= 36_000 ? `${Math.floor(tenths / 36_000)}:${twoDigits(tenths / 600)}` : Math.floor(tenths / 600);
  return `${minutes}:${twoDigits(tenths / 10)}${tenths % 10 === 0 ? "" : `.${tenths % 10}`}`;
}

export const timeOf = (tick: number): string => clockTime(tick / TICKS_PER_SECOND);

/** `1 trial`, `2,000 trials`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${figure(count)} ${count === 1 ? one : many}`;
}

export function valueText(value: ReadingValue | undefined): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "number" ? figure(value) : (value ?? "none");
}
