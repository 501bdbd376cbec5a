import { TICKS_PER_SECOND } from "../../engine/clock.js";
import type { Entity } from "../../engine/entity.js";
import { Observers } from "../../engine/listeners.js";
import { clamp } from "../../engine/math.js";
import type { Action } from "../../play/action.js";
import { Walker } from "../../play/walker.js";
import type { World } from "../../prefabs/world.js";
import { START_HEADING } from "../../rules/camera.js";
import type { GroundPatch } from "../../rules/turf.js";
import { type Deed, isTouched, Session, targetOf } from "../model/session.js";
import type { Sitting } from "../model/work-store.js";
import { markersOf, shadesOf } from "../odds/answer.js";
import { Controls } from "../player/controls.js";
import type { Scene } from "../scene/scene.js";
import { alongGround } from "../scene/turning.js";
import { frameScene, leavesView } from "./framing.js";
import { FIRST_STATE, type Notice, SPEEDS, type State } from "./state.js";
import type { ToolName } from "./tools.js";

/** Milliseconds of a frame that go to the simulation: when playing, and when catching up with the scrubber. */
const PLAY_BUDGET = 20;
const SEEK_BUDGET = 50;
/** A longer frame, in seconds, is taken for a stall and is not made up. */
const LONGEST_FRAME = 0.5;

/** The page's one model: a session, the scene that shows it, and what the person has chosen. */
export class Sandbox {
  state = FIRST_STATE;
  session: Session;
  /** Told of each change of `state`, and each deed. Time passing is not a change. */
  readonly changes = new Observers<void>();
  readonly controls = new Controls({
    player: () => this.player,
    send: (action) => this.#act(alongGround(action, this.scene.view.heading)),
    say: (sentence) => this.say(sentence),
  });
  /** The part of a tick that has passed and not been run. */
  #owed = 0;
  #edition = 0;

  constructor(
    readonly scene: Scene,
    first: Sitting,
  ) {
    this.session = new Session(first);
    this.#begin(first);
  }

  get world(): World {
    return this.session.world;
  }

  /** The chosen player, or else the oldest. */
  get player(): Entity | undefined {
    const chosen = this.#entity(this.state.player);
    return chosen?.has(Walker) ? chosen : this.world.all(Walker)[0]?.entity;
  }

  get selected(): Entity | undefined {
    return this.#entity(this.state.selected);
  }

  /** It goes up whenever the scene becomes another, by a deed or in time. */
  get edition(): number {
    return this.#edition;
  }

  get sitting(): Required<Sitting> {
    return { ...this.session.work, paused: this.state.paused, view: this.scene.view };
  }

  set(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    if ("answer" in changes) this.scene.setRisk(changes.answer && shadesOf(changes.answer));
    this.changes.notify();
  }

  say(text: string, more: Omit<Notice, "text"> = {}): void {
    this.set({ notice: { text, ...more } });
  }

  /** Tells of a failure until it is dismissed. */
  complain(error: unknown): void {
    this.say(error instanceof Error ? error.message : String(error), { failure: true });
  }

  /** Replaces the session. If that throws, nothing has changed. */
  open(sitting: Sitting): void {
    const left = this.sitting;
    this.session = new Session(sitting);
    this.#begin(sitting);
    if (!isTouched(left)) return;
    this.set({ left });
    this.say("What you were playing is kept for now.", { offer: { label: "Go back", take: () => this.open(left) } });
  }

  /** Whether the world is at the tick that was asked for. If not, it says so. */
  isReady(): boolean {
    if (this.session.behind) this.say("Wait a moment: the world is still catching up.");
    return !this.session.behind;
  }

  do(...deeds: readonly Deed[]): void {
    if (!this.isReady()) return;
    const refusal = this.session.do(...deeds);
    this.#moveOn();
    // The deeds took a tick, which the clock pays back.
    this.#owed = Math.max(-1, this.#owed - 1);
    if (refusal === undefined) this.changes.notify();
    else this.say(refusal.endsWith(".") ? refusal : `Nothing happens: ${refusal}.`);
  }

