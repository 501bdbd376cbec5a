import type { Entity } from "../../engine/entity.js";
import type { Subscription } from "../../engine/events.js";
import { clamp, type Point } from "../../engine/math.js";
import type { Simulation } from "../../engine/simulation.js";
import { saturate } from "../../render/canvas.js";
import { OverlayView } from "../../render/overlays/view.js";
import { Speaker } from "../../render/sound/speaker.js";
import { HEADING_STEP, START_HEADING, turned } from "../../rules/camera.js";
import type { Actor, Direction } from "./actors.js";
import { Camera, type ScreenPoint } from "./camera.js";
import { watchGestures } from "./gestures.js";
import { Labels } from "./labels.js";
import type { Ghost, Guide, Marker, RiskPoint } from "./marks.js";
import { Motion } from "./motion.js";
import { pickAt } from "./picking.js";
import { Reactions } from "./reactions.js";
import { canMove, playersOf, standsAlone } from "./read.js";
import { Stage } from "./stage.js";

export { iconFor } from "../art/icons.js";
export type { ScreenPoint } from "./camera.js";
export { type Ghost, GUIDE_COLOURS, type Guide, type Marker, type RiskPoint, riskColour } from "./marks.js";
export { NoWebGLError } from "./stage.js";

/** A world that has not ticked for this many seconds is taken to be paused: flames freeze and fall silent. */
const STILL_AFTER = 0.4;
const FOLLOW_RATE = 5;
/** Degrees a second. */
const TURN_RATE = 240;

const seconds = () => performance.now() / 1000;

/**
 * Shows a world, with its overlays and sounds, and never changes it. Entities are named by id, which outlasts a
 * rewind. Screen points are CSS pixels from the element's top left corner.
 *
 * ```ts
 * const scene = await Scene.create(element);
 * scene.show(world);
 * scene.fit();
 * requestAnimationFrame(() => scene.draw());
 * ```
 */
export class Scene {
  readonly #frame: HTMLElement;
  readonly #camera: Camera;
  readonly #stage: Stage;
  /** The player whose overlays are shown and whose own cues are heard. */
  viewer: number | undefined;
  selected: number | undefined;
  hovered: number | undefined;
  ghost: Ghost | undefined;
  guides: ReadonlySet<Guide> = new Set();
  markers: readonly Marker[] = [];
  /** Where to draw an entity instead of where it is: a predicted player, or a thing being dragged. */
  readonly positions = new Map<number, Point>();
  /** Text to show over an entity. */
  readonly labels = new Map<number, string>();
  /** A player's index in `PLAYER_COLOURS`. Without one, players take the colours in the order they were made. */
  readonly colours = new Map<number, number>();
  /** Set to false, even as a press begins, to keep drags for the page. Pinches and other buttons still pan. */
  dragPans = true;
  /** Called for a click or tap that did not turn into a drag. */
  onTap: ((at: ScreenPoint, event: PointerEvent) => void) | undefined;
  readonly speaker = new Speaker();

  #world: Simulation | undefined;
  #watching: Subscription | undefined;
  #followed: number | undefined;
  /** Where the camera is turning to. */
  #heading: number = START_HEADING;
  #risk: readonly RiskPoint[] = [];
  #clock = { drawnAt: seconds(), ambient: 0, tick: -1, tickedAt: -Infinity };
  readonly #motion: Motion;
  readonly #reactions: Reactions;
  readonly #overlays: OverlayView;
  readonly #names: Labels;
  readonly #closing = new AbortController();
  readonly #resizes = new ResizeObserver(() => this.#measure());

  /** Fills `element`, which must have a size of its own. Rejects with `NoWebGLError` where there is no WebGL. */
  static async create(element: HTMLElement): Promise<Scene> {
    const canvas = document.createElement("canvas");
    const camera = new Camera();
    const stage = await Stage.create(canvas, camera);
    const frame = element.appendChild(document.createElement("div"));
    frame.style.cssText = "position:relative;width:100%;height:100%;overflow:hidden;touch-action:none;user-select:none";
    canvas.style.cssText = "position:absolute;inset:0;width:100%;height:100%";
    frame.append(canvas);
    return new Scene(frame, camera, stage);
  }

