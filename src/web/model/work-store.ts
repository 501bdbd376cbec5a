import * as z from "zod";
import { checkScenario, madeByNewer } from "../../scenario/read/check-scenario.js";
import { isTouched, type Work } from "./session.js";

const VERSION = 1;

const tick = z.int().min(0);
const stored = z.object({
  served: z.string(),
  /** Its timeline ends with the steps that were played. */
  scenario: z.unknown(),
  ownSteps: z.int().min(0),
  strokes: z.array(z.object({ tick, under: z.int().min(0) })).default([]),
  tick,
  furthest: tick,
  paused: z.boolean(),
  view: z.object({
    x: z.number(),
    z: z.number(),
    zoom: z.number().positive(),
    heading: z.number().optional(),
  }),
});

/** Work, and how it was being looked at. */
export interface Sitting extends Work, Partial<Pick<z.infer<typeof stored>, "paused" | "view">> {}

type Shelf = Pick<Storage, "getItem" | "setItem">;

/** Keeps work in the browser: in the tab for a reload, and for the next visit too once the person has done something. */
export class WorkStore {
  readonly #shelves: () => [tab: Shelf, lasting: Shelf];
  readonly #served: string;
  readonly #key: string;

  /**
   * @param served Stands for the scenario that the page came with, if any. Work on a different one is not offered.
   * @param shelves It may throw, as a browser does where storage is blocked.
   */
  constructor(served = "", shelves = (): [tab: Shelf, lasting: Shelf] => [sessionStorage, localStorage]) {
    this.#shelves = shelves;
    this.#served = served;
    this.#key = served ? "emberwatch.work-on-file" : "emberwatch.work";
  }

  /** Returns false if the browser has no room for it, or allows none. */
  save(sitting: Required<Sitting>): boolean {
    const { scenario, played, ...rest } = sitting;
    const whole = { ...scenario, timeline: [...scenario.timeline, ...played] };
    const record = { version: VERSION, served: this.#served, scenario: whole, ownSteps: scenario.timeline.length };
    const text = JSON.stringify({ ...record, ...rest });
    try {
      const [tab, lasting] = this.#shelves();
      tab.setItem(this.#key, text);
      if (isTouched(sitting)) lasting.setItem(this.#key, text);
      return true;
    } catch {
      return false;
    }
  }

  /** Throws if there is work that cannot be read. */
  load(): Sitting | undefined {
    const text = this.#read();
    if (text === null) return undefined;
    const data = JSON.parse(text);
    if (data?.version > VERSION) throw new Error(madeByNewer("saved work", data.version));
    const { served, scenario: unchecked, ownSteps, ...rest } = stored.parse(data);
    if (served !== this.#served) return undefined;
    const whole = checkScenario(unchecked, { file: "saved work" });
    const scenario = { ...whole, timeline: whole.timeline.slice(0, ownSteps) };
    return { scenario, played: whole.timeline.slice(ownSteps), ...rest };
  }

  #read(): string | null {
    try {
      const [tab, lasting] = this.#shelves();
      return tab.getItem(this.#key) ?? lasting.getItem(this.#key);
    } catch {
      return null;
    }
  }
}
