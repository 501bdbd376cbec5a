import { nonNegative, share } from "../engine/checks.js";
import { TICKS_PER_SECOND } from "../engine/clock.js";
import { Component } from "../engine/component.js";
import type { Point } from "../engine/math.js";
import { DAY_LENGTH } from "../rules/calendar.js";
import { deepFreeze } from "../rules/tuning.js";
import { Dice } from "./dice.js";
import { SANDSTORM_TAG, tryWildfire } from "./hazards/wildfires.js";

interface Post extends Point {
  readonly inSandstorm: boolean;
}

const TICKS_PER_DAY = DAY_LENGTH * TICKS_PER_SECOND;

/** Someone to whom wildfires, lightning and hounds come. In a world with a calendar, every player is one. */
export class Resident extends Component {
  static readonly key: string = "emberwatch:resident";

  /** @internal It was `ageThen` days old on this tick. */
  since = this.world.tick;
  /** @internal */
  ageThen = 0;
  /** @internal The chance of each try, while the watch is on. */
  wildfireChance = 0;
  /** @internal Where it roams. */
  posts: readonly Post[] = [];
  #smothers = 0;

  /** The share of the wildfires that come to it that it smothers at once. They still count as started. */
  get smothers(): number {
    return this.#smothers;
  }
  set smothers(value: number) {
    this.#smothers = share("resident.smothers", value);
  }

  /** In days. Older players get more hounds, and more of them red. */
  getAge(): number {
    return this.ageThen + (this.world.tick - this.since) / TICKS_PER_DAY;
  }

  setAge(days: number): void {
    this.guard("setAge");
    this.ageThen = nonNegative("An age", days);
    this.since = this.world.tick;
  }

  override onAdd(): void {
    this.world.root.dispatch("residentjoined", { resident: this.entity });
  }

  override onRemove(): void {
    this.world.root.dispatch("residentleft", { resident: this.entity });
  }

  /**
   * From now on it stands at a random one of the places where things with this tag are now, and moves on every minute.
   * It is in the sandstorm wherever such a thing is. Returns false, and changes nothing, if no thing has the tag.
   */
  roam(tag: string): boolean {
    this.guard("roam");
    const marks = this.world.entities().filter((entity) => entity.givenTags.has(tag));
    if (marks.length === 0) return false;
    this.posts = deepFreeze(marks.map(({ x, z, givenTags }) => ({ x, z, inSandstorm: givenTags.has(SANDSTORM_TAG) })));
    this.every(this.world.tuning.resident.roamPeriod, this.moveOn);
    this.moveOn();
    return true;
  }

  /** @internal */
  dice(purpose: string): Dice {
    return new Dice(this.world, purpose, this.world.tick, this.entity.streamKey);
  }

  /** @internal A chance of 0 ends the watch. */
  watchForWildfires(chance: number): void {
    this.wildfireChance = chance;
    if (chance > 0) this.every(this.world.tuning.wildfire.period, this.keepWatch);
    else this.cancel(this.keepWatch);
  }

  /** @internal */
  keepWatch(): void {
    this.tryWildfire(this.wildfireChance);
  }

  /** @internal */
  tryWildfire(chance: number): void {
    const smothered = this.dice("smothering").random() < this.#smothers;
    tryWildfire(this.entity, chance, this.dice("wildfire"), smothered);
  }

  /** @internal */
  moveOn(): void {
    const { entity, posts } = this;
    const post = posts[this.dice("roaming").wholeBetween([0, posts.length - 1])];
    if (!post) return;
    entity.moveTo(post.x, post.z);
    if (post.inSandstorm) entity.addTag(SANDSTORM_TAG);
    else entity.removeTag(SANDSTORM_TAG);
  }
}
