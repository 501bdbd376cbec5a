import { TICKS_PER_SECOND, tickAt } from "../../engine/clock.js";
import type { Entity } from "../../engine/entity.js";
import type { Subscription } from "../../engine/events.js";
import { World } from "../../prefabs/world.js";
import { figure } from "../../report/format.js";
import type { GroundPatch } from "../../rules/turf.js";
import { Playback } from "../../scenario/playback.js";
import type { Placement, Scenario, Step } from "../../scenario/scenario.js";
import { thingsIn } from "../../scenario/size.js";
import { Journal } from "./journal.js";
import { Keyframes } from "./keyframes.js";

const MOST_THINGS = 100_000;

type Untimed<S> = S extends unknown ? Omit<S, "time"> : never;

/** A step that is to be done now. */
export type Deed = Untimed<Step>;

/** One use of the flooring brush, whose patches end the scenario's ground. */
export interface Stroke {
  /** When it was made, which gives it its turn in undoing. */
  readonly tick: number;
  /** How many patches there were before it. */
  readonly under: number;
}

/** All that is needed to bring a session back. */
export interface Work {
  readonly scenario: Scenario;
  /** What the person did, in order of time. */
  readonly played?: readonly Step[];
  readonly strokes?: readonly Stroke[];
  readonly tick?: number;
  /** The last tick that has been seen. */
  readonly furthest?: number;
}

/** Whether the person has done anything to the scenario. */
export const isTouched = ({ played = [], strokes = [] }: Work): boolean => played.length + strokes.length > 0;

/** What a step calls an entity. */
export const targetOf = (entity: Entity): string => entity.name ?? `#${entity.id}`;

/** The shortest time that still means this tick. */
export const secondsAt = (tick: number): number => Math.round((tick / TICKS_PER_SECOND) * 100) / 100;

const isBy = (tick: number) => (step: Step) => tickAt(step.time) <= tick;
const usesNumbers = (step: Step) =>
  ("target" in step && step.target.startsWith("#")) || (step.do === "act" && "thing" in step.action);

/**
 * A scenario being played. Whatever the person does becomes a step of its timeline, or a patch of its ground, so
 * the past can always be made again: to rewind, to undo, after a reload, or by `emberwatch run`.
 */
export class Session {
  readonly journal = new Journal();
  #scenario: Scenario;
  #played: readonly Step[];
  #strokes: readonly Stroke[];
  #playback: Playback;
  #goal: number;
  #furthest: number;
  #refusals = new Map<Step, string | undefined>();
  #watching: Subscription | undefined;
  /** The ticks on which changes that can be undone were made. */
  #changes: number[];
  readonly #keyframes = new Keyframes();
  /** By entity number: the entry or step that placed it, and when. */
  readonly #origins = new Map<number, { placement: Placement; tick: number }>();

  /** It starts at tick 0, and `catchUp` brings it to the work's tick. */
  constructor({ scenario, played = [], strokes = [], tick = 0, furthest = tick }: Work) {
    checkSize(scenario);
    this.#scenario = scenario;
    this.#played = played;
    this.#strokes = strokes;
    this.#goal = tick;
    this.#furthest = furthest;
    this.#changes = [...new Set(played.filter(isChange).map(({ time }) => tickAt(time)))];
    this.#playback = this.#play();
  }

  /** A different object after each rewind; entities keep their numbers. */
  get world(): World {
    return this.#playback.world;
  }

