import { TICKS_PER_SECOND } from "../../engine/clock.js";
import type { Entity } from "../../engine/entity.js";
import type { Subscription, WorldEvent } from "../../engine/events.js";
import type { Simulation } from "../../engine/simulation.js";
import { Fueled } from "../../fuel/fueled.js";
import { QuagmireHangriness } from "../../quagmire/quagmire-hangriness.js";
import { Hunger } from "../../survival/hunger.js";
import { type Trace, tracesOf } from "./traces.js";
import { wordsFor } from "./words.js";

export interface Entry {
  readonly tick: number;
  readonly entity: number;
  readonly words: string;
}

export interface History {
  readonly traces: readonly Trace[];
  /** The tick, and then each trace's value. */
  rows: (readonly [tick: number, ...values: (number | null)[]])[];
}

const MOST_ENTRIES = 10_000;
/** A sample is taken each second. */
const MOST_SAMPLES = 600;
const MOST_CHARTED = 150;

/**
 * The recent past of a world's things, for the inspector: what happened to them, and their figures over time.
 * It outlasts a rewind, and tells only of what lies before the present.
 */
export class Journal {
  #entries: Entry[] = [];
  /** Ticks up to this one are being replayed, and have their entries already. */
  #writtenTo = -1;
  readonly #histories = new Map<number, History>();

  watch(world: Simulation): Subscription {
    const events = world.onAny((event) => world.tick > this.#writtenTo && this.#note(event));
    const ticks = world.onTick((tick) => {
      if (tick % TICKS_PER_SECOND === 0) this.#sample(world);
      this.#writtenTo = Math.max(this.#writtenTo, tick);
    });
    return {
      close() {
        events.close();
        ticks.close();
      },
    };
  }

  /** The newest first. */
  entriesOf({ id, world }: Entity, most: number): Entry[] {
    return this.#entries
      .filter(({ entity, tick }) => entity === id && tick <= world.tick)
      .slice(-most)
      .reverse();
  }

  /** Fires, machines, players, the Gnaw and what catches fire are charted unasked; anything else from this call on. */
  historyOf(entity: Entity): History {
    const { traces, rows } = this.#open(entity);
    return { traces, rows: rows.filter(([tick]) => tick <= entity.world.tick) };
  }

  /** For when a new future starts. */
  forgetAfter(tick: number): void {
    if (tick >= this.#writtenTo) return;
    this.#writtenTo = tick;
    this.#entries = this.#entries.filter((entry) => entry.tick <= tick);
    for (const history of this.#histories.values()) history.rows = history.rows.filter((row) => row[0] <= tick);
  }

  #open(entity: Entity): History {
    const traces = tracesOf(entity);
    let history = this.#histories.get(entity.id);
    // In a new future, a number can go to a different kind of thing.
    if (history?.traces !== traces) {
      history = { traces, rows: [] };
      this.#histories.set(entity.id, history);
    }
    return history;
  }

  #note(event: WorldEvent): void {
    const words = wordsFor(event);
    if (words === undefined) return;
    const { entity } = event;
    const subjects = entity.id === 0 ? entity.world.all(QuagmireHangriness).map((gnaw) => gnaw.entity) : [entity];
    for (const subject of subjects) this.#entries.push({ tick: entity.world.tick, entity: subject.id, words });
    if (this.#entries.length > MOST_ENTRIES) this.#entries.splice(0, MOST_ENTRIES / 2);
    if (event.name === "startsmoldering" || event.name === "onignite") this.#chart(entity);
  }

  #chart(entity: Entity): void {
    if (this.#histories.size < MOST_CHARTED) this.#open(entity);
  }

  #sample(world: Simulation): void {
    for (const { entity } of [...world.all(Hunger), ...world.all(QuagmireHangriness), ...world.all(Fueled)]) {
      this.#chart(entity);
    }
    const { tick } = world;
    for (const [id, { traces, rows }] of this.#histories) {
      const entity = world.entity(id);
      if (!entity && tick > this.#writtenTo) this.#histories.delete(id);
      if (!entity) continue;
      if (tick < (rows[0]?.[0] ?? 0)) rows.length = 0;
      if (tick > (rows.at(-1)?.[0] ?? -1)) rows.push([tick, ...traces.map(({ read }) => read(entity) ?? null)]);
      if (rows.length > MOST_SAMPLES) rows.shift();
    }
  }
}