  constructor(frame: HTMLElement, camera: Camera, stage: Stage) {
    this.#frame = frame;
    this.#camera = camera;
    this.#stage = stage;
    this.#motion = new Motion(camera);
    this.#reactions = new Reactions(camera);
    this.#names = new Labels(frame);
    this.#overlays = new OverlayView(frame);
    this.#measure();
    this.#resizes.observe(frame);
    watchGestures(
      frame,
      {
        dragPans: () => this.dragPans,
        pan: (x, y) => this.panBy(x, y),
        zoom: (factor, about) => this.zoomBy(factor, about),
        tap: (at, event) => this.onTap?.(at, event),
      },
      this.#closing.signal,
    );
  }

  /** No flicker, flash, sway or shake. It follows the person's own setting until it is set. */
  get reducedMotion(): boolean {
    return this.#overlays.reducedMotion;
  }

  set reducedMotion(reduced: boolean) {
    this.#overlays.reducedMotion = reduced;
  }

  /** The middle of the view, the pixels to a world unit, and the game camera's heading. */
  get view(): { x: number; z: number; zoom: number; heading: number } {
    const { x, z, zoom } = this.#camera;
    return { x, z, zoom, heading: this.#heading };
  }

  /** Shows this world from now on. The camera stays where it is. */
  show(world: Simulation): void {
    if (world === this.#world) return;
    this.#world = world;
    this.#watching?.close();
    this.#watching = world.onAny((event) => {
      this.#stage.backdrop.notice(event);
      this.#reactions.notice(event, seconds());
    });
    this.#motion.forget();
    this.#stage.backdrop.swap(world);
  }

  /** Draws a frame. `alpha` is how far it lies from the tick before (0) to the present one (1); pass 1 when paused. */
  draw(alpha = 1): void {
    const [world, camera, clock, reactions, reducedMotion] = [
      this.#world,
      this.#camera,
      this.#clock,
      this.#reactions,
      this.reducedMotion,
    ];
    if (!world) return;
    const now = seconds();
    const elapsed = now - clock.drawnAt;
    if (world.tick !== clock.tick) [clock.tick, clock.tickedAt] = [world.tick, now];
    const running = now - clock.tickedAt < STILL_AFTER;
    clock.drawnAt = now;
    if (running && !reducedMotion) clock.ambient += elapsed;

    this.#swing(elapsed);
    this.#motion.begin(saturate(alpha), now);
    const direction = this.#direct(world);
    this.#keepUp(this.#entity(this.#followed), direction, elapsed);
    const shake = reducedMotion ? 0 : reactions.shake(now);
    const { x, z, heading } = camera;
    camera.panBy(shake, 0);
    const actors = this.#stage.render({ world, direction, dressing: this, risk: this.#risk, reactions, now, elapsed });
    Object.assign(camera, { x, z });

    this.#label(actors);
    const player = this.#entity(this.viewer);
    this.#overlays.draw(player, clock.ambient);
    const range = clamp(camera.width / camera.zoom, 25, 80);
    this.speaker.update(world, { x, z, heading, range, player, paused: !running });
  }

  /** Marks the chance that each thing is lost, or with `undefined` stops. */
  setRisk(points: readonly RiskPoint[] | undefined): void {
    this.#risk = [...(points ?? [])].sort((a, b) => a.chance - b.chance);
  }

  toWorld(screenX: number, screenY: number): Point {
    return this.#camera.toWorld(screenX, screenY);
  }

