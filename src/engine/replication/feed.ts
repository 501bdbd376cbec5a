import type { Report } from "../snapshot/write.js";
import type { MasterTransport, ReplicationMessage } from "./messages.js";

/** A replica that misses more messages than this is sent a snapshot instead. */
const MOST_WAITING = 300;
/** Every replica ignores it, so it can ask whether a connection works. */
const PROBE: ReplicationMessage = { tick: 0, again: 0 };

/** The messages on their way to one replica. Those that cannot be sent wait, and go in order when they can. */
export class Feed {
  readonly #transport: MasterTransport;
  readonly #report: Report;
  readonly #waiting: ReplicationMessage[] = [];
  /** Since the last snapshot. */
  #sent = 0;
  #failing = false;
  #overflowed = false;
  #sending = false;

  /** `report` hears the first error of each run of failures. */
  constructor(transport: MasterTransport, report: Report) {
    this.#transport = transport;
    this.#report = report;
  }

  /** Whether it has missed too much to catch up, and can now be reached. */
  needsSnapshot(): boolean {
    return this.#overflowed && this.#try(PROBE);
  }

  enqueue(message: ReplicationMessage): void {
    this.#overflowed = !("snapshot" in message) && (this.#overflowed || this.#waiting.length >= MOST_WAITING);
    if (this.#overflowed) this.#waiting.length = 0;
    else this.#waiting.push(message);
  }

  /** A replica in the same process may make the master flush while it is being sent to. */
  send(): void {
    if (this.#sending) return;
    this.#sending = true;
    for (let message = this.#waiting[0]; message; message = this.#waiting[0]) {
      const place = "snapshot" in message ? 0 : this.#sent + 1;
      if (!this.#try(this.#failing && place > 0 ? { ...message, again: place } : message)) break;
      this.#waiting.shift();
      this.#sent = place;
    }
    this.#sending = false;
  }

  close(): void {
    this.#waiting.length = 0;
  }

  #try(message: ReplicationMessage): boolean {
    try {
      this.#transport.send(message);
      this.#failing = false;
    } catch (error) {
      if (!this.#failing) this.#report(error);
      this.#failing = true;
    }
    return !this.#failing;
  }
}
