import { setTimeout as sleep } from "node:timers/promises";
import { matchMaker } from "@colyseus/core";
import { Camp } from "../coop/camp.js";
import { COOP_LIMITS } from "../coop/limits.js";
import { type JoinRequest, newSecret, Refusal, ROOM_TYPE, SECRET_PATTERN } from "../coop/protocol.js";
import { RoomFileError } from "../coop/room-file.js";
import type { Scenario } from "../scenario/scenario.js";
import type { CampRoomOptions } from "./camp-room.js";
import { TickTally } from "./metronome.js";
import { type Log, type RoomStore, StoreOutage } from "./room-store.js";

/** Long enough for the lease of a process that has died to run out. */
const PATIENCE = 10_000;
const RETRY_DELAY = 100;

const noSuchRoom = () => new Refusal(404, "There is no such camp. Its link may be incomplete, or it may have expired.");

/** Undefined if no process answers for the room. */
async function seatIn(id: string, request: JoinRequest): Promise<matchMaker.ISeatReservation | "full" | undefined> {
  const listing = await matchMaker.getRoomById(id);
  if (!listing) return undefined;
  const seat = await matchMaker.reserveSeatFor(listing, request).catch(() => undefined);
  // A process that has died has been struck from the list by now.
  return seat ?? ((await matchMaker.getRoomById(id))?.locked ? "full" : undefined);
}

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
      // Whoever is listed is asked first, so that a room is never taken from a process that still answers for it.
      let seat = await seatIn(id, request);
      if (!seat && !this.#held.has(id) && (await this.#open(id, () => this.#read(id))))
        seat = await seatIn(id, request);
      if (seat === "full") break;
      if (seat) return seat;
      if (!this.#options.store.ready) throw new StoreOutage();
    }
    throw new Refusal(503, "The camp is busy. Try again in a moment.");
  }

  /** Resolves to whether there was a camp to open. */
  async #open(id: string, obtain: () => Promise<Camp | undefined>): Promise<boolean> {
    const { store, log } = this.#options;
    if (matchMaker.state !== matchMaker.MatchMakerState.READY) throw new Refusal(503, "The server is shutting down.");
    const release = () => store.release(id).finally(() => this.#held.delete(id));
    this.#held.add(id);
    try {
      const camp = await obtain();
      if (!camp) {
        this.#held.delete(id);
        return false;
      }
      const save = (text: string) => store.save(id, text);
      // A listing is lost or left behind in an outage, and a process that has lost the room takes it down.
      const advertise = async () => void (await matchMaker.driver.persist(listing));
      const closed = async () => {
        await matchMaker.driver.remove(id);
        await release();
      };
      const options: CampRoomOptions = { id, camp, tally: this.tally, log, save, advertise, closed };
      const listing = await matchMaker.handleCreateRoom(ROOM_TYPE, options);
      return true;
    } catch (error) {
      await release();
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
