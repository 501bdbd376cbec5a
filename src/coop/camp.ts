import { TICKS_PER_SECOND, tickAt } from "../engine/clock.js";
import type { Subscription } from "../engine/events.js";
import { Master } from "../engine/replication/master.js";
import { digest } from "../engine/snapshot/hash.js";
import type { Action } from "../play/action.js";
import { perform } from "../play/perform.js";
import { Walker } from "../play/walker.js";
import type { World } from "../prefabs/world.js";
import { usesGear } from "../scenario/outfits.js";
import type { Playback } from "../scenario/playback.js";
import type { Scenario } from "../scenario/scenario.js";
import { Inventory } from "../survival/inventory.js";
import { type Camper, camperAt } from "./camper.js";
import { buildCampsite, restoreCampsite, spawnCamper } from "./campsite.js";
import { COOP_LIMITS } from "./limits.js";
import { type Intent, type JoinRequest, nextSyncAfter, Refusal, type ServerMessage, SYNC_TICKS } from "./protocol.js";
import { readRoomFile, type SeatRecord, writeRoomFile } from "./room-file.js";
import { Round } from "./round.js";
import { roundsBeside } from "./rounds.js";

/** The server's end of one player's connection. */
export interface Link {
  send(...message: ServerMessage): void;
  /** Its player has come back through another link. The camp has forgotten this one. */
  replaced(): void;
}

/** Seconds between choices of a round, each of which builds a world. */
const CHOOSING_TIME = 0.5;

interface Seat extends SeatRecord {
  link?: Link | undefined;
  feed?: Subscription | undefined;
  /** The beat on which it lost its link. */
  droppedAt: number;
}

/** One room's game: its players, its master world and who may do what. It knows nothing of sockets or clocks. */
export class Camp {
  #scenario: Scenario;
  /** In order of arrival. The first is the host's. */
  #seats: Seat[];
  #playback: Playback;
  #master: Master;
  /** Unlike the world's ticks, these go on through a pause. */
  #beats = 0;
  #startedAt = Number.NEGATIVE_INFINITY;
  #chosenAt = Number.NEGATIVE_INFINITY;

  constructor(scenario: Scenario, playback: Playback, seats: readonly SeatRecord[]) {
    this.#scenario = scenario;
    this.#playback = playback;
    this.#master = new Master(playback.world, { every: SYNC_TICKS });
    this.#seats = seats.map((seat) => ({ ...seat, droppedAt: 0 }));
    this.#showSeats();
  }

  static create(scenario: Scenario): Camp {
    return new Camp(scenario, buildCampsite(scenario, scenario.seed), []);
  }

  /**
   * Carries on from what `save` gave, with every player's character kept for them.
   * @throws RoomFileError
   */
  static open(text: string): Camp {
    return readRoomFile(
      text,
      ({ scenario, world, seats }) => new Camp(scenario, restoreCampsite(scenario, world), seats),
    );
  }

  get world(): World {
    return this.#playback.world;
  }

  get round(): Round {
    return this.world.root.get(Round);
  }

  /** Nobody is here, and nobody is awaited. */
  get vacant(): boolean {
    return this.#seats.length === 0;
  }

