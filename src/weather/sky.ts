import { positive } from "../engine/checks.js";
import { TICKS_PER_SECOND } from "../engine/clock.js";
import { Component } from "../engine/component.js";
import type { Handlers } from "../engine/events.js";
import { type Calendar, DAY_LENGTH, type Precipitation } from "../rules/calendar.js";
import { type WorldSettings, wildfireChance } from "../rules/settings.js";
import { DEFAULT_WEATHER, type Weather } from "../rules/weather.js";
import { Dice } from "./dice.js";
import { Hounds } from "./hazards/hounds.js";
import { LightningRod, strikeLightning } from "./hazards/lightning.js";
import { Resident } from "./resident.js";
import { Atmosphere, type SkyState } from "./year/atmosphere.js";
import type { SkyRules } from "./year/clouds.js";
import { Outlook } from "./year/outlook.js";
import type { GameDate, Segments } from "./year/seasons.js";
import { checkedSettings, checkSkyState, startingSky } from "./year/start.js";

/**
 * The year, on the root entity of a world that has a calendar: seasons, days, the air, rain and snow, and the
 * wildfires, lightning and hounds that they bring to each `Resident`.
 *
 * @example
 * ```ts
 * const world = new World({ calendar: { day: 126, season: "summer" }, settings: { wildfires: "often" } });
 * world.advance(3 * 480);
 * const { day, precipitation } = world.root.get(Sky).state;
 * ```
 */
export class Sky extends Component {
  static readonly key: string = "emberwatch:sky";
  static readonly handlers: Handlers<Sky> = {
    residentjoined: (self, { resident }) => self.#welcome(resident.get(Resident)),
    residentleft: (self) => {
      self.queue = self.queue.filter((resident) => resident.attached);
      self.entity.find(Hounds)?.followResidents();
    },
  };

  /** @internal Lightning favours those at the front, and sends the one that it picks to the back. */
  queue: readonly Resident[] = [];
  /** @internal The weather as of the last `weatherchanged`. */
  announced = DEFAULT_WEATHER;
  #settings: WorldSettings = checkedSettings({});
  /** It is run up to the present when it is read. */
  #atmosphere: Atmosphere | undefined;
  /** A copy that has been run to the next tick with news. */
  #ahead: Atmosphere | undefined;
  #outlook: Outlook | undefined;
  #weather: Weather | undefined;
  #state: SkyState | undefined;

  /** Those that are not `default`. */
  get settings(): WorldSettings {
    return this.#settings;
  }
  /** @internal */
  set settings(settings: WorldSettings) {
    this.#settings = checkedSettings(settings);
  }

