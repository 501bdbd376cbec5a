import type { Weather } from "../../rules/weather.js";
import type { Subscription } from "../events.js";
import type { Contents, Json, Snapshot } from "../snapshot/format.js";

/** What has changed about an entity itself. `null` takes a name or a parent away. */
export interface EntityChange {
  at?: [x: number, z: number];
  tags?: string[];
  name?: string | null;
  parent?: number | null;
  asleep?: boolean;
}

export type FieldChanges = [entity: number, component: string, fields: Record<string, Json>];
export type EventRecord = [entity: number, event: string, payload: Json];

/** Everything that has happened since the message before. A part that would be empty is left out. */
export interface Changes {
  tick: number;
  /**
   * On a message that may have arrived before, as its `send` threw: its place since the last snapshot, from 1.
   * A replica that has had that many ignores it.
   */
  again?: number;
  paused?: boolean;
  weather?: Weather;
  /** New entities, and those whose set of components has changed. */
  added?: Contents;
  entities?: [entity: number, change: EntityChange][];
  fields?: FieldChanges[];
  events?: EventRecord[];
  removed?: number[];
}

/** Plain JSON data. A replica's first message is a snapshot; a later snapshot starts it afresh. */
export type ReplicationMessage = { snapshot: Snapshot } | Changes;

/** The master's end of a connection to one replica. Messages must arrive whole, once and in order. */
export interface MasterTransport {
  /** Throw if the message may not have gone: the master tries it again later. */
  send(message: ReplicationMessage): void;
}

/** The replica's end of a connection. */
export interface ReplicaTransport {
  onMessage(receive: (message: ReplicationMessage) => void): Subscription;
}
