import { dueTick, TICK_LENGTH } from "../../engine/clock.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { DAY_LENGTH } from "../../rules/calendar.js";
import {
  GIVEN_WAIT_DAYS,
  houndGaps,
  redChance,
  VARGLET_WORTH,
  vargletChance,
  waveFor,
} from "../../rules/hound-waves.js";
import { type Frequency, HOUND_WAITS } from "../../rules/settings.js";
import type { Range } from "../../rules/spread-profile.js";
import { Dice } from "../dice.js";
import { Resident } from "../resident.js";
import { HazardCensus } from "./hazard-census.js";
import { killRedHound } from "./hound-fire.js";

/** The hounds that are still to come for one player. */
interface Pack {
  readonly player: Entity;
  /** The seconds between them. */
  readonly gaps: Range;
  left: number;
  /** The tick on which the next comes. */
  due: number;
}

interface RedHound {
  readonly player: Entity;
  readonly diesOn: number;
}

/** How many ticks a countdown takes to fall below 0. */
const ticksToRunOut = (seconds: number) => Math.floor(seconds / TICK_LENGTH) + 1;
const wholeDays = (resident: Resident) => Math.floor(resident.getAge());

/** Waves of hounds, on the root entity of a world with a calendar. Hounds hurt no one; a red one dies and leaves fires. */
export class Hounds extends Component {
  static readonly key: string = "emberwatch:hounds";

  /** @internal */
  setting: Frequency = "default";
  /** @internal */
  mayBeRed = true;
  /** @internal The tick of the next wave, while it is being counted down to. */
  waveDue: number | undefined = undefined;
  /** @internal The ticks until the next wave, while the count waits for a player. */
  ticksHeld: number | undefined = undefined;
  /** @internal Whether a player has come since the last tick, so that the count must start on the next. */
  starting = false;
  /** @internal A player younger than this many days is spared the next wave. */
  leastAge = GIVEN_WAIT_DAYS;
  /** @internal */
  packs: Pack[] = [];
  /** @internal In the order in which they die. */
  redHounds: RedHound[] = [];

  /** Seconds until the next wave. Undefined during a wave, and until a wait has been drawn. */
  get timeToWave(): number | undefined {
    const ticks = this.waveDue === undefined ? this.ticksHeld : this.waveDue - this.world.tick;
    return ticks === undefined ? undefined : ticks * TICK_LENGTH;
  }

  /** @internal */
  get nextBusyTick(): number {
    let next = this.starting ? 0 : (this.waveDue ?? Infinity);
    for (const { due } of this.packs) next = Math.min(next, due);
    return next;
  }

  /** @internal */
  begin(setting: Frequency, mayBeRed: boolean, wait: number | undefined): void {
    this.setting = setting;
    this.mayBeRed = mayBeRed;
    this.leastAge = HOUND_WAITS[setting]?.[0] ?? GIVEN_WAIT_DAYS;
    this.ticksHeld = wait === undefined ? undefined : ticksToRunOut(wait);
  }

  /** @internal Call it when a player has come or gone. The count runs only on ticks that have one. */
  followResidents(): void {
    const anyone = this.world.all(Resident).length > 0;
    this.packs = this.packs.filter(({ player }) => player.has(Resident));
    if (!anyone && this.waveDue !== undefined) {
      this.ticksHeld = this.waveDue - this.world.weatherTick;
      this.waveDue = undefined;
    }
    this.starting = anyone && this.waveDue === undefined && this.packs.length === 0;
  }

  /** @internal */
  run(tick: number): void {
    if (tick < this.nextBusyTick) return;
    if (this.starting && this.ticksHeld !== undefined) this.waveDue = Math.max(0, tick - 1) + this.ticksHeld;
    this.starting = false;
    this.ticksHeld = undefined;
    if (this.waveDue !== undefined && this.waveDue <= tick) this.#beginWave(tick);
    for (const pack of this.packs) if (pack.due <= tick) this.#release(pack);
    this.packs = this.packs.filter(({ left }) => left > 0);
    if (this.waveDue === undefined && this.packs.length === 0) this.#drawWait(tick);
  }

  /** @internal */
  killRedHounds(): void {
    const { world } = this;
    const dying = this.redHounds.filter(({ diesOn }) => diesOn <= world.tick);
    this.redHounds = this.redHounds.filter(({ diesOn }) => diesOn > world.tick);
    this.#awaitDeath();
    for (const [index, { player }] of dying.entries()) {
      const dice = new Dice(world, "hound's death", world.tick, index);
      killRedHound(world, dice.pointFrom(player, world.tuning.hounds.deathDistance));
    }
  }

  #meanAge(): number {
    const residents = this.world.all(Resident);
    return residents.reduce((sum, resident) => sum + wholeDays(resident), 0) / residents.length;
  }

  #drawWait(tick: number): void {
    if (this.world.all(Resident).length === 0) return;
    const days = HOUND_WAITS[this.setting] ?? waveFor(this.#meanAge()).wait;
    this.starting = false;
    this.leastAge = days[0];
    this.waveDue = tick + ticksToRunOut(new Dice(this.world, "wave", tick).between(days) * DAY_LENGTH);
  }

  #beginWave(tick: number): void {
    const hunted = this.world.all(Resident).filter((resident) => wholeDays(resident) >= this.leastAge);
    this.waveDue = undefined;
    this.packs = hunted.map((resident) => ({
      player: resident.entity,
      gaps: houndGaps(resident.getAge()),
      left: resident.dice("pack").wholeBetween(waveFor(wholeDays(resident)).hounds),
      due: tick,
    }));
  }

  #release(pack: Pack): void {
    const { world } = this;
    const dice = pack.player.find(Resident)?.dice("hound");
    if (!dice) return;
    const varglet = dice.random() < vargletChance(pack.left);
    const red = dice.random() < redChance(this.#meanAge(), world.weather.season) && !varglet && this.mayBeRed;
    pack.left -= varglet ? VARGLET_WORTH : 1;
    pack.due = world.tick + ticksToRunOut(dice.between(pack.gaps));
    const census = world.root.add(HazardCensus);
    census.hounds++;
    if (red) {
      census.redHounds++;
      this.redHounds.push({ player: pack.player, diesOn: dueTick(world.tick, world.tuning.hounds.lifetime) });
      this.#awaitDeath();
    }
    this.emit("houndreleased", { red });
  }

  #awaitDeath(): void {
    const first = this.redHounds[0];
    if (first) this.after(Math.max(0, first.diesOn - this.world.tick) * TICK_LENGTH, this.killRedHounds);
  }
}
