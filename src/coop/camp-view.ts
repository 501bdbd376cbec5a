import { TICKS_PER_SECOND } from "../engine/clock.js";
import { Observers } from "../engine/listeners.js";
import type { Point } from "../engine/math.js";
import type { ReplicationMessage } from "../engine/replication/messages.js";
import type { Action } from "../play/action.js";
import { courseAlong, Walker } from "../play/walker.js";
import { Replica } from "../prefabs/replica.js";
import type { World } from "../prefabs/world.js";
import { type Camper, camperAt } from "./camper.js";
import { Prediction } from "./prediction.js";
import { type Intent, nextSyncAfter, type ServerMessage } from "./protocol.js";
import { CAMP_DEFINITIONS, Round } from "./round.js";
import { Trails } from "./trails.js";

/** One player's side of a camp: a replica of its world, and where to draw what moves. It knows nothing of sockets. */
export class CampView {
  /** Why an intent changed nothing. */
  readonly refusals = new Observers<string>();
  readonly #syncs = new Observers<ReplicationMessage>();
  readonly replica = new Replica({ onMessage: (receive) => this.#syncs.add(receive) }, CAMP_DEFINITIONS);
  #seat = -1;
  #serial = 0;
  #owedTicks = 0;
  #prediction: Prediction | undefined;
  #trails = new Trails();

  constructor(readonly send: (intent: Intent) => void) {
    this.replica.onJoin(() => {
      const { me } = this;
      this.#prediction = me && new Prediction(me);
      this.#trails = new Trails();
    });
  }

  /** A new round, or a return after a drop, brings a new world. */
  get world(): World {
    return this.replica.world;
  }

  get round(): Round {
    return this.world.root.get(Round);
  }

  get me(): Camper | undefined {
    return this.replica.joined ? camperAt(this.world, this.#seat) : undefined;
  }

  receive(...[type, message]: ServerMessage): void {
    if (type === "seat") this.#seat = message;
    else if (type === "refused") this.refusals.notify(message);
    else this.#sync(message);
  }

  act(action: Action): void {
    const serial = ++this.#serial;
    if (action.type === "walk") this.#prediction?.steer(serial, courseAlong(...action.direction));
    if (action.type === "walkTo")
      this.#prediction?.steer(serial, { destination: { x: action.to[0], z: action.to[1] } });
    this.send({ type: "act", serial, action });
  }

  /** Lets real time pass. The replica runs overlays and hangriness up to the tick of the master's next message. */
  advance(seconds: number): void {
    if (!this.replica.joined) return;
    const { world, masterTick } = this.replica;
    this.#owedTicks += seconds * TICKS_PER_SECOND;
    for (; this.#owedTicks >= 1 && world.tick < nextSyncAfter(masterTick); this.#owedTicks--) world.step();
    this.#owedTicks %= 1;
    this.#prediction?.advance(seconds);
    this.#trails.advance(seconds);
  }

  /** Where to draw what moves, by entity id: the player a little ahead of the replica, and the rest a little behind. */
  places(): Map<number, Point> {
    const places = this.#trails.places();
    const { me } = this;
    if (me && this.#prediction) places.set(me.entity.id, this.#prediction.position);
    return places;
  }

  #sync(message: ReplicationMessage): void {
    this.#syncs.notify(message);
    const { world, masterTick } = this.replica;
    const movers = world.all(Walker).map(({ entity }) => entity);
    this.#prediction?.correct(masterTick);
    this.#trails.record(masterTick, movers);
  }
}
