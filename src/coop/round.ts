import { TICKS_PER_SECOND } from "../engine/clock.js";
import { Component } from "../engine/component.js";
import type { Definitions } from "../engine/definitions.js";
import { Hearth } from "../hearths/hearth.js";
import { Craving } from "../play/craving.js";
import { QuagmireHangriness } from "../quagmire/quagmire-hangriness.js";
import { Camper } from "./camper.js";

/** Seconds without a fire that lose the round. */
const DARK_LIMIT = 20;
const POINTS = { firelit: 2, matches: 100, survivors: 50, won: 500 } as const;

export type Ending = "won" | "gnaw" | "dark" | "dead";

export interface ScoreLine {
  readonly for: keyof typeof POINTS;
  readonly count: number;
  readonly points: number;
}

/** On a camp's root entity: how the round stands, and the rules by which it ends. */
export class Round extends Component {
  static readonly key = "round";

  title = "";
  description = "";
  /** The titles of the rounds that the host may choose from, this one among them; or none. */
  choices: readonly string[] = [];
  phase: "lobby" | "playing" | "over" = "lobby";
  lastTick = 0;
  ending: Ending | undefined = undefined;
  /** Filled in when it ends. */
  score: readonly ScoreLine[] = [];
  /** Whether the camp began with a fire, and so must keep one. */
  needsFire = false;
  litSeconds = 0;
  darkSeconds = 0;

  get secondsLeft(): number {
    return Math.max(0, this.lastTick - this.world.tick) / TICKS_PER_SECOND;
  }

  /** While every fire is out: the seconds left in which to light one. */
  get secondsToRelight(): number | undefined {
    return this.needsFire && this.darkSeconds > 0 ? DARK_LIMIT - this.darkSeconds : undefined;
  }

  get total(): number {
    return this.score.reduce((sum, { points }) => sum + points, 0);
  }

  begin(): void {
    this.guard("begin");
    this.phase = "playing";
    this.needsFire = this.#firelit();
    this.every(1, this.judge);
    this.after(this.secondsLeft, this.finish);
    this.world.resume();
  }

  judge(): void {
    const lit = this.#firelit();
    if (lit) this.litSeconds++;
    this.darkSeconds = lit ? 0 : this.darkSeconds + 1;
    const loss = this.#loss();
    if (loss) this.#end(loss);
  }

  finish(): void {
    if (this.#firelit()) this.litSeconds++;
    this.#end(this.#loss() ?? "won");
  }

  #loss(): Ending | undefined {
    if (this.world.all(QuagmireHangriness).some(({ running, current }) => running && current === 0)) return "gnaw";
    if (this.secondsToRelight === 0) return "dark";
    return this.#survivors() === 0 ? "dead" : undefined;
  }

  #firelit(): boolean {
    return this.world.all(Hearth).some(({ entity }) => entity.hasTag("fire"));
  }

  #survivors(): number {
    return this.world.all(Camper).filter(({ entity }) => !entity.hasTag("playerghost")).length;
  }

  #end(ending: Ending): void {
    const line = (name: ScoreLine["for"], count: number) => ({ for: name, count, points: count * POINTS[name] });
    const matches = this.world.all(Craving).reduce((sum, craving) => sum + craving.matches, 0);
    this.score = [line("firelit", this.litSeconds), line("matches", matches)];
    if (ending === "won") this.score = [...this.score, line("survivors", this.#survivors()), line("won", 1)];
    this.phase = "over";
    this.ending = ending;
    this.cancel(this.judge);
    this.cancel(this.finish);
    this.world.pause();
  }
}

/** What a camp's master, its snapshots and its replicas need beyond the built-in components. */
export const CAMP_DEFINITIONS: Definitions = { components: [Round, Camper] };
