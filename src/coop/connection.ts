import { Client, CloseCode, type Room } from "@colyseus/sdk";
import { Observers } from "../engine/listeners.js";
import { CampView } from "./camp-view.js";
import { DISMISSALS, type JoinRequest, PROTOCOL_VERSION, ROOM_TYPE, type ServerMessage } from "./protocol.js";

/** In milliseconds. Each wait between tries is twice the last, up to the longest. */
const RETRY_DELAYS = { first: 200, longest: 2000 };
const MATCHMAKING_TIMEOUT = 20_000;
/** The server sends something at least once a second. A line that is silent for this many is dead. */
const SILENT_SECONDS = 5;
/** The statuses of refusals that no second try will change. */
const FINAL = [400, 403, 404, 409, 410];

const FAREWELLS: Readonly<Record<number, string>> = {
  [DISMISSALS.replaced]: "You are playing in another window now.",
  [DISMISSALS.quiet]: "Nobody has played for a while, so the camp has been saved and closed.",
};

export interface Ticket extends Omit<JoinRequest, "protocol"> {
  /** The server's address, such as `https://example.com/`. */
  readonly server: string;
  /** Without one, a new room is made. */
  readonly room?: string | undefined;
}

/**
 * Keeps a `CampView` joined to its room. After a drop it joins again with the player's key, which unlike
 * Colyseus's reconnection token outlasts the server's process.
 */
export class Connection {
  state: "online" | "returning" | "closed" = "returning";
  /** Why it has closed, unless the player left. */
  reason: string | undefined;
  roomId: string | undefined;
  readonly changes = new Observers<void>();
  readonly view = new CampView((intent) => this.#room?.send("intent", intent));
  readonly #client: Client;
  readonly #request: JoinRequest;
  #room: Room | undefined;
  #silence = 0;
  #watchdog: ReturnType<typeof setInterval> | undefined;

  constructor({ server, room, key, name }: Ticket) {
    this.#client = new Client(server, {
      fetchFn: (url, init) => fetch(url, { ...init, signal: AbortSignal.timeout(MATCHMAKING_TIMEOUT) }),
    });
    this.#request = { protocol: PROTOCOL_VERSION, key, name };
    this.roomId = room;
  }

  /** Resolves once the world has arrived. Rejects with words for the player. */
  static async open(ticket: Ticket): Promise<Connection> {
    const connection = new Connection(ticket);
    await connection.#join().catch((error) => {
      connection.leave();
      throw new Error(wordsFor(error), { cause: error });
    });
    return connection;
  }

  /** Gives up the player's character. */
  leave(): void {
    if (this.#room?.connection.isOpen) void this.#room.leave();
    this.#enter("closed");
  }

  async #join(): Promise<void> {
    const client = this.#client;
    const room = await (this.roomId === undefined
      ? client.create(ROOM_TYPE, this.#request)
      : client.joinById(this.roomId, this.#request));
    room.reconnection.enabled = false;
    if (this.state === "closed") return void room.leave();
    this.#room = room;
    this.roomId = room.roomId;
    this.#watchdog = setInterval(() => {
      if (++this.#silence > SILENT_SECONDS) room.connection.close(CloseCode.MAY_TRY_RECONNECT);
    }, 1000);
    await new Promise<void>((resolve, reject) => {
      room.onMessage("*", (type, message) => {
        if (room !== this.#room) return;
        this.#silence = 0;
        this.view.receive(...([type, message] as ServerMessage));
        if (type === "sync" && this.state === "returning") resolve(this.#enter("online"));
      });
      room.onLeave((code) => {
        if (room !== this.#room) return;
        if (code in FAREWELLS) this.#enter("closed", FAREWELLS[code]);
        else if (this.state === "online") void this.#return();
        else this.#enter("returning");
        reject(new Error("The connection closed."));
      });
    });
  }

  async #return(): Promise<void> {
    this.#enter("returning");
    for (let delay = RETRY_DELAYS.first; ; delay = Math.min(2 * delay, RETRY_DELAYS.longest)) {
      await new Promise((resolve) => setTimeout(resolve, delay));
      if (this.state !== "returning") return;
      try {
        return await this.#join();
      } catch (error) {
        if (FINAL.includes(statusOf(error))) return this.#enter("closed", wordsFor(error));
      }
    }
  }

  #enter(state: Connection["state"], reason?: string): void {
    if (state !== "online") {
      clearInterval(this.#watchdog);
      this.#room = undefined;
      this.#silence = 0;
    }
    this.state = state;
    this.reason = reason;
    this.changes.notify();
  }
}

const statusOf = (error: unknown) => Number((error as { code?: unknown }).code);

function wordsFor(error: unknown): string {
  return [...FINAL, 503].includes(statusOf(error)) ? (error as Error).message : "The server cannot be reached.";
}
