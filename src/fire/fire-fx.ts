import { finite, share } from "../engine/checks.js";
import { Component, isLive } from "../engine/component.js";
import { playAnimation, playSound } from "../engine/cues.js";
import type { Entity } from "../engine/entity.js";
import type { Handlers } from "../engine/events.js";
import { clamp, lerp } from "../engine/math.js";
import type { SoundName } from "../rules/sounds.js";
import { Heater } from "../survival/heater.js";
import { type Colour, FIREFX_LIGHT, Light } from "./light.js";

/** One size of a flame. The animations are `pre` (kindling), `anim` (the loop) and `pst` (dying down). */
export interface FireLevel {
  readonly radius: number;
  readonly intensity: number;
  readonly falloff: number;
  readonly colour: Colour;
  /** For the entity's `Heater`, if it has one. */
  readonly heat?: number;
  readonly sound?: SoundName;
  readonly soundIntensity?: number;
  readonly anim?: string;
  readonly pre?: string;
  readonly pst?: string;
  readonly pstFast?: string;
  readonly animControlledBurn?: string;
  readonly preControlledBurn?: string;
  readonly pstControlledBurn?: string;
}

const NO_LEVELS: readonly FireLevel[] = Object.freeze([]);

/** A flame's look and sound by level: a light, animation cues and sound cues. */
export class FireFX extends Component {
  static readonly key: string = "firefx";
  static readonly handlers: Handlers<FireFX> = {
    entitysleep: (self) => self.onEntitySleep(),
    entitywake: (self) => self.onEntityWake(),
  };

  levels = NO_LEVELS;
  /** Radii that take the place of the levels' own. */
  radiusLevels: readonly number[] | undefined = undefined;
  /** The light's radius without flicker. */
  currentRadius = 1;
  /** Whether the last `setLevel` asked for a controlled burn. */
  controlledBurn = false;
  /** The entity with this flame's `Light`. */
  light = this.entity;
  /** The looping sound of the present level. */
  playingSound: SoundName | undefined = undefined;
  /** Whether that sound can be heard, which it cannot while the entity sleeps. */
  soundPlaying = false;
  playIgniteSound = true;
  bigIgniteSoundThresh = 3;
  useDayParamForSound = false;
  lightSound: SoundName | undefined = undefined;
  extinguishSound: SoundName | undefined = undefined;
  /** Returns false to put the flame out in silence. */
  extinguishSoundTest: ((inst: Entity) => boolean) | undefined = undefined;

  #level: number | undefined = undefined;
  #percent = 1;

  /** Counts from 1; undefined until the first `setLevel`. Assigning a level is `setLevel`, with the same kind of burn. */
  get level(): number | undefined {
    return this.#level;
  }
  set level(value: number | undefined) {
    if (value !== undefined && isLive(this)) this.setLevel(value, false, this.controlledBurn);
    else this.#level = value;
  }

  /** How far the flame is from the level below to this one, from 0 to 1. Use `setPercentInLevel` for the light to follow. */
  get percent(): number {
    return this.#percent;
  }
  set percent(value: number) {
    this.#percent = share("A flame's percent", clamp(value, 0, 1));
  }

