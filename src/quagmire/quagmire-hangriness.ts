import { nonNegative } from "../engine/checks.js";
import { Component, isLive } from "../engine/component.js";
import type { Handlers } from "../engine/events.js";
import { fall } from "./hangriness-curve.js";

const LEVEL_TAGS = ["hungry", "starving", "ravenous"] as const;

/**
 * The Gnaw's patience: a value that falls ever faster unless it is fed. Replicas run the same curve between
 * the master's syncs; only the master rumbles.
 */
export class QuagmireHangriness extends Component {
  static readonly key: string = "quagmire_hangriness";
  static readonly runsOnReplicas = true;
  static readonly handlers: Handlers<QuagmireHangriness> = {
    levelstartdirty: (self) => (self.running ? self.startUpdating() : self.stopUpdating()),
    rumbleddirty: (self, { major }) => self.#announceRumble(major),
    matcheddirty: (self, { matched }) => self.#announceOffer(matched),
  };

  #current = this.world.tuning.hangriness.max;
  #speed = 0;
  #running = false;
  /** Seconds of grace left. */
  levelStart = 0;
  /** Whether the last rumble was a major one. */
  rumbled = false;
  /** Whether the last offer was a match. */
  matched = false;
  /** @internal */
  untilRumble = 0;
  /** @internal */
  untilSync = 0;

  /** Between `start` and `stop`, which an assignment calls. */
  get running(): boolean {
    return this.#running;
  }
  set running(value: boolean) {
    if (!isLive(this)) this.#running = value;
    else if (!value) this.stop();
    else if (!this.#running) this.start(this.levelStart);
  }

  get current(): number {
    return this.#current;
  }
  set current(value: number) {
    this.#current = Math.min(nonNegative("hangriness.current", value), this.world.tuning.hangriness.max);
    this.resync();
  }

  /** How fast the value is falling, per second. */
  get speed(): number {
    return this.#speed;
  }
  set speed(value: number) {
    this.#speed = nonNegative("hangriness.speed", value);
    this.resync();
  }

  override derivedTags(): readonly string[] {
    const level = this.running ? LEVEL_TAGS[this.getLevel() - 1] : undefined;
    return [level, this.matched ? "matched" : undefined].filter((tag) => tag !== undefined);
  }

  getCurrent(): number {
    return this.#current;
  }

  getPercent(): number {
    return this.#current / this.world.tuning.hangriness.max;
  }

  getLevel(): 1 | 2 | 3 {
    const { level2Speed, level3Speed } = this.world.tuning.hangriness;
    if (this.#current === 0 || this.#speed >= level3Speed) return 3;
    return this.#speed >= level2Speed ? 2 : 1;
  }

  /** Seconds of falling until the value reaches 0; any grace comes on top. */
  getTimeRemaining(): number {
    return this.#fall(Number.POSITIVE_INFINITY).elapsed;
  }

  /** Starts the fall after `levelStart` seconds of grace. Master only. */
  start(levelStart = 0): void {
    this.guard("start");
    this.levelStart = nonNegative("The grace", levelStart);
    this.#running = true;
    this.#redrawRumble();
    this.#sync();
    this.emit("levelstartdirty");
  }

  /** Keeps the value and the speed. Master only. */
  stop(): void {
    this.guard("stop");
    if (!this.running) return;
    this.#running = false;
    this.levelStart = 0;
    this.#sync();
    this.emit("levelstartdirty");
  }

  /** Feeds the Gnaw what it craves, or something else. Returns false if it is not running. Master only. */
  offer(matched: boolean): boolean {
    this.guard("offer");
    if (!this.running) return false;
    const { max, matchGain, mismatchGain } = this.world.tuning.hangriness;
    this.#current = Math.min(max, this.#current + (matched ? matchGain : mismatchGain));
    if (matched) this.#speed = 0;
    this.#redrawRumble();
    this.#sync();
    this.emitRemote("matcheddirty", { matched });
    this.#announceOffer(matched);
    return true;
  }

  override onUpdate(dt: number): void {
    nonNegative("A time step", dt);
    if (!this.running) return;
    const grace = Math.min(this.levelStart, dt);
    this.levelStart -= grace;
    const moving = dt - grace;
    if (moving === 0) return;
    const hadAny = this.#current > 0;
    const { value, speed } = this.#fall(moving);
    this.#current = value;
    this.#speed = speed;
    if (!this.world.isMaster) return;
    this.untilSync -= moving;
    if (this.untilSync <= 0) this.#sync();
    this.#countDownToRumble(moving);
    if (hadAny && value === 0) this.#rumble(true);
  }

  #fall(seconds: number) {
    return fall({ value: this.#current, speed: this.#speed }, seconds, this.world.tuning.hangriness);
  }

  #countDownToRumble(seconds: number): void {
    const level = this.getLevel();
    if (level === 1) return;
    this.untilRumble -= level === 3 ? seconds * this.world.tuning.hangriness.level3RumblePace : seconds;
    if (this.untilRumble > 0) return;
    this.#redrawRumble();
    this.#rumble(level === 3);
  }

  #redrawRumble(): void {
    this.untilRumble = this.entity.randomIn(this.world.tuning.hangriness.rumbleWait);
  }

  #sync(): void {
    this.untilSync = this.world.tuning.hangriness.syncPeriod;
    this.resync();
  }

  #rumble(major: boolean): void {
    this.emitRemote("rumbleddirty", { major });
    this.#announceRumble(major);
  }

  #announceRumble(major: boolean): void {
    this.rumbled = major;
    this.soundLocally(major ? "rumbleMajor" : "rumble");
    this.world.root.dispatch("quagmirehangrinessrumbled", { major });
  }

  #announceOffer(matched: boolean): void {
    this.matched = matched;
    this.soundLocally(matched ? "matched" : "mismatched");
    this.world.root.dispatch("quagmirehangrinessmatched", { matched });
  }
}
