import type { Check } from "../../analysis/check/check-base.js";
import type { BadYear } from "../../analysis/check/outlook.js";
import { yearScenario } from "../../analysis/check/year-scenario.js";
import { type Base, tuningOf } from "../../base/base.js";
import { TICKS_PER_SECOND, tickAt } from "../../engine/clock.js";
import type { Entity } from "../../engine/entity.js";
import { Burnable } from "../../fire/burnable.js";
import { FireDetector } from "../../flingomatic/fire-detector.js";
import { Snowball } from "../../flingomatic/snowball.js";
import { DAY_LENGTH } from "../../rules/calendar.js";
import { TILE } from "../../rules/measures.js";
import { Playback } from "../../scenario/playback.js";
import { conditionOf, isBareFlame, isHearth, standsAlone } from "../scene/read.js";
import { STUMP } from "./map/base-drawing.js";
import type { MapCanvas } from "./map/canvas.js";
import type { Drawing, Figure, Mark } from "./map/drawing.js";

/** In the game's seconds: how long a fire is awaited, and how long it must have been out. */
const [LEAD_IN, LEAD_OUT] = [5, 10];
/** Game seconds to a real one. A fire starts slowly, and runs faster the longer it lasts. */
const paceAt = (secondsIn: number) => 8 + Math.max(0, secondsIn) / 3;
const QUIET_DAYS_A_SECOND = 30;
/** In milliseconds: the most of a frame that the world may take, and how often the words are brought up to date. */
const [BUDGET, TELLING_PERIOD] = [24, 120];
const BOLT_SHOWN = 3;

/** A bad year played again on the map: each fire that took structures is shown, and the days between rush by. */
export class Replay {
  paused = false;
  /** Which of the year's fires is being shown or waited for. */
  fire = 0;
  readonly #playback: Playback;
  readonly #structures = new Set<Entity>();
  readonly #map: MapCanvas;
  #lastAlight = 0;
  #frame = 0;

  constructor(
    readonly base: Base,
    readonly check: Check,
    readonly year: BadYear,
    map: MapCanvas,
    onChange: () => void,
  ) {
    const placed: (Entity | undefined)[] = [];
    this.#map = map;
    this.#playback = new Playback(yearScenario(base, check, year.seed), { onPlaced: ([thing]) => placed.push(thing) });
    for (const thing of base.structures.flatMap((index) => placed[index] ?? [])) {
      if (isStanding(thing)) this.#structures.add(thing);
    }
    this.#goToFire(0);
    let [last, told] = [performance.now(), 0];
    const frame = () => {
      const now = performance.now();
      const seconds = Math.min(0.25, (now - last) / 1000);
      last = now;
      if (!this.paused) this.#advance(seconds);
      const isDue = this.done || now - told > TELLING_PERIOD;
      // Quiet days pass sooner if they are drawn less often.
      if (!this.paused && (isDue || !this.skipping)) map.show(this.#drawing());
      if (isDue) {
        told = now;
        onChange();
      }
      if (!this.done) this.#frame = requestAnimationFrame(frame);
    };
    this.#frame = requestAnimationFrame(frame);
  }

  get seconds(): number {
    return this.#playback.world.tick / TICKS_PER_SECOND;
  }

  get done(): boolean {
    return this.#playback.done;
  }

  get skipping(): boolean {
    return this.seconds < this.#nextStop();
  }

  get lost(): number {
    return [...this.#structures].filter((thing) => !isStanding(thing)).length;
  }

  /** Rushes on to the next fire, or to the end of the year. */
  skip(): void {
    this.paused = false;
    this.#goToFire(this.fire + 1);
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
  }

  #goToFire(index: number): void {
    this.fire = Math.min(index, this.year.fires.length);
    const fire = this.year.fires[index];
    const shown = fire ? [fire] : this.base.structures.flatMap((structure) => this.base.things[structure] ?? []);
    this.#map.frame(shown, (fire ? 7 : 2.5) * TILE);
    this.#lastAlight = fire?.seconds ?? 0;
  }

  #nextStop(): number {
    return Math.floor((this.year.fires[this.fire]?.seconds ?? Infinity) - LEAD_IN);
  }

  #advance(seconds: number): void {
    const playback = this.#playback;
    const runFor = (span: number, limit = Infinity) =>
      playback.runTo(Math.min(playback.lastTick, tickAt(Math.min(limit, this.seconds + span + 0.02))));
    if (this.skipping) {
      const [deadline, goal] = [performance.now() + BUDGET, this.seconds + seconds * QUIET_DAYS_A_SECOND * DAY_LENGTH];
      do runFor(DAY_LENGTH / 8, this.#nextStop());
      while (this.skipping && !this.done && this.seconds < goal && performance.now() < deadline);
      return;
    }
    runFor(seconds * paceAt(this.seconds - this.#nextStop()));
    const alight = playback.world
      .all(Burnable)
      .some((thing) => thing.state !== "idle" && fireOf(thing.entity) && !isHearth(thing.entity));
    if (alight) this.#lastAlight = Math.max(this.#lastAlight, this.seconds);
    else if (this.seconds > this.#lastAlight + LEAD_OUT) this.skip();
  }

  #drawing(): Drawing {
    const figures: Figure[] = [];
    const marks: Mark[] = [];
    const radius = tuningOf(this.base).detector.range;
    for (const entity of this.#playback.world.entities()) {
      const at = [entity.x, entity.z] as const;
      const flight = entity.find(Snowball)?.position;
      const detector = entity.find(FireDetector);
      if (detector)
        marks.push({
          kind: "range",
          at,
          radius,
          state: ["on", "emergency"].includes(detector.mode) ? "running" : "idle",
        });
      if (flight) marks.push({ kind: "snowball", at: [flight.x, flight.z], height: flight.height });
      else if (standsAlone(entity) && entity.prefab !== "resident") {
        const built = this.#structures.has(entity);
        const prefab = isBareFlame(entity) ? undefined : entity.hasTag("stump") ? STUMP : entity.prefab;
        const fire = fireOf(entity);
        if (prefab) figures.push({ prefab, at, condition: conditionOf(entity), built, fire });
        else if (fire) marks.push({ kind: "flame", at });
      }
    }
    const fire = this.year.fires[this.fire];
    const since = this.seconds - (fire?.seconds ?? 0);
    if (fire && !this.skipping && since < LEAD_OUT) marks.push({ kind: "chosen", at: fire.at });
    if (fire?.cause === "lightning" && since >= 0 && since < BOLT_SHOWN) marks.push({ kind: "bolt", at: fire.at });
    return { ground: this.base.ground, looks: this.base.looks, figures, marks, darkest: 1 };
  }
}

const isStanding = (thing: Entity) => thing.isValid && !thing.hasTag("burnt");

function fireOf(thing: Entity): Figure["fire"] {
  const burnable = thing.find(Burnable);
  return burnable?.burning ? "burning" : burnable?.smoldering ? "smoldering" : undefined;
}