  /** What the looping sound should be played with. `daytime` is 1 by day, else 2. */
  get soundParameters(): { intensity: number; daytime: 1 | 2 | undefined } {
    const daytime = this.world.weather.phase === "day" ? 1 : 2;
    return { intensity: this.#present?.soundIntensity ?? 0, daytime: this.useDayParamForSound ? daytime : undefined };
  }

  override onAdd(): void {
    this.light = this.world.spawn(FIREFX_LIGHT, { parent: this.entity });
    if (this.#present) this.#shine(this.#present);
  }

  override onRemove(): void {
    if (this.light !== this.entity) this.light.remove();
  }

  /**
   * Jumps to a level, capped at the last. Level 0 and the present level show nothing new, unless they end a controlled
   * burn. `controlledBurn` is remembered either way.
   */
  setLevel(level: number, immediate = false, controlledBurn = false): void {
    this.guard("setLevel");
    const asked = Math.floor(finite("A flame's level", level));
    const before = this.level;
    const endsControl = this.controlledBurn && !controlledBurn;
    this.controlledBurn = controlledBurn;
    if (this.levels.length === 0 || !((asked > 0 && asked !== before) || endsControl)) return;
    this.#level = clamp(asked > 0 ? asked : (before ?? 1), 1, this.levels.length);
    const present = this.#present as FireLevel;
    if (this.playIgniteSound && (before === undefined || asked > before || endsControl)) {
      playSound(
        this.entity,
        this.lightSound ?? (asked >= this.bigIgniteSoundThresh ? "fireBurstLarge" : "fireBurstSmall"),
      );
    }
    this.#animate(present, before === undefined && !immediate);
    this.#shine(present);
    this.#loop(present.sound);
  }

  setPercentInLevel(percent: number): void {
    this.guard("setPercentInLevel");
    this.percent = percent;
    this.updateRadius();
    const present = this.#present;
    const light = this.light.find(Light);
    if (!present || !light) return;
    const below = this.levels[Math.max(0, (this.level ?? 1) - 2)] ?? present;
    light.intensity = lerp(below.intensity, present.intensity, this.percent);
  }

  getLevelRadius(level: number): number | undefined {
    return this.radiusLevels?.[level - 1] ?? this.levels[level - 1]?.radius;
  }

  /** Works out `currentRadius` from the level below, this level and `percent`. */
  updateRadius(): void {
    this.guard("updateRadius");
    if (this.level === undefined) return;
    const below = this.level > 1 ? this.getLevelRadius(this.level - 1) : 0;
    this.#setRadius(lerp(below ?? 0, this.getLevelRadius(this.level) ?? 0, this.percent));
  }

  /** Stops the sound and plays the flame out. Returns whether an animation is playing, worth waiting for. */
  extinguish(fast = false): boolean {
    this.guard("extinguish");
    this.#loop(undefined);
    if (this.extinguishSoundTest?.(this.entity) ?? true) playSound(this.entity, this.extinguishSound ?? "fireOut");
    const present = this.#present;
    const animation =
      (fast ? present?.pstFast : undefined) ??
      (this.controlledBurn ? present?.pstControlledBurn : undefined) ??
      present?.pst;
    if (animation !== undefined) playAnimation(this.entity, animation);
    return animation !== undefined;
  }

  /** Makes the light follow another entity, until that one is removed. */
  attachLightTo(target: Entity): void {
    this.guard("attachLightTo");
    const previous = this.light.parent;
    this.light.setParent(target);
    if (previous) this.unlisten(previous, "onremove", this.onRemoveLightTarget);
    if (target !== this.entity) this.listen(target, "onremove", this.onRemoveLightTarget);
  }

  /** Starts the flicker now. It is worked out when the light is read, so nothing needs to call this. */
  override onUpdate(_dt?: number): void {
    const light = this.light.find(Light);
    if (light) light.flickersFrom = this.world.tick;
  }

  onEntitySleep(): void {
    if (!this.soundPlaying || this.playingSound === undefined) return;
    this.soundPlaying = false;
    this.emit("soundstop", { name: this.playingSound });
  }

  onEntityWake(): void {
    if (this.soundPlaying || this.playingSound === undefined) return;
    this.soundPlaying = true;
    this.emit("sound", { name: this.playingSound, loop: true });
  }

  /** @internal */
  onRemoveLightTarget(): void {
    if (this.light.isValid) this.attachLightTo(this.entity);
  }

  get #present(): FireLevel | undefined {
    return this.level === undefined ? undefined : this.levels[this.level - 1];
  }

  #animate(level: FireLevel, kindling: boolean): void {
    const loop = (this.controlledBurn ? level.animControlledBurn : undefined) ?? level.anim;
    const pre = kindling ? ((this.controlledBurn ? level.preControlledBurn : undefined) ?? level.pre) : undefined;
    if (pre !== undefined) playAnimation(this.entity, pre);
    if (loop !== undefined) playAnimation(this.entity, loop, true, pre !== undefined);
  }

  #shine(level: FireLevel): void {
    const heater = this.entity.find(Heater);
    if (heater && level.heat !== undefined) heater.heat = level.heat;
    this.#setRadius(this.getLevelRadius(this.level ?? 1) ?? 0);
    const light = this.light.find(Light);
    if (!light) return;
    light.enabled = true;
    light.intensity = level.intensity;
    light.falloff = level.falloff;
    light.colour = level.colour;
  }

  #setRadius(radius: number): void {
    this.currentRadius = radius;
    const light = this.light.find(Light);
    if (!light) return;
    light.steadyRadius = radius;
    light.flickersFrom = this.world.tick + 1;
  }

  #loop(sound: SoundName | undefined): void {
    if (sound === this.playingSound) return;
    this.onEntitySleep();
    this.playingSound = sound;
    if (!this.entity.asleep) this.onEntityWake();
  }
}
