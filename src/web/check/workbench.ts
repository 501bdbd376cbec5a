import { type Almanac, almanacOf } from "../../analysis/check/almanac.js";
import type { Check, CheckOptions } from "../../analysis/check/check-base.js";
import { yearLength } from "../../analysis/check/year-scenario.js";
import type { Pool } from "../../analysis/pool.js";
import { type Base, tuningOf } from "../../base/base.js";
import { costOf } from "../../base/costs.js";
import { type Edit, edited, findThing } from "../../base/edits.js";
import type { Amounts } from "../../catalog/thing.js";
import { type Task, taskOfEdits, taskOfFix } from "../../report/page/tasks.js";
import type { ToDo } from "../../report/page/to-do.js";
import { Study } from "./study.js";
import { Turns } from "./turns.js";

export interface Assumptions {
  readonly players: number;
  readonly smother: number;
  /** A flingomatic's, in world units. */
  readonly range: number;
}

/** What the player is trying, against the baseline. */
export interface Plan extends Assumptions {
  /** The ranks of the baseline's fixes that are ticked. */
  readonly ticked: readonly number[];
  /** The edits of each stroke of the player's own. */
  readonly own: readonly (readonly Edit[])[];
}

export type Settings = Pick<CheckOptions, "days" | "trials" | "seed" | "players" | "smother">;

/** A base with a plan carried out. */
interface Scene {
  readonly study: Study;
  /** What there is to do in the game, with the place in `own` of those that are the player's. */
  readonly tasks: readonly (Task & { readonly own?: number })[];
}

/** How many scenes keep their answers, for undo and redo. */
const SCENES_KEPT = 20;

function withRange(base: Base, range: number): Base {
  if (range === tuningOf(base).detector.range) return base;
  return { ...base, tuning: { ...base.tuning, detector: { ...base.tuning?.detector, range } } };
}

/** A pinned baseline, the plans that have been tried on it, and the answer for each. It knows nothing of the DOM. */
export class Workbench {
  /** The base as it was opened. */
  readonly original: Study;
  baseline: Scene;
  scene: Scene;
  readonly #turns: Turns;
  readonly #settings: Settings;
  readonly #onChange: () => void;
  readonly #scenes = new Map<string, Scene>();
  #plans: readonly [Plan, ...Plan[]];
  #present = 0;