  lay(patches: readonly GroundPatch[]): void {
    if (!this.isReady()) return;
    this.session.lay(patches);
    this.session.catchUp(SEEK_BUDGET);
    this.#moveOn();
    this.changes.notify();
  }

  undo(): void {
    if (!this.session.canUndo) return;
    this.session.undo();
    this.#moveOn();
    this.controls.reset();
    this.changes.notify();
  }

  /** Pauses at a tick. */
  seek(tick: number): void {
    if (Math.max(0, tick) !== this.session.tick) this.#moveOn();
    this.session.seek(Math.max(0, tick));
    this.controls.reset();
    this.set({ paused: true });
  }

  changeSpeed(notches: number): void {
    const notch = clamp(SPEEDS.indexOf(this.state.speed) + notches, 0, SPEEDS.length - 1);
    this.set({ speed: SPEEDS[notch] ?? 1 });
  }

  chooseTool(tool: ToolName): void {
    const { panel } = this.state;
    const closing = panel === "build" || (panel === "inspect" && tool === "play");
    this.controls.release();
    this.set({ tool, advising: true, panel: tool === "build" ? "build" : closing ? undefined : panel });
  }

  select(thing: Entity | undefined): void {
    const { panel } = this.state;
    this.set({ selected: thing?.id, panel: thing ? "inspect" : panel === "inspect" ? undefined : panel });
  }

  /** Lets so many seconds of real time pass. */
  run(seconds: number): void {
    const { session, state } = this;
    if (session.behind) session.catchUp(SEEK_BUDGET);
    else if (!state.paused) {
      this.#owed += Math.min(seconds, LONGEST_FRAME) * TICKS_PER_SECOND * state.speed;
      const ticks = Math.max(0, Math.floor(this.#owed));
      this.#owed -= ticks;
      session.advance(ticks, PLAY_BUDGET);
      if (ticks > 0) this.#moveOn();
      this.#stopStrayWalk();
    }
    this.controls.update();
  }

  draw(): void {
    const { scene, state, session } = this;
    if (!session.behind) scene.show(this.world);
    scene.viewer = this.player?.id;
    scene.selected = state.panel === "inspect" ? state.selected : undefined;
    scene.guides = state.guides;
    scene.markers = state.answer ? markersOf(state.answer.report) : [];
    scene.speaker.muted = state.muted;
    scene.draw(state.paused || this.#owed < 0 ? 1 : this.#owed);
  }

  #begin({ paused = false, view }: Sitting): void {
    const { scene, session, state } = this;
    const { muted, guides, prefab, spacing } = state;
    session.catchUp(SEEK_BUDGET);
    this.controls.reset();
    this.#moveOn();
    this.state = { ...FIRST_STATE, muted, guides, prefab, spacing, paused };
    scene.show(this.world);
    scene.face(view?.heading ?? START_HEADING);
    if (view) scene.centreOn(view, view.zoom);
    else frameScene(this);
    this.set({ tool: this.player ? "play" : "inspect", answer: undefined });
  }

  /** An answer, or a question under way, was about the scene as it was. */
  #moveOn(): void {
    const { answer, inquiry } = this.state;
    this.#edition++;
    inquiry?.cancel();
    if (answer) this.set({ answer: undefined });
  }

  #entity(id: number | undefined): Entity | undefined {
    const entity = id === undefined ? undefined : this.world.entity(id);
    return entity?.hasTag("INLIMBO") ? undefined : entity;
  }

  #act(action: Action): void {
    const { player } = this;
    if (!player) return;
    if (leavesView(this.scene, action)) this.scene.follow(player.id);
    this.do({ do: "act", target: targetOf(player), action });
  }

  /** A rewind or a reload can cut off the step that ended a walk by the keys. */
  #stopStrayWalk(): void {
    const course = this.player?.find(Walker)?.course;
    if (!course || !("direction" in course) || this.controls.steering) return;
    const { played, tick, furthest } = this.session.work;
    const last = played.findLast((step) => step.do === "act" && step.action.type.startsWith("walk"));
    const stray = last?.do === "act" && last.action.type === "walk" && last.action.direction.some(Boolean);
    if (stray && tick === furthest) this.#act({ type: "walk", direction: [0, 0] });
  }
}
