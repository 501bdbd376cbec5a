import { Agenda } from "../engine/agenda.js";
import { tickAt } from "../engine/clock.js";
import type { Definitions } from "../engine/definitions.js";
import type { Entity } from "../engine/entity.js";
import { Loot } from "../fire/remains.js";
import { World } from "../prefabs/world.js";
import { killRedHound } from "../weather/hazards/hound-fire.js";
import { strikeLightning } from "../weather/hazards/lightning.js";
import { Sky } from "../weather/sky.js";
import { place } from "./place.js";
import type { Placement, Scenario, Step } from "./scenario.js";
import { doTargetedStep } from "./steps.js";

export interface PlaybackOptions extends Definitions {
  /** Takes the place of the scenario's own. */
  readonly seed?: number | undefined;
  /** Carries on in this world, from its tick, instead of building the scenario's. */
  readonly world?: World | undefined;
  /** Called before anything is placed or done. */
  readonly onWorld?: ((world: World) => void) | undefined;
  /** Called with the things of each entry of `entities` and each `spawn` step. */
  readonly onPlaced?: ((things: readonly Entity[], placement: Placement) => void) | undefined;
  /** Called after each step; `refusal` says why it changed nothing. */
  readonly onStep?: ((step: Step, refusal: string | undefined) => void) | undefined;
}

/** A scenario's world, with its timeline played into it. A new one has run tick 0. It can run past the duration. */
export class Playback {
  readonly world: World;
  /** The last tick of the scenario. */
  readonly lastTick: number;
  readonly #options: PlaybackOptions;
  readonly #agenda = new Agenda();

  constructor(scenario: Scenario, options: PlaybackOptions = {}) {
    const { seed = scenario.seed, prefabs, components, callbacks } = options;
    const { roll, ground, tuning } = scenario;
    const { loot, calendar, settings, ...weather } = scenario.world;
    const sky = calendar ? { calendar, settings } : { weather };
    this.#options = options;
    this.lastTick = tickAt(scenario.duration);
    this.world = options.world ?? new World({ seed, roll, ...sky, ground, tuning, prefabs, components, callbacks });
    for (const step of scenario.timeline) this.schedule(step);
    options.onWorld?.(this.world);
    if (options.world) return;
    if (loot) this.world.root.add(Loot);
    for (const placement of scenario.entities) {
      const refusal = this.#place(placement);
      if (refusal !== undefined) options.onStep?.({ time: 0, do: "spawn", ...placement }, refusal);
    }
    this.world.runTick(this.#agenda.at(0));
  }

  get done(): boolean {
    return this.world.tick >= this.lastTick;
  }

  /** Adds a step, to run after those that its tick has already. One for a tick that has passed never runs. */
  schedule(step: Step): void {
    this.#agenda.add(tickAt(step.time), () => {
      const refusal = this.#do(step);
      this.#options.onStep?.(step, refusal);
    });
  }

  /** Runs the next tick, with its steps. */
  step(): void {
    this.world.step(this.#agenda.at(this.world.tick + 1));
  }

  /** Runs up to and including a tick, unless the world is paused on the way. */
  runTo(tick = this.lastTick): this {
    this.world.runUntil(tick, this.#agenda);
    return this;
  }

  #do(step: Step): string | undefined {
    if (step.do === "spawn") return this.#place(step);
    if ("target" in step) return doTargetedStep(this.world, step);
    if (step.do === "weather") {
      if (this.world.root.has(Sky)) return "the calendar moves the weather";
      const { time: _time, do: _do, ...changes } = step;
      this.world.setWeather(changes);
    } else {
      (step.do === "lightning" ? strikeLightning : killRedHound)(this.world, { x: step.at[0], z: step.at[1] });
    }
    return undefined;
  }

  #place(placement: Placement): string | undefined {
    const { things, ignored } = place(this.world, placement);
    this.#options.onPlaced?.(things, placement);
    return ignored.length > 0 ? `it was placed, but a ${placement.prefab} has no ${ignored.join(" or ")}` : undefined;
  }
}
