import type { Entity } from "../../engine/entity.js";
import type { Subscription, WorldEvent } from "../../engine/events.js";
import { clamp, type Point } from "../../engine/math.js";
import type { Simulation } from "../../engine/simulation.js";
import { QuagmireHangriness } from "../../quagmire/quagmire-hangriness.js";
import { toScreen } from "../../rules/camera.js";
import { saturate } from "../canvas.js";
import { cueOf } from "./cues.js";
import { loopOf } from "./loops.js";
import type { Recipe } from "./recipes.js";
import { Synth } from "./synth.js";

/** Where the world is heard from. */
export interface Ear extends Point {
  /** Sounds fade to nothing at this distance. The default is 30. */
  readonly range?: number | undefined;
  /** The game camera's heading, which tells left from right. Without it, +x is to the right. */
  readonly heading?: number | undefined;
  /** Whose overlays are heard. Other players' are not. */
  readonly player?: Entity | undefined;
  /** Silences the loops. The default is `world.paused`. */
  readonly paused?: boolean | undefined;
}

export interface SpeakerOptions {
  /** Sounds of your own by name, or replacements for built-in ones. */
  readonly recipes?: Readonly<Record<string, Recipe>>;
}

const USUAL_RANGE = 30;
/** The same sound does not start twice within this many seconds, however fast the world runs. */
const LEAST_GAP = 0.12;
/** Loops are looked for this often, in seconds, and glide to their new loudness over about as long. */
const MIX_PERIOD = 0.1;
const OVERLAY_CUES = /^(burned|burning|freeze\d|heat\d)$/;
const GESTURES = ["pointerdown", "pointerup", "keydown"];

interface Channel {
  readonly input: GainNode;
  readonly panner: StereoPannerNode;
}

/**
 * Plays a world's sounds through WebAudio. Browsers allow sound only after a click, tap or key, so it waits for one.
 *
 * ```ts
 * const speaker = new Speaker();
 * speaker.update(world, { x: player.x, z: player.z, player }); // in each frame
 * ```
 */
export class Speaker {
  #audio: { context: AudioContext; synth: Synth; master: GainNode } | undefined;
  #heard: { world: Simulation; subscription: Subscription } | undefined;
  #ear: Ear = { x: 0, z: 0 };
  #level = { muted: false, volume: 0.7 };
  #mixedAt = -Infinity;
  readonly #startedAt = new Map<string, number>();
  readonly #loops = new Map<string, Channel & { source: AudioScheduledSourceNode }>();
  readonly #closing = new AbortController();
  readonly #options: SpeakerOptions;