  /** The tick that the world is at, or is on its way to. */
  get tick(): number {
    return Math.max(this.#goal, this.world.tick);
  }

  get behind(): boolean {
    return this.world.tick < this.#goal;
  }

  get work(): Required<Work> {
    const { tick } = this;
    const furthest = Math.max(this.#furthest, tick);
    return { scenario: this.#scenario, played: this.#played, strokes: this.#strokes, tick, furthest };
  }

  get canUndo(): boolean {
    return this.#strokes.length > 0 || this.#changes.some((tick) => tick <= this.tick);
  }

  /** How a thing was placed, which tells what the world does not keep: its stage, or the kind of its crop. */
  originOf({ id }: Entity): Placement | undefined {
    return this.#origins.get(id)?.placement;
  }

  /** What has been played, as a scenario that ends now. One that has not begun keeps its own length. */
  recording(): Scenario {
    const { scenario, played, tick } = this.work;
    const timeline = [...scenario.timeline, ...played.filter(isBy(tick))];
    return { ...scenario, duration: tick === 0 ? scenario.duration : secondsAt(tick), timeline };
  }

  /** Heads for a tick, earlier or later. `catchUp` does the running. */
  seek(tick: number): void {
    this.#furthest = Math.max(this.#furthest, this.world.tick);
    this.#goal = tick;
    const keyframe = this.#keyframes.before(tick);
    if (tick >= this.world.tick && (keyframe?.tick ?? 0) <= this.world.tick) return;
    this.#playback = this.#play(keyframe && World.restore(keyframe));
  }

  /** Runs toward the tick that was sought, for about so many milliseconds at most. */
  catchUp(budget = Infinity): void {
    this.#runTo(this.#goal, budget);
  }

  /** Runs up to so many ticks, and drops those that do not fit in the budget. */
  advance(ticks: number, budget = Infinity): void {
    this.#runTo(this.world.tick + ticks, budget);
  }

  /**
   * Does deeds at the start of the next tick, and runs it. In the past, that starts a new future.
   * @returns Why none of them changed anything, if so.
   */
  do(...deeds: readonly Deed[]): string | undefined {
    this.#forgetFuture();
    const tick = this.world.tick + 1;
    // Through JSON, so that a step runs as a file would give it back: with no -0 and no undefined.
    const steps: Step[] = JSON.parse(JSON.stringify(deeds.map((deed) => ({ time: secondsAt(tick), ...deed }))));
    for (const step of steps) this.#playback.schedule(step);
    this.#played = this.#played.concat(steps);
    this.#refusals = new Map(steps.map((step) => [step, undefined]));
    this.advance(1);
    const refusals = [...this.#refusals.values()];
    if (!refusals.includes(undefined)) return refusals[0];
    if (steps.some(isChange)) this.#changes.push(tick);
    return undefined;
  }

  /** Lays turf. A world's ground never changes, so it has always been there, and the past is played again on it. */
  lay(patches: readonly GroundPatch[]): void {
    this.#forgetFuture();
    const { ground } = this.#scenario;
    this.#strokes = [...this.#strokes, { tick: this.tick, under: ground.length }];
    this.#replayOn([...ground, ...patches]);
  }

  /** Goes back to just before the last change, other than a player's walking, and forgets what came after. */
  undo(): void {
    const change = this.#changes.findLast((tick) => tick <= this.tick);
    const stroke = this.#strokes.at(-1);
    if (stroke && stroke.tick >= (change ?? 0)) {
      this.#strokes = this.#strokes.slice(0, -1);
      this.#replayOn(this.#scenario.ground.slice(0, stroke.under));
      return;
    }
    if (change === undefined) return;
    this.#forgetAfter(change - 1);
    this.seek(change - 1);
    this.#furthest = change - 1;
  }

  /** Makes ids that nothing in the scenario has, such as `campfire-2`. Unlike numbers, they hold on any seed. */
  idMaker(): (prefab: string) => string {
    const entries = [...this.#scenario.entities, ...this.#scenario.timeline, ...this.#played];
    const taken = new Set(entries.map((entry) => "id" in entry && entry.id?.toLowerCase()));
    let number = 0;
    return (prefab) => {
      do number++;
      while (taken.has(`${prefab}-${number}`));
      return `${prefab}-${number}`;
    };
  }

  /** The scenario's own steps stay, except those that name entities by number: the numbers are about to change. */
  #forgetFuture(): void {
    const { world } = this;
    const isPast = isBy(world.tick);
    const stays = (step: Step) => isPast(step) || !usesNumbers(step);
    const last = this.#played.at(-1);
    const stale = (last && !isPast(last)) || !this.#scenario.timeline.every(stays);
    this.#forgetAfter(world.tick);
    this.#goal = this.#furthest = world.tick;
    if (!stale) return;
    this.#scenario = { ...this.#scenario, timeline: this.#scenario.timeline.filter(stays) };
    this.#playback = this.#play(world);
  }

  #forgetAfter(tick: number): void {
    this.#played = this.#played.filter(isBy(tick));
    this.#changes = this.#changes.filter((change) => change <= tick);
    this.#strokes = this.#strokes.map((stroke) => ({ ...stroke, tick: Math.min(stroke.tick, tick) }));
    this.#forgetSeenAfter(tick);
  }

  #forgetSeenAfter(tick: number): void {
    this.#keyframes.forgetAfter(tick);
    this.journal.forgetAfter(tick);
    for (const [id, origin] of this.#origins) if (origin.tick > tick) this.#origins.delete(id);
  }

  #replayOn(ground: readonly GroundPatch[]): void {
    this.#goal = this.tick;
    this.#scenario = { ...this.#scenario, ground };
    this.#forgetSeenAfter(-1);
    this.#playback = this.#play();
  }

  #runTo(tick: number, budget: number): void {
    const { world } = this;
    const started = performance.now();
    for (let last = started; world.tick < tick; ) {
      this.#playback.step();
      const now = performance.now();
      this.#keyframes.spend(world, now - last);
      last = performance.now();
      if (last - started > budget) break;
    }
  }

  #play(world?: World): Playback {
    const scenario = { ...this.#scenario, timeline: [...this.#scenario.timeline, ...this.#played] };
    return new Playback(scenario, {
      world,
      onWorld: (shown) => {
        this.#watching?.close();
        this.#watching = this.journal.watch(shown);
      },
      onPlaced: (things, placement) => {
        for (const { id, world } of things) this.#origins.set(id, { placement, tick: world.tick });
      },
      onStep: (step, refusal) => this.#refusals.has(step) && this.#refusals.set(step, refusal),
    });
  }
}

function checkSize(scenario: Scenario): void {
  const things = thingsIn(scenario);
  if (things <= MOST_THINGS) return;
  throw new RangeError(
    `This scenario has ${figure(things)} things, and the sandbox shows at most ${figure(MOST_THINGS)}. Try emberwatch run.`,
  );
}

const isChange = (step: Step) => step.do !== "act" || !step.action.type.startsWith("walk");