  save(): string {
    const seats = this.#seats.map(({ number, name, keyHash }) => ({ number, name, keyHash }));
    return writeRoomFile({ scenario: this.#scenario, seats, world: this.world.snapshot() });
  }

  /** Seats a new player, or gives one who returns their own character. Throws a `Refusal` if the camp is full. */
  join(link: Link, { key, name }: JoinRequest): void {
    const keyHash = digest(key);
    const seat = this.#seats.find((other) => other.keyHash === keyHash) ?? this.#addSeat(keyHash);
    const stale = seat.link;
    this.#unlink(seat);
    this.#showSeats();
    stale?.replaced();
    seat.link = link;
    seat.name = name || seat.name;
    this.#camperOf(seat).steerSerial = 0;
    this.#showSeats();
    link.send("seat", seat.number);
    this.#feed(seat);
  }

  /** The player's character waits for them for a while. */
  drop(link: Link): void {
    const seat = this.#seatOf(link);
    if (!seat) return;
    this.#unlink(seat);
    this.#showSeats();
    this.#master.flush();
  }

  /** The player has gone for good. */
  leave(link: Link): void {
    const seat = this.#seatOf(link);
    if (seat) this.#free(seat);
  }

  receive(link: Link, intent: Intent): void {
    const seat = this.#seatOf(link);
    if (!seat) return;
    const refusal = intent.type === "act" ? this.#act(seat, intent.action, intent.serial) : this.#command(seat, intent);
    if (refusal !== undefined) link.send("refused", refusal);
  }

  /** Call it 30 times a second. The world stands still while nobody is connected. */
  beat(): void {
    this.#beats++;
    for (const seat of this.#seats) {
      if (!seat.link && this.#beats - seat.droppedAt > tickAt(COOP_LIMITS.returnTime)) this.#free(seat);
    }
    if (!this.#seats.some((seat) => seat.link)) return;
    const wasPaused = this.world.paused;
    try {
      this.#playback.step();
    } catch (error) {
      // The rest of the tick has run, but its message has not been sent.
      this.#master.flush();
      throw error;
    }
    // A paused world still sends a message each second, so that clients can tell a pause from a dead line.
    if (this.world.paused && (!wasPaused || this.#beats % TICKS_PER_SECOND === 0)) this.#master.flush();
  }

  #act(seat: Seat, action: Action, serial: number): string | undefined {
    const camper = this.#camperOf(seat);
    if (action.type === "walk" || action.type === "walkTo") {
      camper.steerSerial = serial;
      camper.steerTick = this.world.tick;
    } else if (this.world.paused) {
      return this.round.phase === "playing" ? "The game is paused." : "The round is not under way.";
    } else if (action.type === "drop" && this.world.count() >= 2 * COOP_LIMITS.things) {
      return "The camp is too cluttered to drop anything more.";
    }
    return perform(camper.entity, action);
  }

  #command(seat: Seat, intent: Exclude<Intent, { type: "act" }>): string | undefined {
    if (seat !== this.#seats[0]) return "Only the host can do that.";
    if (intent.type === "choose") return this.#choose(intent.round);
    const command = intent.type;
    if (command === "start") {
      if (this.#beats - this.#startedAt < tickAt(COOP_LIMITS.restartTime)) return "The round has only just begun.";
      this.#startedAt = this.#beats;
      if (this.round.phase !== "lobby") this.#rebuild();
      this.round.begin();
    } else {
      if (this.round.phase !== "playing") return "The round is not under way.";
      if (command === "pause") this.#pauseOnNextSync();
      else this.world.paused = false;
    }
    this.#master.flush();
    return undefined;
  }

  #choose(index: number): string | undefined {
    const scenario = roundsBeside(this.#scenario)[index];
    if (!scenario) return "This camp has no such round.";
    if (this.round.phase === "playing") return "A round is under way.";
    if (this.#beats - this.#chosenAt < tickAt(CHOOSING_TIME)) return "The round has only just been chosen.";
    this.#chosenAt = this.#beats;
    this.#scenario = scenario;
    this.#rebuild();
    return undefined;
  }

  /**
   * Replicas may have run that far already, and a pause must find them all on the same tick. It is told in that tick's
   * own message, since they would run on before a second one came.
   */
  #pauseOnNextSync(): void {
    const { world } = this;
    const sync = nextSyncAfter(world.tick);
    this.#playback.runTo(sync - 1);
    const pause = world.root.after(0, () => {
      world.paused = true;
    });
    this.#playback.runTo(sync);
    pause.cancel();
  }

  /** A fresh world with the next seed, and a fresh character for each seat. */
  #rebuild(): void {
    this.#master.close();
    this.#playback = buildCampsite(this.#scenario, (this.world.seed % Number.MAX_SAFE_INTEGER) + 1);
    this.#master = new Master(this.world, { every: SYNC_TICKS });
    this.#showSeats();
    for (const seat of this.#seats) this.#feed(seat);
  }

  #addSeat(keyHash: string): Seat {
    if (this.#seats.length >= COOP_LIMITS.players) {
      throw new Refusal(409, `This camp is full: it holds ${COOP_LIMITS.players} players.`);
    }
    let number = 0;
    while (this.#seats.some((seat) => seat.number === number)) number++;
    const seat = { number, name: `Camper ${number + 1}`, keyHash, droppedAt: this.#beats };
    this.#seats = [...this.#seats, seat];
    return seat;
  }

  #free(seat: Seat): void {
    this.#unlink(seat);
    this.#seats = this.#seats.filter((other) => other !== seat);
    const character = camperAt(this.world, seat.number)?.entity;
    // The camp's gear stays in the camp.
    const inventory = character?.find(Inventory);
    for (const item of inventory?.items ?? []) inventory?.dropItem(item);
    character?.remove();
    this.#showSeats();
    this.#master.flush();
  }

  #feed(seat: Seat): void {
    const { link } = seat;
    seat.feed = link && this.#master.connect({ send: (message) => link.send("sync", message) });
  }

  #unlink(seat: Seat): void {
    seat.feed?.close();
    seat.link = seat.feed = undefined;
    seat.droppedAt = this.#beats;
  }

  /** Writes the seats into the world, which is all that clients see. */
  #showSeats(): void {
    this.round.choices = Object.freeze(roundsBeside(this.#scenario).map(({ name = "" }) => name));
    for (const [index, seat] of this.#seats.entries()) {
      const camper = Object.assign(this.#camperOf(seat), { name: seat.name, host: index === 0, away: !seat.link });
      if (camper.away) camper.entity.get(Walker).setCourse(undefined);
    }
  }

  #seatOf(link: Link): Seat | undefined {
    return this.#seats.find((seat) => seat.link === link);
  }

  #camperOf(seat: Seat): Camper {
    return camperAt(this.world, seat.number) ?? spawnCamper(this.world, seat.number, usesGear(this.#scenario));
  }
}
