import type { Entity } from "../../engine/entity.js";
import { clamp } from "../../engine/math.js";
import { blankCanvas } from "../canvas.js";
import { overlayLevels } from "./levels.js";
import { paintOverlays } from "./paint.js";

/** The overlays are broad shapes, so a larger screen stretches a picture of about this many pixels. */
const MOST_PIXELS = 700_000;
/** With reduced motion, the blood only ever creeps: by at most this much in a second. */
const GENTLE_RATE = 0.4;

/**
 * A player's overlays, on a canvas of their own that covers an element and lets clicks through.
 *
 * ```ts
 * const overlays = new OverlayView(document.querySelector("#game"));
 * overlays.draw(player); // in each frame
 * ```
 */
export class OverlayView {
  /** No flashes and no moving flames or fumes. It starts as the person's own setting. */
  reducedMotion: boolean;
  readonly #context = blankCanvas(1, 1);
  readonly #closing = new AbortController();
  #painted = "";
  #last = { blood: 0, at: 0 };
  readonly #parent: HTMLElement | undefined;

  /** Without `parent`, it covers the window. */
  constructor(parent?: HTMLElement) {
    this.#parent = parent;
    const { canvas } = this.#context;
    canvas.style.cssText = `position:${parent ? "absolute" : "fixed"};inset:0;width:100%;height:100%;pointer-events:none;display:none`;
    canvas.ariaHidden = "true";
    if (parent && getComputedStyle(parent).position === "static") parent.style.position = "relative";
    (parent ?? document.body).append(canvas);

    const setting = matchMedia("(prefers-reduced-motion: reduce)");
    this.reducedMotion = setting.matches;
    const follow = () => {
      this.reducedMotion = setting.matches;
    };
    setting.addEventListener("change", follow, { signal: this.#closing.signal });
  }

  /** Shows the player's overlays as they are now, or none. `time`, in seconds, moves the flames and fumes. */
  draw(player: Entity | undefined, time = player?.world.time ?? 0): void {
    const context = this.#context;
    const { canvas } = context;
    const read = overlayLevels(player);
    const levels = { ...read, blood: this.#soften(read.blood) };
    const showing = Object.values(levels).some((level) => level > 0);
    canvas.style.display = showing ? "block" : "none";
    if (!showing) return;

    const { clientWidth, clientHeight } = this.#parent ?? canvas;
    const scale = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (clientWidth * clientHeight)));
    const size = { width: Math.ceil(clientWidth * scale), height: Math.ceil(clientHeight * scale) };
    const moving = !this.reducedMotion && levels.fire + levels.fumeOver + levels.fumeTop + levels.heat > 0;
    const picture = [
      size.width,
      size.height,
      moving && time,
      ...Object.values(levels).map((level) => Math.round(level * 200)),
    ].join();
    if (picture === this.#painted) return;
    this.#painted = picture;
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    context.clearRect(0, 0, size.width, size.height);
    paintOverlays(context, size, levels, moving ? time : 0);
  }

  remove(): void {
    this.#closing.abort();
    this.#context.canvas.remove();
  }

  #soften(target: number): number {
    const at = performance.now() / 1000;
    const most = this.reducedMotion ? GENTLE_RATE * Math.min(0.25, at - this.#last.at) : 1;
    const blood = clamp(target, this.#last.blood - most, this.#last.blood + most);
    this.#last = { blood, at };
    return blood;
  }
}