  /** All of it, which takes longer to work out than the parts below. The temperature and the rain are in `world.weather`. */
  get state(): SkyState {
    const atmosphere = this.#now;
    this.#state ??= Object.freeze(atmosphere.state);
    return this.#state;
  }
  /** @internal */
  set state(state: SkyState) {
    checkSkyState(state, this.#settings);
    this.#adopt(new Atmosphere(state, this.world.tick, this.#rules));
    if (this.world.isMaster) this.world.followWeather(this);
  }

  get date(): GameDate {
    return { ...this.#present.clock.date };
  }

  get precipitation(): Precipitation {
    return this.#present.clouds.precipitation;
  }

  get moisture(): number {
    return this.#now.clouds.moisture;
  }

  /** Seconds since dawn. */
  get time(): number {
    return this.#now.clock.time;
  }

  get segments(): Segments {
    return { ...this.#now.clock.segments };
  }

  /** Whether wildfires can start now. */
  get wildfireWatch(): boolean {
    return this.#now.watching;
  }

  get rainSeconds(): number {
    return this.#now.clouds.rainTicks / TICKS_PER_SECOND;
  }

  /** @internal */
  get weather(): Weather {
    const atmosphere = this.#now;
    this.#weather ??= Object.freeze(atmosphere.weather);
    return this.#weather;
  }

  /** @internal */
  get nextBusyTick(): number {
    return Math.min(this.#next.tick, this.entity.find(Hounds)?.nextBusyTick ?? Infinity);
  }

  /** @internal */
  begin(calendar: Calendar, settings: WorldSettings): void {
    this.settings = settings;
    this.state = startingSky(calendar, this.#rules);
    this.#now.settle();
    this.announced = this.weather;
    const { hounds = "default", summerhounds } = this.#settings;
    const wait = calendar.nextHounds === undefined ? undefined : positive("calendar.nextHounds", calendar.nextHounds);
    if (hounds !== "never") this.entity.add(Hounds).begin(hounds, summerhounds !== "never", wait);
  }

  override onRemove(): void {
    this.world.followWeather(undefined);
  }

  /** @internal */
  run(tick: number): void {
    const next = this.#next;
    if (tick === next.tick) this.#bringNews(next);
    this.entity.find(Hounds)?.run(tick);
  }

  /** @internal */
  staysWithinUntil(low: number, high: number): number {
    const { clock, tick } = this.#present;
    if (this.#outlook?.day !== clock.date.day) this.#outlook = new Outlook(clock, tick, this.#rules);
    return this.#outlook.staysWithinUntil(low, high);
  }

  get #rules(): SkyRules {
    const { seed, roll, tuning } = this.world;
    return { seed, roll, tuning, settings: this.#settings };
  }

  get #present(): Atmosphere {
    this.#atmosphere ??= new Atmosphere(
      startingSky({}, { ...this.#rules, settings: {} }),
      this.world.tick,
      this.#rules,
    );
    return this.#atmosphere;
  }

  get #now(): Atmosphere {
    const { world } = this.entity;
    const atmosphere = this.#present;
    if (atmosphere.tick < world.weatherTick && world.weatherSource === this) {
      atmosphere.runQuietlyTo(world.weatherTick, world.shortcuts);
      this.#weather = this.#state = undefined;
    }
    return atmosphere;
  }

  get #next(): Atmosphere {
    if (this.#ahead === undefined) {
      this.#ahead = this.#present.copy();
      this.#ahead.runToNews(this.world.shortcuts);
    }
    return this.#ahead;
  }

  #adopt(atmosphere: Atmosphere): void {
    this.#atmosphere = atmosphere;
    this.#ahead = this.#weather = this.#state = undefined;
  }

  #welcome(resident: Resident): void {
    this.queue = [...this.queue, resident];
    resident.setAge(this.#now.clock.date.day - 1 + this.time / DAY_LENGTH);
    this.#setWatch(resident);
    this.entity.find(Hounds)?.followResidents();
  }

  #setWatch(resident: Resident): void {
    resident.watchForWildfires(this.wildfireWatch ? wildfireChance(this.#settings, this.world.tuning) : 0);
  }

  #bringNews(next: Atmosphere): void {
    const before = this.#present;
    const { date, phase } = next.clock;
    const { precipitation, bolt } = next.clouds;
    const newSeason = date.season !== before.clock.date.season;
    const newPhase = phase !== before.clock.phase;
    const newPrecipitation = precipitation !== before.clouds.precipitation;
    this.#adopt(next);
    if (next.watching !== before.watching) for (const resident of this.queue) this.#setWatch(resident);
    if (date.day !== before.clock.date.day) for (const rod of this.world.all(LightningRod)) rod.fade();
    if (newSeason) this.emit("seasonchanged", { season: date.season });
    if (newPhase) this.emit("phasechanged", { phase });
    if (newPrecipitation) this.emit("precipitationchanged", { precipitation });
    if (newSeason || newPhase || newPrecipitation) this.#announceWeather();
    if (bolt) this.#aimBolt();
  }

  #announceWeather(): void {
    const previous = this.announced;
    this.announced = this.weather;
    this.emit("weatherchanged", { previous });
  }

  #aimBolt(): void {
    const { world, queue } = this;
    const dice = new Dice(world, "aim", world.tick);
    const draw = dice.random();
    const chosen = queue[Math.floor(queue.length * draw * draw * draw * draw * draw)];
    if (!chosen) return;
    this.queue = [...queue.filter((resident) => resident !== chosen), chosen];
    strikeLightning(world, dice.pointFrom(chosen.entity, world.tuning.lightning.aim));
  }
}
