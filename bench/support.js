import { readFileSync } from "node:fs";
import { checkScenario, Playback, readScenario } from "../dist/index.js";

export const SCENARIOS = ["wildfire", "winter-camps", "quiet-world"];

export const scenarioFile = (name) => readFileSync(new URL(`scenarios/${name}.json`, import.meta.url));

export const benchScenario = (name) => readScenario(scenarioFile(name));

export const withEntities = (scenario, entities) => checkScenario({ ...scenario, entities });

const APART = 1000;

/** The scenario several times over, each copy out of the others' reach. */
export function repeated(scenario, copies) {
  if (copies === 1) return scenario;
  const each = (make) => Array.from({ length: copies }, (_, copy) => make(copy)).flat();
  return checkScenario({
    ...scenario,
    entities: each((copy) =>
      scenario.entities.map(({ id, at, ...rest }) => ({
        ...rest,
        id: id && `${id}_${copy}`,
        at: [at[0] + copy * APART, at[1]],
      })),
    ),
    timeline: each((copy) => scenario.timeline.map((step) => ({ ...step, target: `${step.target}_${copy}` }))),
  });
}

export const median = (values) => [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];

export function milliseconds(work) {
  const began = performance.now();
  work();
  return performance.now() - began;
}

/** In milliseconds, summed over threads. Other work on the machine disturbs it less than it does the clock. */
export function processorTime(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

const SWEEPING_MILLISECONDS = 150;

/** Builds a scenario's world, then times its ticks alone. `settled` first lets the collector finish with the building. */
export function simulate(scenario, { settled = false } = {}) {
  const playback = new Playback(scenario);
  if (settled) {
    globalThis.gc();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SWEEPING_MILLISECONDS);
  }
  return { time: milliseconds(() => playback.runTo()), world: playback.world };
}

/** The times of each piece of work. They take turns, so that a slow spell of the machine hits all alike. */
export function timesOf(works, rounds = 9, warmUps = 3) {
  const times = works.map(() => []);
  for (let round = -warmUps; round < rounds; round++) {
    for (const [i, work] of works.entries()) {
      const time = work();
      if (round >= 0) times[i].push(time);
    }
  }
  return times;
}

export const race = (works, rounds, warmUps) => timesOf(works, rounds, warmUps).map(median);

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
