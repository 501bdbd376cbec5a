import { entryOf } from "../catalog/questions.js";
import { DAY_LENGTH } from "../rules/calendar.js";
import type { Placement, Step } from "../scenario/scenario.js";
import type { Chore } from "./base.js";
import { type Base, tuningOf } from "./base.js";
import { FLINGOMATIC } from "./clusters.js";

/** Seconds from the base's own moment. */
export type Span = readonly [from: number, to: number];

const CHORES: readonly Step["do"][] = ["setFuel", "addFuel", "turnOn", "turnOff"];

/** Those of a timeline's steps that tend one of the flingomatics among `things`. */
export function choresAmong(timeline: readonly Step[], things: readonly Placement[]): Chore[] {
  const ids = new Set(things.flatMap(({ prefab, id }) => (prefab === FLINGOMATIC ? (id ?? []) : [])));
  return timeline.filter((step): step is Chore => CHORES.includes(step.do) && "target" in step && ids.has(step.target));
}

/** Whether any chore is planned for a flingomatic. */
export const isTended = ({ chores = [] }: Base, { id }: Placement): boolean =>
  chores.some(({ target }) => target === id);

/** The seconds between top-ups: the most whole days that a tank outlasts. */
export function topUpPeriod(base: Base): number {
  const { maxFuel } = tuningOf(base).flingomatic;
  return (Math.ceil(maxFuel / DAY_LENGTH) - 1) * DAY_LENGTH || 0.8 * maxFuel;
}

/** Fills a flingomatic now, and keeps it on through each span and armed between them. */
export function choresToRun(base: Base, target: string, spans: readonly Span[]): Chore[] {
  const fill = (time: number): Chore => ({ time, do: "setFuel", target, percent: 1 });
  const period = topUpPeriod(base);
  const during = spans.flatMap(([from, to]): Chore[] => [
    ...Array.from({ length: Math.ceil((to - from) / period) }, (_, i) => fill(from + i * period)),
    { time: from, do: "turnOn", target },
    { time: to, do: "turnOff", target },
  ]);
  const before: Chore[] = spans[0]?.[0] === 0 ? [] : [fill(0), { time: 0, do: "turnOff", target }];
  return [...before, ...during].sort((a, b) => a.time - b.time);
}

/** The seconds for which one of an item runs a flingomatic. */
export const secondsFrom = (base: Base, item: string): number =>
  (entryOf(item)?.fuel?.value ?? 0) * tuningOf(base).flingomatic.fuelBonus;

export interface FuelOutlook {
  /** Seconds of fuel that its chores put in. */
  readonly added: number;
  /** When it first runs dry, if it does. */
  readonly dryAt: number | undefined;
}

/** How a flingomatic's fuel goes, if no emergency switches it on. */
export function fuelOutlook(base: Base, machine: Placement): FuelOutlook {
  const { maxFuel } = tuningOf(base).flingomatic;
  let fuel = Math.min(machine.fuel ?? maxFuel, maxFuel);
  let [on, now, added] = [machine.on !== false && fuel > 0, 0, 0];
  let dryAt: number | undefined;
  const runTo = (time: number) => {
    if (on && time - now >= fuel) [dryAt, fuel, on] = [dryAt ?? now + fuel, 0, false];
    else if (on) fuel -= time - now;
    now = time;
  };
  const chores = (base.chores ?? []).filter(({ target }) => target === machine.id);
  for (const chore of chores.sort((a, b) => a.time - b.time)) {
    runTo(chore.time);
    const before = fuel;
    if (chore.do === "setFuel") fuel = chore.percent * maxFuel;
    if (chore.do === "addFuel") fuel = Math.min(maxFuel, fuel + chore.count * secondsFrom(base, chore.item));
    if (chore.do !== "setFuel") on = chore.do !== "turnOff" && fuel > 0;
    added += Math.max(0, fuel - before);
  }
  runTo(Infinity);
  return { added, dryAt };
}
