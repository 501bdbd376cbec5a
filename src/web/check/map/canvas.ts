import type { Located, Position } from "../../../base/points.js";
import { lerp } from "../../../engine/math.js";
import { blankCanvas } from "../../../render/canvas.js";
import { HEADING_STEP, START_HEADING } from "../../../rules/camera.js";
import { TILE } from "../../../rules/measures.js";
import { watchGestures } from "../../scene/gestures.js";
import type { Drawing } from "./drawing.js";
import { paintMap } from "./paint.js";
import { fitted, isInView, type Pixel, panned, placeOf, type View, zoomed } from "./view.js";

/** What the map tells of the pointer and the keys. */
export interface Hand {
  /** Whether a drag paints, and so does not move the map. */
  paints(): boolean;
  /** The pointer or the crosshair is over a place, or has left. */
  hover(at: Position | undefined): void;
  use(at: Position, pixel: Pixel): void;
  /** A drag that paints has come to a place, and then either ends or is given up. */
  drag(at: Position): void;
  drop(keep: boolean): void;
}

/** In milliseconds. */
const GLIDE = 220;
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOMS: Readonly<Record<string, number>> = { "+": 1.4, "=": 1.4, "-": 1 / 1.4 };
const HELP = "The base. Arrow keys move, plus and minus zoom, Q and E turn, and Enter acts in the middle of the view.";

/** In pixels: the foot of the map, which the toolbar covers. */
const TOOLS = 52;
/** A scale at which single things are plain to see. */
const CLOSE = 12;

function fittedAboveTools(view: View, things: readonly Located[], margin: number): View {
  const above = fitted({ ...view, height: Math.max(1, view.height - TOOLS) }, things, margin);
  return panned({ ...above, height: view.height }, 0, -TOOLS / 2);
}

/** A 2D canvas that shows a drawing, and is moved by pointer and keys. It paints only when something has changed. */
export class MapCanvas {
  readonly #context = blankCanvas(1, 1);
  readonly element = this.#context.canvas;
  /** Where the camera is, or is gliding to. */
  view: View = { centre: [0, 0], heading: START_HEADING, scale: 8, width: 0, height: 0 };
  #glide: { from: View; began: number } | undefined;
  #drawing: Drawing | undefined;
  /** What to keep in view as the canvas changes size, until the player moves it. */
  #framed: { things: readonly Located[]; margin: number } | undefined;
  #queued = false;

  constructor(hand: Hand) {
    Object.assign(this.element, { tabIndex: 0, role: "application", ariaLabel: HELP });
    new ResizeObserver(() => this.#resize()).observe(this.element);
    this.#watchPointer(hand);
    this.#watchKeys(hand);
  }

  show(drawing: Drawing): void {
    this.#drawing = drawing;
    this.#repaint();
  }

  frame(things: readonly Located[], margin: number, glide = true): void {
    this.#move(fittedAboveTools(this.view, things, margin), glide);
    this.#framed = { things, margin };
  }

  /** Moves only if some of `places` cannot be seen. */
  reveal(places: readonly Position[]): void {
    if (places.every((at) => isInView(this.view, at, TOOLS + 8))) return;
    const { centre, scale } = fitted(
      this.view,
      places.map((at) => ({ at })),
      4 * TILE,
    );
    this.#move({ ...this.view, centre, scale: Math.min(scale, this.view.scale) }, true);
  }

  /** Goes to a place, and leaves it under the middle of the view, clear of the card that tells of it. */
  closeIn(centre: Position): void {
    const view = { ...this.view, centre, scale: Math.max(this.view.scale, CLOSE) };
    this.#move(panned(view, 0, view.height / 5), true);
  }

  turn(steps: number): void {
    const [view, framed] = [{ ...this.view, heading: this.view.heading + steps * HEADING_STEP }, this.#framed];
    this.#move(framed ? fittedAboveTools(view, framed.things, framed.margin) : view, true);
    this.#framed = framed;
  }

  zoom(factor: number): void {
    this.#move(zoomed(this.view, factor), true);
  }

  #move(view: View, glide = false): void {
    const gently = glide && !matchMedia("(prefers-reduced-motion)").matches;
    this.#glide = gently ? { from: this.#shown(), began: performance.now() } : undefined;
    this.view = view;
    this.#framed = undefined;
    this.#repaint();
  }

  #shown(): View {
    const { from, began = -Infinity } = this.#glide ?? {};
    const share = 1 - (1 - Math.min(1, (performance.now() - began) / GLIDE)) ** 2;
    if (!from || share === 1) return this.view;
    const { centre, heading, scale } = this.view;
    return {
      ...this.view,
      centre: [lerp(from.centre[0], centre[0], share), lerp(from.centre[1], centre[1], share)],
      heading: lerp(from.heading, heading, share),
      scale: lerp(from.scale, scale, share),
    };
  }

