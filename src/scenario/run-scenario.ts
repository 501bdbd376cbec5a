import { tickAt } from "../engine/clock.js";
import type { Definitions } from "../engine/definitions.js";
import { LimitError } from "../engine/errors.js";
import type { EventName, WorldEvent } from "../engine/events.js";
import type { World } from "../prefabs/world.js";
import { refuseCrowds } from "./crowds.js";
import { LIMITS } from "./limits.js";
import { Playback } from "./playback.js";
import { type ReadingValue, readerOf } from "./readings.js";
import type { Scenario, Step } from "./scenario.js";
import { Series } from "./series.js";
import { SampleTicks } from "./size.js";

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
  "levelstartdirty",
  "onpickup",
  "ondropped",
  "equipped",
  "unequipped",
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

/** A `RunResult` whose samples take little room, however many they are. */
export interface Recording extends Omit<RunResult, "samples"> {
  ticks: SampleTicks;
  /** By watched reading. */
  series: ReadonlyMap<string, Series>;
}

export interface RecordOptions extends RunOptions {
  /** False leaves `events` empty. */
  readonly listsEvents?: boolean;
  /** Called on every event, the unlisted ones too. It may throw to stop the run. */
  readonly onEvent?: () => void;
}

function checkSampleCount(scenario: Scenario, { length }: SampleTicks): void {
  const values = length * (scenario.watch.length + 1);
  if (values <= LIMITS.sampledValuesPastTheEnd) return;
  const [samples, asked, most] = [length, values, LIMITS.sampledValuesPastTheEnd].map((figure) =>
    figure.toLocaleString("en-US"),
  );
  throw new LimitError(
    `${samples} samples would hold ${asked} values; the limit is ${most}. Stop sooner, raise "sampleEvery" or watch less.`,
  );
}

/** `runScenario`, for a run that may be long. */
export function recordRun(scenario: Scenario, options: RecordOptions = {}): Recording {
  const { listsEvents = true, onEvent } = options;
  const firstTick = options.world?.tick ?? 0;
  const lastTick = tickAt(options.until ?? scenario.duration);
  const planned = new SampleTicks(firstTick, lastTick, scenario.sampleEvery);
  checkSampleCount(scenario, planned);

  const events: RunEvent[] = [];
  const steps: StepOutcome[] = [];
  let stopListing = () => {};
  const playback = new Playback(scenario, {
    ...options,
    onWorld(world) {
      refuseCrowds(world);
      stopListing = world.onAny((happening) => {
        onEvent?.();
        const event = listsEvents && listed(happening);
        if (event) events.push(event);
      }).close;
    },
    onStep: (step, refusal) => steps.push({ tick: tickAt(step.time), step, ...(refusal && { refusal }) }),
  });

  const { world } = playback;
  const series = new Map(scenario.watch.map((name) => [name, new Series()]));
  const columns = [...series].map(([name, values]) => ({ read: readerOf(name), values }));
  for (let sample = 1; ; sample++) {
    for (const { read, values } of columns) values.push(read(world));
    if (sample === planned.length || world.paused) break;
    playback.runTo(planned.at(sample));
  }
  stopListing();

  for (const step of scenario.timeline) {
    const tick = tickAt(step.time);
    if (tick > Math.max(lastTick, playback.lastTick))
      steps.push({ tick, step, refusal: "it comes after the end of the run" });
  }
  return { ticks: new SampleTicks(firstTick, world.tick, scenario.sampleEvery), series, events, steps, world };
}

/** Plays a scenario, and records its watched readings and its events. */
export function runScenario(scenario: Scenario, options: RunOptions = {}): RunResult {
  const { ticks, series, events, steps, world } = recordRun(scenario, options);
  const columns = [...series].map(([name, values]) => [name, [...values]]);
  return { samples: { tick: [...ticks], ...Object.fromEntries(columns) }, events, steps, world };
}
