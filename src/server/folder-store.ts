import { constants } from "node:fs";
import { access, mkdir, open, readdir, readFile, rename, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { COOP_LIMITS } from "../coop/limits.js";
import type { Log, RoomStore } from "./room-store.js";

const ROOM_FILE = /^[0-9a-f]{32}\.json$/;
/** A room's file, or what a killed process left of a save. */
const EXPIRING_FILE = /^[0-9a-f]{32}\.(json|saving)$/;
const SWEEP_PERIOD = 10 * 60 * 1000;

/** Keeps each room in a file of its own. It serves one process. */
export class FolderStore implements RoomStore {
  readonly ready = true;
  readonly #folder: string;
  readonly #sweeps: NodeJS.Timeout;

  constructor(folder: string, log: Log) {
    this.#folder = folder;
    const sweep = () => this.#sweep().catch((error) => log(`Cannot clear idle rooms from ${folder}: ${error.message}`));
    this.#sweeps = setInterval(sweep, SWEEP_PERIOD).unref();
  }

  static async open(folder: string, log: Log): Promise<FolderStore> {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await access(folder, constants.W_OK);
    const store = new FolderStore(folder, log);
    await store.#sweep();
    return store;
  }

  async count(): Promise<number> {
    return (await readdir(this.#folder)).filter((name) => ROOM_FILE.test(name)).length;
  }

  async claim(id: string): Promise<{ text: string } | "missing"> {
    const file = this.#file(id, "json");
    return (await keepIfFresh(file)) ? { text: await readFile(file, "utf8") } : "missing";
  }

  async save(id: string, text: string): Promise<boolean> {
    const draft = this.#file(id, "saving");
    const handle = await open(draft, "w", 0o600);
    try {
      await handle.writeFile(text);
      await handle.datasync();
    } finally {
      await handle.close();
    }
    await rename(draft, this.#file(id, "json"));
    return true;
  }

  async release(): Promise<void> {}

  async setAside(id: string): Promise<string> {
    const place = this.#file(id, `damaged-${Date.now()}.json`);
    await rename(this.#file(id, "json"), place);
    return place;
  }

  close(): void {
    clearInterval(this.#sweeps);
  }

  #file(id: string, ending: string): string {
    return join(this.#folder, `${id}.${ending}`);
  }

  async #sweep(): Promise<void> {
    for (const name of await readdir(this.#folder)) {
      if (EXPIRING_FILE.test(name)) await keepIfFresh(join(this.#folder, name));
    }
  }
}

/** Deletes a file that has been idle too long. Returns whether it is still there. */
async function keepIfFresh(file: string): Promise<boolean> {
  try {
    if (Date.now() - (await stat(file)).mtimeMs < COOP_LIMITS.idleTime * 1000) return true;
    await rm(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
  }
  return false;
}