  #resize(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (width === 0 || height === 0) return;
    this.view = { ...this.view, width, height };
    if (this.#framed) this.frame(this.#framed.things, this.#framed.margin, false);
    this.#paint();
  }

  #repaint(): void {
    if (this.#queued) return;
    this.#queued = true;
    requestAnimationFrame(() => {
      this.#queued = false;
      this.#paint();
    });
  }

  #paint(): void {
    const view = this.#shown();
    if (!this.#drawing || view.width === 0) return;
    const sharpness = Math.min(devicePixelRatio, 2);
    const [width, height] = [Math.round(view.width * sharpness), Math.round(view.height * sharpness)];
    if (this.element.width !== width || this.element.height !== height) Object.assign(this.element, { width, height });
    this.#context.setTransform(sharpness, 0, 0, sharpness, 0, 0);
    paintMap(this.#context, view, this.#drawing, { sharpness, time: performance.now() / 1000 });
    if (view !== this.view) this.#repaint();
  }

  #watchPointer(hand: Hand): void {
    const { element } = this;
    const placeUnder = ({ offsetX: x, offsetY: y }: PointerEvent) => placeOf(this.view, { x, y });
    let painting = false;
    const drop = (keep: boolean) => {
      if (painting) hand.drop(keep);
      painting = false;
    };
    element.addEventListener("pointerdown", (event) => {
      // A second finger means to move the map.
      drop(false);
      painting = hand.paints() && event.isPrimary && event.button === 0;
      if (painting) hand.drag(placeUnder(event));
    });
    element.addEventListener("pointermove", (event) => {
      if (painting) hand.drag(placeUnder(event));
      else if (event.pointerType === "mouse") hand.hover(placeUnder(event));
    });
    element.addEventListener("pointerup", () => drop(true));
    element.addEventListener("pointercancel", () => drop(false));
    element.addEventListener("pointerleave", () => hand.hover(undefined));
    const gestures = {
      dragPans: () => !hand.paints(),
      pan: (x: number, y: number) => this.#move(panned(this.view, x, y)),
      zoom: (factor: number, about: Pixel) => this.#move(zoomed(this.view, factor, about)),
      tap: (pixel: Pixel) => hand.paints() || hand.use(placeOf(this.view, pixel), pixel),
    };
    watchGestures(element, gestures, new AbortController().signal);
  }

  #watchKeys(hand: Hand): void {
    this.element.addEventListener("blur", () => hand.hover(undefined));
    this.element.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const { view } = this;
      const [arrow, zoom] = [ARROWS[event.key], ZOOMS[event.key]];
      const stride = view.scale * (event.shiftKey ? 2 * TILE : 1);
      if (arrow) this.#move(panned(view, arrow[0] * stride, arrow[1] * stride));
      else if (zoom) this.zoom(zoom);
      else if (event.key === "Enter" || event.key === " ")
        hand.use(view.centre, { x: view.width / 2, y: view.height / 2 });
      else return;
      event.preventDefault();
      hand.hover(this.view.centre);
    });
  }
}