  constructor(base: Base, settings: Settings, pool: Pool, onChange: () => void) {
    this.#turns = new Turns(pool);
    this.#settings = settings;
    this.#onChange = () => {
      this.#turns.handOut();
      onChange();
    };
    const { players = 1, smother = 0 } = settings;
    this.#plans = [{ players, smother, range: tuningOf(base).detector.range, ticked: [], own: [] }];
    this.original = this.#studyInFull(base);
    this.baseline = this.scene = { study: this.original, tasks: [] };
  }

  get plan(): Plan {
    return this.#plans[this.#present] as Plan;
  }

  /** The assumptions of the baseline. */
  get pinned(): Assumptions {
    return this.#plans[0];
  }

  get base(): Base {
    return this.scene.study.base;
  }

  get check(): Check | undefined {
    return this.scene.study.check;
  }

  /** When fires can come. No edit changes that. */
  get seasons(): Almanac["seasons"] {
    const { base, check } = this.original;
    return (check?.almanac ?? almanacOf(base, this.#settings.days ?? yearLength(base))).seasons;
  }

  get isChanged(): boolean {
    return this.scene !== this.baseline;
  }

  /** The ingredients and the fuel of all that the scene has over the baseline. */
  get cost(): Amounts {
    const edits = this.scene.tasks.slice(this.baseline.tasks.length).flatMap((task) => task.edits);
    return costOf(this.baseline.study.base, edits);
  }

  /** The player's plan or, while there is none, all the fixes that have been found. */
  get toDo(): ToDo | undefined {
    const { base, check } = this.scene.study;
    if (!check) return undefined;
    const suggested = this.isChanged ? [] : check.fixes;
    const tasks = [...this.scene.tasks, ...suggested.map((fix) => taskOfFix(base, check, fix))];
    const start = withRange(this.original.base, this.plan.range);
    const first = this.original.check;
    const comparable =
      start === this.original.base && first?.players === check.players && first.smother === check.smother;
    const cost = costOf(
      start,
      tasks.flatMap(({ edits }) => edits),
    );
    return {
      base: start,
      tasks,
      cost,
      before: comparable ? first : undefined,
      after: { ...check, ...suggested.at(-1) },
    };
  }

  get canUndo(): boolean {
    return this.#present > 0;
  }

  get canRedo(): boolean {
    return this.#present < this.#plans.length - 1;
  }

  change(changes: Partial<Plan>): void {
    this.#plans = [this.#plans[0], ...this.#plans.slice(1, this.#present + 1), { ...this.plan, ...changes }];
    this.#goTo(this.#present + 1);
  }

  make(...edits: Edit[]): void {
    if (edits.length > 0) this.change({ own: [...this.plan.own, edits] });
  }

  tick(rank: number, on: boolean): void {
    const others = this.plan.ticked.filter((other) => other !== rank);
    this.change({ ticked: on ? [...others, rank].sort((a, b) => a - b) : others });
  }

  undo(): void {
    if (this.canUndo) this.#goTo(this.#present - 1);
  }

  redo(): void {
    if (this.canRedo) this.#goTo(this.#present + 1);
  }

  /** Back to the baseline, as a step that can be undone. */
  clear(): void {
    this.change(this.#plans[0]);
  }

  /** Makes the present scene the baseline, and looks for its fixes. */
  pin(): void {
    this.close();
    this.#scenes.clear();
    this.#plans = [{ ...this.plan, ticked: [], own: [] }];
    this.#present = 0;
    const tasks = this.scene.tasks.map(({ own, ...task }) => task);
    this.baseline = this.scene = { study: this.#studyInFull(this.base), tasks };
    this.#onChange();
  }

  close(): void {
    this.baseline.study.stop();
    this.scene.study.stop();
  }

  #study(base: Base, fixes: boolean, mayGo: () => boolean): Study {
    const { players, smother } = this.plan;
    const poolFor = (signal: AbortSignal) => this.#turns.poolFor(signal, mayGo);
    return new Study(base, { ...this.#settings, players, smother, fixes, poolFor, onChange: this.#onChange });
  }

  /** The baseline waits for a question of the player's, unless it has fewer years to compare with. */
  #studyInFull(base: Base): Study {
    return this.#study(base, true, () => {
      const [own, asked] = [this.baseline.study, this.scene.study];
      if (own === asked || asked.sharp || !asked.running) return true;
      return !own.sharp && (own.check?.trials ?? 0) <= (asked.check?.trials ?? 0);
    });
  }

  #goTo(present: number): void {
    this.#present = present;
    const key = JSON.stringify(this.plan);
    const left = this.scene;
    const kept = key === JSON.stringify(this.#plans[0]) ? this.baseline : this.#scenes.get(key);
    this.scene = kept && (kept === this.baseline || kept === left || kept.study.sharp) ? kept : this.#stage();
    if (left !== this.baseline && left !== this.scene) left.study.stop();
    this.#scenes.delete(key);
    this.#scenes.set(key, this.scene);
    for (const old of [...this.#scenes.keys()].slice(0, -SCENES_KEPT)) this.#scenes.delete(old);
    this.#onChange();
  }

  #stage(): Scene {
    const { ticked, own, range } = this.plan;
    const { base: start, check } = this.baseline.study;
    const tasks = [...this.baseline.tasks];
    let base = withRange(start, range);
    /** Leaves out the edits of things that are not there, as when the fix that builds one is not ticked. */
    const carryOut = (edits: readonly Edit[]) =>
      edits.filter((edit) => {
        if ("thing" in edit && !findThing(base, edit.thing)) return false;
        base = edited(base, [edit]);
        return true;
      });
    for (const fix of ticked.flatMap((rank) => check?.fixes[rank] ?? [])) {
      const edits = carryOut(fix.edits);
      if (check && edits.length > 0) tasks.push({ ...taskOfFix(start, check, fix), edits });
    }
    for (const [index, edits] of own.entries()) {
      const before = base;
      const [first, ...rest] = carryOut(edits);
      if (first) tasks.push({ ...taskOfEdits(before, this.original.check, [first, ...rest]), own: index });
    }
    return { study: this.#study(base, false, () => true), tasks };
  }
}