  constructor(options: SpeakerOptions = {}) {
    this.#options = options;
    const { signal } = this.#closing;
    for (const gesture of GESTURES) addEventListener(gesture, () => this.#wake(), { signal, capture: true });
    // A hidden page gets no frames, so nothing else would stop its loops.
    document.addEventListener("visibilitychange", () => this.#setLevel({}), { signal });
  }

  get muted(): boolean {
    return this.#level.muted;
  }

  set muted(muted: boolean) {
    this.#setLevel({ muted });
  }

  /** From 0 to 1. */
  get volume(): number {
    return this.#level.volume;
  }

  set volume(volume: number) {
    this.#setLevel({ volume: saturate(volume) });
  }

  /** The names of the loops that can be heard. */
  get looping(): string[] {
    return [...this.#loops.keys()];
  }

  /** Call it in each frame. The world may be a different one each time, such as after a rewind. */
  update(world: Simulation, ear: Ear): void {
    this.#ear = ear;
    if (this.#heard?.world !== world) {
      this.#heard?.subscription.close();
      this.#heard = { world, subscription: world.onAny((event) => this.#notice(event)) };
    }
    const now = performance.now() / 1000;
    if (!this.#audio || now - this.#mixedAt < MIX_PERIOD) return;
    this.#mixedAt = now;
    this.#mix(world);
  }

  /** Plays a sound once: at a place in the world, or else right by the ear. */
  play(name: string, at: Point = this.#ear): void {
    const audio = this.#audio;
    const { gain, pan } = this.#hear(at);
    if (!audio || this.muted || gain === 0 || audio.context.state !== "running") return;
    const now = audio.context.currentTime;
    if (now - (this.#startedAt.get(name) ?? -Infinity) < LEAST_GAP) return;
    this.#startedAt.set(name, now);
    audio.synth.play(name, channel(audio.master, gain, pan).input);
  }

  close(): void {
    this.#closing.abort();
    this.#heard?.subscription.close();
    this.#loops.clear();
    void this.#audio?.context.close();
    this.#audio = this.#heard = undefined;
  }

  #wake(): void {
    if (!this.#audio && typeof AudioContext === "function") {
      const context = new AudioContext();
      const master = new GainNode(context, { gain: 0 });
      master.connect(new DynamicsCompressorNode(context)).connect(context.destination);
      this.#audio = { context, master, synth: new Synth(context, this.#options.recipes) };
      this.#setLevel({});
    }
    if (this.#audio?.context.state === "suspended") void this.#audio.context.resume();
  }

  #setLevel(changes: { muted?: boolean; volume?: number }): void {
    this.#level = { ...this.#level, ...changes };
    const gain = this.muted || document.hidden ? 0 : this.volume;
    this.#audio?.master.gain.setTargetAtTime(gain, this.#audio.context.currentTime, 0.02);
  }

  #hear({ x, z }: Point): { gain: number; pan: number } {
    const ear = this.#ear;
    const range = ear.range ?? USUAL_RANGE;
    const offset = { x: x - ear.x, z: z - ear.z };
    const right = ear.heading === undefined ? offset.x : toScreen(offset, ear.heading).right;
    return {
      gain: saturate(1 - Math.hypot(offset.x, offset.z) / range) ** 2,
      pan: clamp((2 * right) / range, -0.8, 0.8),
    };
  }

  /** Where an entity's sound seems to come from, or nowhere if it is not for this ear. The Gnaw is heard everywhere. */
  #sourceOf(entity: Entity, name: string): Point | undefined {
    if (entity === this.#ear.player || entity === entity.world.root || entity.has(QuagmireHangriness)) return this.#ear;
    return OVERLAY_CUES.test(name) ? undefined : entity;
  }

  #notice(event: WorldEvent): void {
    const cue = cueOf(event);
    if (cue) this.play(cue.name, cue.at);
    if (event.name !== "sound" || event.payload.loop) return;
    const source = this.#sourceOf(event.entity, event.payload.name);
    if (source) this.play(event.payload.name, source);
  }

  /** All the fires that make one sound share one loop, as loud as they are together. */
  #mix(world: Simulation): void {
    const ear = this.#ear;
    const audio = this.#audio;
    if (!audio) return;
    const sums = new Map<string, { power: number; side: number }>();
    const silent = this.muted || (ear.paused ?? world.paused);
    const nearby = silent ? [] : world.near(ear, ear.range ?? USUAL_RANGE, (entity) => loopOf(entity) !== undefined);
    for (const entity of new Set(silent ? [] : [world.root, ear.player ?? world.root, ...nearby])) {
      const loop = loopOf(entity);
      const source = loop && this.#sourceOf(entity, loop.name);
      if (!source) continue;
      const { name, loudness } = loop;
      const { gain: nearness, pan } = this.#hear(source);
      const gain = nearness * loudness;
      const { power, side } = sums.get(name) ?? { power: 0, side: 0 };
      if (gain > 0) sums.set(name, { power: power + gain ** 2, side: side + pan * gain ** 2 });
    }

    const now = audio.context.currentTime;
    for (const [name, loop] of this.#loops) {
      if (sums.has(name)) continue;
      loop.input.gain.setTargetAtTime(0, now, MIX_PERIOD);
      loop.source.stop(now + 6 * MIX_PERIOD);
      this.#loops.delete(name);
    }
    for (const [name, { power, side }] of sums) {
      if (!this.#loops.has(name)) {
        const opened = channel(audio.master, 0, 0);
        const source = audio.synth.loop(name, opened.input);
        if (source) this.#loops.set(name, { ...opened, source });
      }
      const loop = this.#loops.get(name);
      loop?.input.gain.setTargetAtTime(Math.min(1.4, Math.sqrt(power)), now, MIX_PERIOD);
      loop?.panner.pan.setTargetAtTime(side / power, now, MIX_PERIOD);
    }
  }
}

function channel(output: AudioNode, gain: number, pan: number): Channel {
  const [input, panner] = [new GainNode(output.context, { gain }), new StereoPannerNode(output.context, { pan })];
  input.connect(panner).connect(output);
  return { input, panner };
}
