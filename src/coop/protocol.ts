import type { ReplicationMessage } from "../engine/replication/messages.js";
import type { Action } from "../play/action.js";

export const ROOM_TYPE = "camp";
/** The name of the `<meta>` tag by which a page knows that its server has rooms. */
export const COOP_META = "emberwatch-coop";
/** Goes up whenever a page that is already open could no longer talk to the server. */
export const PROTOCOL_VERSION = 1;
/** Ticks between the master's messages. */
export const SYNC_TICKS = 3;
/** The tick of the master's next regular message. No replica runs past it. */
export const nextSyncAfter = (tick: number): number => tick - (tick % SYNC_TICKS) + SYNC_TICKS;
/** A room's id, or a player's key. */
export const SECRET_PATTERN = /^[0-9a-f]{32}$/;

/** What a client says when it makes or joins a room. Whoever comes back with the same `key` is the same player. */
export interface JoinRequest {
  protocol: number;
  key: string;
  name: string;
}

/** All that a client may send. `serial` counts its actions, so that it can tell which the server has seen. */
export type Intent =
  | { type: "act"; serial: number; action: Action }
  | { type: "start" | "pause" | "resume" }
  /** By its place in `Round.choices`. */
  | { type: "choose"; round: number };

/** What the server sends: a Colyseus message type, and its message. */
export type ServerMessage =
  /** The client's own `Camper.seat`. It comes first. */
  | [type: "seat", message: number]
  | [type: "sync", message: ReplicationMessage]
  /** Why an intent changed nothing, in words for the player. */
  | [type: "refused", message: string];

/** WebSocket close codes after which a client does not come back by itself. */
export const DISMISSALS = {
  /** Its player has come back through another connection. */
  replaced: 4100,
  /** Nobody in the room has done anything for a long time. */
  quiet: 4101,
} as const;

/** A request was turned down. The message is for the player; `status` is the HTTP status that fits. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** 128 random bits, as `SECRET_PATTERN` has them. */
export function newSecret(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
