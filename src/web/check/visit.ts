import type { Base } from "../../base/base.js";
import { thingsAt } from "../../base/base.js";
import { baseOfScenario } from "../../base/from-scenario.js";
import { TILE } from "../../rules/measures.js";
import type { Scenario } from "../../scenario/scenario.js";
import type { Folder } from "../workers/folders.js";
import type { ReadSave } from "../workers/read-file.js";
import { readInWorker, startPool } from "../workers/start.js";
import { MapCanvas } from "./map/canvas.js";
import { Replay } from "./replay.js";
import { sampleBase } from "./sample.js";
import { Tools } from "./tools.js";
import { type Settings, Workbench } from "./workbench.js";

/** Enough to take in the sample's rain, hounds and summer. */
const WARM_UP_DAYS = 24;

export interface Opened {
  readonly bench: Workbench;
  /** The save that it came from, which may have other bases. */
  readonly save?: ReadSave | undefined;
  readonly warnings: readonly string[];
}

interface State {
  readonly opened?: Opened | undefined;
  /** The name of what is being read. */
  readonly reading?: string | undefined;
  readonly complaint?: string | undefined;
  /** The rank of the fix that is being pointed at. */
  readonly pointed?: number | undefined;
  readonly replay?: Replay | undefined;
  /** The front door is shown over an open base, which is kept. */
  readonly atDoor?: boolean;
  readonly sharing?: boolean;
  readonly dragging?: boolean;
}

/** All that the page knows, and what can be done to it. */
export class Visit {
  state: State = {};
  readonly tools = new Tools(this);
  readonly map = new MapCanvas(this.tools);
  /** Started with the page, so that the workers are ready by the time a base is. */
  readonly #pool = startPool();
  #readings = 0;

  constructor(
    public settings: Settings,
    readonly refresh: () => void,
  ) {}

  get bench(): Workbench | undefined {
    return this.state.opened?.bench;
  }

  set(changes: State): void {
    this.state = { ...this.state, ...changes };
    this.refresh();
  }

  /** Has each worker play some of the sample's year while a file is being found. A first year is far slower than the next. */
  warmUp(): void {
    const job = {
      base: baseOfScenario(sampleBase()),
      living: { days: WARM_UP_DAYS, players: 1, smother: 0 },
      seeds: [1],
    };
    // A worker that fails says so again when it is asked in earnest.
    for (let worker = 0; worker < this.#pool.size; worker++) this.#pool.run("years", job).catch(() => {});
  }

  /** A file that cannot be read changes nothing. If another is chosen meanwhile, that one wins. */
  async openFile(file: File | Folder, base = 1): Promise<void> {
    const turn = ++this.#readings;
    this.set({ reading: file.name, complaint: undefined });
    try {
      const reading = await readInWorker({ file, base });
      if (turn !== this.#readings) return;
      if ("error" in reading) this.complain(reading.error);
      else this.#open(reading.save?.model ?? baseOfScenario(reading.scenario), reading);
    } catch (error) {
      this.complain(`${file.name}: ${(error as Error).message}`);
    }
  }

  openScenario(read: () => Scenario, settings = this.settings): void {
    this.#readings++;
    try {
      const base = baseOfScenario(read());
      this.settings = settings;
      this.#open(base, { warnings: [] });
    } catch (error) {
      this.complain((error as Error).message);
    }
  }

  complain(complaint: string): void {
    this.set({ complaint, reading: undefined });
  }

  frameBase(glide = true): void {
    const base = this.bench?.base;
    if (base) this.map.frame(thingsAt(base, base.structures), 1.5 * TILE, glide);
  }

  watchBadYear(): void {
    const { base, check } = this.bench ?? {};
    this.stopWatching();
    this.tools.take({ kind: "look" });
    if (base && check?.badYear) this.set({ replay: new Replay(base, check, check.badYear, this.map, this.refresh) });
  }

  stopWatching(): void {
    if (!this.state.replay) return;
    this.state.replay.stop();
    this.set({ replay: undefined });
    this.frameBase();
  }

  #open(base: Base, { save, warnings }: Omit<Opened, "bench">): void {
    this.stopWatching();
    this.bench?.close();
    const bench = new Workbench(base, this.settings, this.#pool, () => {
      if (this.state.replay?.base !== this.bench?.base) this.stopWatching();
      this.refresh();
    });
    this.state = { opened: { bench, save, warnings } };
    this.tools.take({ kind: "look" });
    this.frameBase(false);
  }
}
