import { readFileSync } from "node:fs";
import { checkScenario, Playback, readScenario } from "../dist/index.js";

export const benchScenario = (name) => readScenario(readFileSync(new URL(`scenarios/${name}.json`, import.meta.url)));

export const withEntities = (scenario, entities) => checkScenario({ ...scenario, entities });

export const median = (values) => [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];

export function milliseconds(work) {
  const began = performance.now();
  work();
  return performance.now() - began;
}

/** Builds a scenario's world, then times its ticks alone. */
export function simulate(scenario) {
  const playback = new Playback(scenario);
  globalThis.gc?.();
  return { time: milliseconds(() => playback.runTo()), world: playback.world };
}

/** The median time of each piece of work. They take turns, so that a slow spell of the machine hits all alike. */
export function race(works, rounds = 9, warmUps = 3) {
  const times = works.map(() => []);
  for (let round = -warmUps; round < rounds; round++) {
    for (const [i, work] of works.entries()) {
      const time = work();
      if (round >= 0) times[i].push(time);
    }
  }
  return times.map(median);
}

export function heapUsed() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed: heap, arrayBuffers } = process.memoryUsage();
  return heap + arrayBuffers;
}

export const ms = (time) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;

/** Prints one figure beside its target. */
export function report(measure, figure, target, met) {
  console.log(`${met ? "  met" : "MISSED"}`.padEnd(7), measure.padEnd(30), figure.padEnd(52), `target ${target}`);
}
