import { tickAt } from "../engine/clock.js";
import { clamp } from "../engine/math.js";
import { belongingsOf } from "./belongings.js";
import type { Placement, Scenario } from "./scenario.js";

export function thingsInGrid({ grid }: { grid?: readonly (number | undefined)[] | undefined }): number {
  return (grid?.[0] ?? 1) * (grid?.[1] ?? 1);
}

/** At the start and later. */
export const placementsIn = ({ entities, timeline }: Scenario): Placement[] => [
  ...entities,
  ...timeline.filter((step) => step.do === "spawn"),
];

/** How many things a scenario places, at the start and later. */
export function thingsIn(scenario: Scenario): number {
  return placementsIn(scenario).reduce((sum, each) => sum + thingsInGrid(each) * (1 + belongingsOf(each).length), 0);
}

/** When a run takes its samples: on its first and last ticks, and on each multiple of the interval between them. */
export class SampleTicks implements Iterable<number> {
  readonly length: number;
  readonly #first: number;
  readonly #last: number;
  readonly #interval: number;

  constructor(first: number, last: number, sampleEvery: number) {
    this.#first = first;
    this.#last = Math.max(first, last);
    this.#interval = Math.max(1, tickAt(sampleEvery));
    this.length = last > first ? Math.ceil(last / this.#interval) - Math.floor(first / this.#interval) + 1 : 1;
  }

  at(index: number): number {
    const multiple = (Math.floor(this.#first / this.#interval) + index) * this.#interval;
    return clamp(multiple, this.#first, this.#last);
  }

  *[Symbol.iterator](): Generator<number> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }
}
