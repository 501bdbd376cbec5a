import { setTimeout as sleep } from "node:timers/promises";
import {
  type Client,
  ClientState,
  CloseCode,
  OnMessageException,
  Room,
  type RoomException,
  ServerError,
} from "@colyseus/core";
import type { WebSocket } from "ws";
import type { Camp, Link } from "../coop/camp.js";
import { COOP_LIMITS } from "../coop/limits.js";
import { DISMISSALS, type JoinRequest, Refusal } from "../coop/protocol.js";
import { intentSchema } from "../coop/requests.js";
import { startMetronome, type TickTally } from "./metronome.js";
import { type Log, StoreOutage } from "./room-store.js";

const MOST_REPORTS = 20;
/** In milliseconds: between tries at a closed room's last save. */
const RETRY_DELAY = 500;

export interface CampRoomOptions {
  readonly id: string;
  readonly camp: Camp;
  readonly tally: TickTally;
  readonly log: Log;
  /** Resolves to false if the room is no longer this process's to run. */
  save(text: string): Promise<boolean>;
  /** Tells other processes where the room is, and whether it has space. */
  advertise(): Promise<void>;
  /** Called once, after the last save. */
  closed(): Promise<void>;
}

/** Carries a `Camp` over Colyseus: connections in, a steady beat, and saves. */
export class CampRoom extends Room {
  /** The camp counts its own players. This leaves room for one who returns before their old socket has closed. */
  override maxClients = 3 * COOP_LIMITS.players;
  override maxMessagesPerSecond = COOP_LIMITS.messagesPerSecond;
  /** There is no Colyseus state to patch, but this also winds the clock by which it counts messages. */
  override patchRate = 100;

  #options!: CampRoomOptions;
  readonly #links = new Map<Client, Link>();
  readonly #reported = new Set<string>();
  #lastHeard = performance.now();
  #stopBeating = () => {};
  #saving: Promise<void> | undefined;
  #closing = false;

  override onCreate(options: CampRoomOptions): void {
    this.#options = options;
    this.roomId = options.id;
    void this.setPrivate();
    this.onMessage("intent", (client: Client, message: unknown) => {
      this.#lastHeard = performance.now();
      const link = this.#links.get(client);
      const { data: intent } = intentSchema.safeParse(message);
      if (!intent) client.leave(CloseCode.WITH_ERROR);
      else if (link) options.camp.receive(link, intent);
    });
    this.clock.setInterval(() => this.#saveInPassing(), COOP_LIMITS.savePeriod * 1000);
    this.#stopBeating = startMetronome(() => this.#beat(), options.tally);
  }

  override onJoin(client: Client, request: JoinRequest): void {
    const socket = client.ref as WebSocket;
    const link: Link = {
      send: (type, message) => {
        if (socket.bufferedAmount > COOP_LIMITS.backlogBytes) socket.terminate();
        else client.send(type, message);
      },
      replaced: () => client.leave(DISMISSALS.replaced),
    };
    this.#links.set(client, link);
    this.#lastHeard = performance.now();
    // Colyseus queues without limit for a client that never answers its greeting.
    this.clock.setTimeout(
      () => client.state === ClientState.JOINING && socket.terminate(),
      COOP_LIMITS.greetingTime * 1000,
    );
    try {
      this.#options.camp.join(link, request);
    } catch (error) {
      throw error instanceof Refusal ? new ServerError(error.status, error.message) : error;
    }
  }

  override onLeave(client: Client, code?: number): void {
    const link = this.#links.get(client);
    if (!link) return;
    this.#links.delete(client);
    if (code === CloseCode.CONSENTED) this.#options.camp.leave(link);
    else this.#options.camp.drop(link);
  }

  override onBeforeShutdown(): void {
    this.#evict();
  }

  /** The room stays in memory until its last save has gone through, so that an outage loses none of its play. */
  override async onDispose(): Promise<void> {
    this.#stopBeating();
    this.#closing = true;
    try {
      await this.#saving;
      const text = this.#options.camp.save();
      while ((await this.#trySave(text)) === "failed") await sleep(RETRY_DELAY);
    } finally {
      await this.#options.closed();
    }
  }

  override onUncaughtException(error: RoomException): void {
    if (error instanceof OnMessageException) error.client.leave(CloseCode.WITH_ERROR);
    if (!(error.cause instanceof ServerError)) this.#report("met an error", error.cause);
  }

  /** Closes the room now. While it has clients, `disconnect` alone would wait for unused reservations to run out. */
  #evict(code: number = CloseCode.SERVER_SHUTDOWN): void {
    this.#stopBeating();
    for (const { sessionId } of [...this.clients]) this.kickClient(sessionId, code);
    void this.disconnect();
  }

  #beat(): void {
    try {
      this.#options.camp.beat();
    } catch (error) {
      this.#report("met an error", error);
    }
    this.autoDispose = this.#options.camp.vacant;
    if (performance.now() - this.#lastHeard > COOP_LIMITS.quietTime * 1000) this.#evict(DISMISSALS.quiet);
  }

  /** One save at a time, so that a slow disk delays saves and does not pile them up. */
  #saveInPassing(): void {
    this.#saving ??= this.#trySave(this.#options.camp.save())
      .then(async (outcome) => {
        if (this.#closing) return;
        if (outcome === "lost") this.#evict();
        if (outcome === "saved") await this.#options.advertise();
      })
      .finally(() => {
        this.#saving = undefined;
      });
  }

  async #trySave(text: string): Promise<"saved" | "lost" | "failed"> {
    try {
      return (await this.#options.save(text)) ? "saved" : "lost";
    } catch (error) {
      if (!(error instanceof StoreOutage)) this.#report("could not be saved", error);
      return "failed";
    }
  }

  /** A fault that comes back on every tick is told once. An id is a secret, so the log has only its start. */
  #report(what: string, error: unknown): void {
    if (this.#reported.has(`${error}`) || this.#reported.size >= MOST_REPORTS) return;
    this.#reported.add(`${error}`);
    this.#options.log(`Room ${this.roomId.slice(0, 8)} ${what}: ${error instanceof Error ? error.stack : error}`);
  }
}
