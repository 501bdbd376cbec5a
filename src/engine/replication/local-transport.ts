import type { Subscription } from "../events.js";
import type { MasterTransport, ReplicaTransport, ReplicationMessage } from "./messages.js";

/** Both ends of a connection within one process. Messages wait until a replica is listening. */
export class LocalTransport implements MasterTransport, ReplicaTransport {
  /** While true, messages wait for `deliver`, as if they were on a slow network. */
  held = false;
  readonly #waiting: string[] = [];
  #receive: ((message: ReplicationMessage) => void) | undefined;

  send(message: ReplicationMessage): void {
    this.#waiting.push(JSON.stringify(message));
    if (!this.held) this.deliver();
  }

  onMessage(receive: (message: ReplicationMessage) => void): Subscription {
    this.#receive = receive;
    if (!this.held) this.deliver();
    return {
      close: () => {
        if (this.#receive === receive) this.#receive = undefined;
      },
    };
  }

  /** Hands over the waiting messages, or only the oldest `count` of them. */
  deliver(count = Number.POSITIVE_INFINITY): void {
    for (let i = 0; i < count && this.#receive && this.#waiting.length > 0; i++) {
      this.#receive(JSON.parse(this.#waiting.shift() as string));
    }
  }
}
