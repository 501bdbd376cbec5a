import { setTimeout as sleep } from "node:timers/promises";
import { matchMaker } from "@colyseus/core";
import { Camp } from "../coop/camp.js";
import { COOP_LIMITS } from "../coop/limits.js";
import { type JoinRequest, newSecret, Refusal, ROOM_TYPE, SECRET_PATTERN } from "../coop/protocol.js";
import { RoomFileError } from "../coop/room-file.js";
import type { Scenario } from "../scenario/scenario.js";
import type { CampRoomOptions } from "./camp-room.js";
import { TickTally } from "./metronome.js";
import type { Log, RoomStore } from "./room-store.js";

/** Long enough for the lease of a process that has died to run out. */
const PATIENCE = 10_000;
const RETRY_DELAY = 100;

const noSuchRoom = () => new Refusal(404, "There is no such camp. Its link may be incomplete, or it may have expired.");

interface RoomsOptions {
  readonly scenario: Scenario;
  readonly store: RoomStore;
  readonly maxRooms: number;
  readonly log: Log;
}

/** Finds players a seat: in a new room, in one that is open in any process, or in one that it opens from the store. */
export class Rooms {
  readonly tally = new TickTally();
  readonly #options: RoomsOptions;
  /** This process's rooms, from before each is read until after its last save. */
  readonly #held = new Set<string>();

  constructor(options: RoomsOptions) {
    this.#options = options;
  }

  async create(request: JoinRequest): Promise<matchMaker.ISeatReservation> {
    const { store, scenario } = this.#options;
    if ((await store.count()) >= COOP_LIMITS.savedRooms) throw new Refusal(503, "This server can keep no more camps.");
    const id = newSecret();
    await this.#open(id, async () => {
      this.#assertSpace();
      const camp = Camp.create(scenario);
      await store.save(id, camp.save());
      return camp;
    });
    return this.join(id, request);
  }

  async join(id: string, request: JoinRequest): Promise<matchMaker.ISeatReservation> {
    if (!SECRET_PATTERN.test(id)) throw noSuchRoom();
    // A room may be opening, closing, or listed for a process that has died. Each of those passes.
    for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(RETRY_DELAY)) {
      if (!this.#held.has(id)) await this.#open(id, () => this.#read(id));
      const listing = await matchMaker.getRoomById(id);
      if (listing?.locked) break;
      const seat = listing && (await matchMaker.reserveSeatFor(listing, request).catch(() => undefined));
      if (seat) return seat;
    }
    throw new Refusal(503, "The camp is busy. Try again in a moment.");
  }

  async #open(id: string, obtain: () => Promise<Camp | undefined>): Promise<void> {
    const { store, log } = this.#options;
    if (matchMaker.state !== matchMaker.MatchMakerState.READY) throw new Refusal(503, "The server is shutting down.");
    const closed = () => store.release(id).finally(() => this.#held.delete(id));
    this.#held.add(id);
    try {
      const camp = await obtain();
      if (!camp) return void this.#held.delete(id);
      const save = async () => {
        if (!(await store.save(id, camp.save()))) return false;
        // A listing goes missing if Redis restarts, or if a process that has lost the room takes it down.
        if (!(await matchMaker.getRoomById(id))) await matchMaker.restoreMissingRoomCaches();
        return true;
      };
      const options: CampRoomOptions = { id, camp, tally: this.tally, log, save, closed };
      await matchMaker.handleCreateRoom(ROOM_TYPE, options);
    } catch (error) {
      await closed();
      throw error;
    }
  }

  /** Undefined if another process has the room open. */
  async #read(id: string): Promise<Camp | undefined> {
    const { store, log } = this.#options;
    const saved = await store.claim(id);
    if (saved === "missing") throw noSuchRoom();
    if (saved === "taken") return undefined;
    this.#assertSpace();
    try {
      return Camp.open(saved.text);
    } catch (error) {
      if (!(error instanceof RoomFileError)) throw error;
      if (error.newer) throw new Refusal(409, error.message);
      log(`A damaged room has been set aside as ${await store.setAside(id)}: ${error.message}`);
      throw new Refusal(410, "This camp's save is damaged, and has been set aside on the server. Start a new camp.");
    }
  }

  #assertSpace(): void {
    if (this.#held.size > this.#options.maxRooms) throw new Refusal(503, "This server is full. Try again later.");
  }
}
