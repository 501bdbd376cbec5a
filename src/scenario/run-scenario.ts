import { tickAt } from "../engine/clock.js";
import type { Definitions } from "../engine/definitions.js";
import type { EventName, WorldEvent } from "../engine/events.js";
import type { World } from "../prefabs/world.js";
import { Playback } from "./playback.js";
import { type ReadingValue, readerOf } from "./readings.js";
import type { Scenario, Step } from "./scenario.js";

export interface RunOptions extends Definitions {
  /** Takes the place of the scenario's own. */
  readonly seed?: number | undefined;
  /** Stops at this time, in seconds, instead of at the scenario's duration. */
  readonly until?: number | undefined;
  /** Carries on in this world, from its tick, instead of building the scenario's. */
  readonly world?: World | undefined;
}

export interface RunEvent {
  tick: number;
  /** An id, or `world`. */
  entity: string;
  event: EventName;
  /** The payload's numbers, words and flags. */
  data?: Record<string, number | string | boolean>;
}

export interface StepOutcome {
  tick: number;
  step: Step;
  /** Why it changed nothing. */
  refusal?: string;
}

export interface RunResult {
  /** A column for `tick`, and one for each watched reading. */
  samples: { tick: number[] } & Record<string, ReadingValue[]>;
  /** Of the world and of the entities that have an id. */
  events: RunEvent[];
  /** In the order in which they ran; those after the scenario's end come last. */
  steps: StepOutcome[];
  /** As the run left it. */
  world: World;
}

/** Cues for renderers, and what happens too often to list. */
export const UNLISTED: ReadonlySet<EventName> = new Set([
  "onspawn",
  "sound",
  "soundstop",
  "animation",
  "percentusedchange",
  "fuelconsumed",
  "flashpoint",
  "contentschanged",
  "temperaturedelta",
  "weatherchanged",
  "residentjoined",
  "residentleft",
  "firestarted",
  "levelstartdirty",
]);

function listed({ entity, name, payload }: WorldEvent): RunEvent | undefined {
  const id = entity.id === 0 ? "world" : entity.name;
  if (id === undefined || UNLISTED.has(name)) return undefined;
  const event: RunEvent = { tick: entity.world.tick, entity: id, event: name };
  const plain = Object.entries(payload ?? {}).filter(([, value]) =>
    ["number", "string", "boolean"].includes(typeof value),
  );
  if (plain.length > 0) event.data = Object.fromEntries(plain) as NonNullable<RunEvent["data"]>;
  return event;
}

/** Plays a scenario, and records its watched readings and its events. */
export function runScenario(scenario: Scenario, options: RunOptions = {}): RunResult {
  const events: RunEvent[] = [];
  const steps: StepOutcome[] = [];
  let stopListing = () => {};
  const playback = new Playback(scenario, {
    ...options,
    onWorld(world) {
      stopListing = world.onAny((happening) => {
        const event = listed(happening);
        if (event) events.push(event);
      }).close;
    },
    onStep: (step, refusal) => steps.push({ tick: tickAt(step.time), step, ...(refusal && { refusal }) }),
  });

  const { world } = playback;
  const lastTick = options.until === undefined ? playback.lastTick : tickAt(options.until);
  const interval = Math.max(1, tickAt(scenario.sampleEvery));
  const columns = scenario.watch.map((name) => ({ name, read: readerOf(name), values: [] as ReadingValue[] }));
  const ticks: number[] = [];
  for (;;) {
    ticks.push(world.tick);
    for (const { read, values } of columns) values.push(read(world));
    if (world.tick >= lastTick || world.paused) break;
    playback.runTo(Math.min(lastTick, (Math.floor(world.tick / interval) + 1) * interval));
  }
  stopListing();

  for (const step of scenario.timeline) {
    const tick = tickAt(step.time);
    if (tick > Math.max(lastTick, playback.lastTick))
      steps.push({ tick, step, refusal: "it comes after the end of the run" });
  }
  const samples = { tick: ticks, ...Object.fromEntries(columns.map(({ name, values }) => [name, values])) };
  return { samples, events, steps, world };
}