  toScreen(place: Point): ScreenPoint {
    return { x: this.#camera.screenX(place), y: this.#camera.screenY(place) };
  }

  /** The thing at a point on screen, or very near it. */
  pick(screenX: number, screenY: number): Entity | undefined {
    const world = this.#world;
    return world && pickAt(this.#stage.brush, world, this.#direct(world), screenX, screenY);
  }

  /** Moves the picture by so many pixels. Like `centreOn` and `fit`, it ends `follow`. */
  panBy(pixelsX: number, pixelsY: number): void {
    this.#followed = undefined;
    this.#camera.panBy(pixelsX, pixelsY);
  }

  zoomBy(factor: number, about?: ScreenPoint): void {
    this.#camera.zoomBy(factor, this.#followed === undefined ? about : undefined);
  }

  /** Swings the view about its middle by so many of the game's steps. */
  turn(steps: number): void {
    this.#heading = turned(this.#heading, steps);
  }

  /** Takes the nearest of the game's headings at once. */
  face(heading: number): void {
    this.#camera.heading = this.#heading = turned(0, Math.round(heading / HEADING_STEP));
  }

  centreOn({ x, z }: Point, zoom = this.#camera.zoom): void {
    this.#followed = undefined;
    this.#camera.zoomBy(zoom / this.#camera.zoom);
    Object.assign(this.#camera, { x, z });
  }

  /** Brings the points into view: by default, the whole world. */
  fit(points: Iterable<Point> = this.#world?.entities().filter(standsAlone) ?? []): void {
    this.#followed = undefined;
    this.#measure();
    this.face(this.#heading);
    this.#camera.fit(points);
  }

  /** Keeps an entity in the middle, until the view is moved. */
  follow(id: number | undefined): void {
    this.#followed = id;
  }

  destroy(): void {
    this.#watching?.close();
    this.#world = undefined;
    this.#closing.abort();
    this.#resizes.disconnect();
    this.speaker.close();
    this.#overlays.remove();
    this.#stage.destroy();
    this.#frame.remove();
  }

  #entity(id: number | undefined): Entity | undefined {
    return id === undefined ? undefined : this.#world?.entity(id);
  }

  #measure(): void {
    this.#camera.width = Math.max(1, this.#frame.clientWidth);
    this.#camera.height = Math.max(1, this.#frame.clientHeight);
  }

  #direct(world: Simulation): Direction {
    let players: Entity[] | undefined;
    return {
      time: this.#clock.ambient,
      pleased: this.#reactions.isPleased(this.#clock.drawnAt),
      gaitOf: (entity) => {
        const override = this.positions.get(entity.id);
        return override || canMove(entity) ? this.#motion.gait(entity, override) : undefined;
      },
      colourOf: (player) => {
        players ??= playersOf(world);
        return this.colours.get(player.id) ?? Math.max(0, players.indexOf(player));
      },
    };
  }

  #swing(elapsed: number): void {
    const camera = this.#camera;
    const left = ((this.#heading - camera.heading + 540) % 360) - 180;
    const most = this.reducedMotion ? Infinity : TURN_RATE * elapsed;
    camera.heading = Math.abs(left) <= most ? this.#heading : turned(camera.heading + Math.sign(left) * most, 0);
  }

  #keepUp(entity: Entity | undefined, direction: Direction, elapsed: number): void {
    if (!entity) return;
    const { x, z } = this.#camera.beside(direction.gaitOf(entity) ?? entity, 0, -1);
    const share = 1 - Math.exp(-FOLLOW_RATE * elapsed);
    this.#camera.x += (x - this.#camera.x) * share;
    this.#camera.z += (z - this.#camera.z) * share;
  }

  #label(actors: readonly Actor[]): void {
    const [camera, stage] = [this.#camera, this.#stage];
    this.#names.show(
      actors.flatMap((actor) => {
        const text = this.labels.get(actor.entity.id);
        if (!text) return [];
        const top = stage.brush.atlas.frame(actor.art, actor.condition).top * actor.size - actor.height;
        return { text, x: camera.screenX(actor), y: camera.screenY(actor) + top * camera.zoom - 2 };
      }),
    );
  }
}
