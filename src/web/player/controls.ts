import type { Entity } from "../../engine/entity.js";
import { lerp, type Point } from "../../engine/math.js";
import { Fueled } from "../../fuel/fueled.js";
import type { Action } from "../../play/action.js";
import { Craving } from "../../play/craving.js";
import { inReach, refusalOf } from "../../play/perform.js";
import { Walker } from "../../play/walker.js";
import { choicesAt, choicesNearby, choicesWith, slotsOf } from "./choices.js";

export interface ControlsHost {
  /** The player now. It may be in a replica, and in a different world each time. */
  player(): Entity | undefined;
  send(action: Action): void;
  /** Shows the player a sentence. */
  say(sentence: string): void;
}

/** By `KeyboardEvent.code`, so that the keys lie the same on any layout. */
const HEADINGS: Readonly<Record<string, Point>> = {
  KeyW: { x: 0, z: -1 },
  KeyA: { x: -1, z: 0 },
  KeyS: { x: 0, z: 1 },
  KeyD: { x: 1, z: 0 },
  ArrowUp: { x: 0, z: -1 },
  ArrowLeft: { x: -1, z: 0 },
  ArrowDown: { x: 0, z: 1 },
  ArrowRight: { x: 1, z: 0 },
};

/** A player walks up to a thing until it is this share of their reach away, and so not into a fire. */
const STAND_OFF = 0.7;

export const headingOf = (code: string): Point | undefined => HEADINGS[code];

const rounded = (x: number, z: number): [number, number] => [Math.round(x * 100) / 100, Math.round(z * 100) / 100];

/** Turns keys and taps into a player's actions. It only reads the world, and changes it through `send`. */
export class Controls {
  readonly #host: ControlsHost;
  /** The inventory slot that is in hand. */
  held: number | undefined;
  /** What to do on coming within reach. */
  #errand: Action | undefined;
  readonly #keysDown = new Set<string>();

  constructor(host: ControlsHost) {
    this.#host = host;
  }

  get player(): Entity | undefined {
    return this.#host.player();
  }

  /** Whether a walking key is down. */
  get steering(): boolean {
    return this.#keysDown.size > 0;
  }

  /** Call it in each frame. */
  update(): void {
    const { player } = this;
    if (!player) return;
    if (this.held !== undefined && !slotsOf(player)[this.held]) this.held = undefined;
    const errand = this.#errand;
    const place = errand && placeOf(player, errand);
    if (errand && (!place || inReach(player, place))) this.attempt(errand);
  }

  /** Takes a slot's item in hand, or puts it away again. */
  hold(slot: number): void {
    this.held = slot === this.held ? undefined : slot;
  }

  /** A click or a tap: uses the thing there, or else walks there. */
  tap(at: Point, thing?: Entity): void {
    const { player, held } = this;
    if (!player) return;
    const [choice] = thing && thing !== player ? choicesAt(player, thing, held) : [];
    const deploying =
      held === undefined ? undefined : ({ type: "deploy", slot: held, to: rounded(at.x, at.z) } as const);
    if (choice) this.attempt(choice.action);
    else if (deploying && !refusalOf(player, deploying)) this.attempt(deploying);
    else if (thing && thing !== player) this.#approachIdly(player, thing);
    else this.attempt({ type: "walkTo", to: rounded(at.x, at.z) });
  }

  /** Does it now if it is in reach, or else walks there first. */
  attempt(action: Action): void {
    const [player, host] = [this.player, this.#host];
    const arriving = this.#errand !== undefined && this.#errand === action;
    this.#errand = undefined;
    if (!player) return;
    const refusal = refusalOf(player, action);
    const place = placeOf(player, action);
    if (refusal !== undefined) host.say(refusal);
    else if (place && !inReach(player, place)) {
      this.#approach(player, place);
      this.#errand = action;
    } else {
      if (arriving && player.find(Walker)?.course) host.send({ type: "walk", direction: [0, 0] });
      host.send(action);
    }
  }

  /** Returns whether the key was one of the player's: walking, E to use, F to eat, wear or set up, Q to drop, 1 to 9. */
  keyDown({ code, repeat }: Pick<KeyboardEvent, "code" | "repeat">): boolean {
    const { player, held } = this;
    if (!player || !(headingOf(code) || /^(Key[EFQ]|Digit[1-9])$/.test(code))) return false;
    if (repeat) return true;
    if (headingOf(code)) {
      this.#keysDown.add(code);
      this.#steer();
    } else if (code.startsWith("Digit")) {
      this.hold(Number(code.slice(-1)) - 1);
    } else {
      const own = held === undefined ? [] : choicesWith(player, held);
      const dropping = code === "KeyQ";
      const [choice] =
        code === "KeyE"
          ? choicesNearby(player, held)
          : own.filter(({ action }) => (action.type === "drop") === dropping);
      if (choice) this.attempt(choice.action);
    }
    return true;
  }

  keyUp({ code }: Pick<KeyboardEvent, "code">): void {
    if (this.#keysDown.delete(code)) this.#steer();
  }

  /** Lets go of the keys, as when the window loses focus. */
  release(): void {
    if (this.#keysDown.size === 0) return;
    this.#keysDown.clear();
    this.#steer();
  }

  /** Forgets what it was about, and sends nothing: for when the world is replaced. */
  reset(): void {
    this.#keysDown.clear();
    this.#errand = this.held = undefined;
  }

  #steer(): void {
    const headings = [...this.#keysDown].flatMap((code) => headingOf(code) ?? []);
    const along = (axis: keyof Point) => Math.sign(headings.reduce((sum, heading) => sum + heading[axis], 0));
    this.attempt({ type: "walk", direction: [along("x"), along("z")] });
  }

  #approachIdly(player: Entity, thing: Entity): void {
    const wanting =
      thing.find(Fueled)?.accepting && !thing.hasTag("item")
        ? "You carry no fuel for it."
        : thing.has(Craving) && "It takes nothing you carry.";
    const refusal = refusalOf(player, { type: "pickUp", thing: thing.id });
    if (refusal) this.#host.say(wanting || refusal);
    this.#errand = undefined;
    if (!inReach(player, thing)) this.#approach(player, thing);
  }

  #approach(player: Entity, { x, z }: Point): void {
    const share = (player.world.tuning.play.reach * STAND_OFF) / Math.hypot(player.x - x, player.z - z);
    this.#host.send({ type: "walkTo", to: rounded(lerp(x, player.x, share), lerp(z, player.z, share)) });
  }
}

function placeOf(player: Entity, action: Action): Point | undefined {
  if (action.type === "deploy") return { x: action.to[0], z: action.to[1] };
  return "thing" in action ? player.world.entity(action.thing) : undefined;
}
