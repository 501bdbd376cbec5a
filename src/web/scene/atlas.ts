import { CanvasSource } from "pixi.js";
import { blankCanvas } from "../../render/canvas.js";
import type { Season } from "../../rules/weather.js";
import { bake, measure, type Outline } from "../art/bake.js";
import { ART_UNITS, type Art, type Condition } from "../art/pen.js";

const SIZE = 2048;
/** Keeps neighbours from bleeding into each other in the smaller mipmaps. */
const GUTTER = 10;
const SHELF_STEP = 32;
/** Pixels to a world unit, unless the atlas overflows. */
const DENSITY = 64;

/** A picture in a texture: its corners in world units from where it stands, and in the texture from 0 to 1. */
export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly u0: number;
  readonly v0: number;
  readonly u1: number;
  readonly v1: number;
}

export interface BakedFrame extends Frame {
  readonly outline: Outline;
}

/** One texture for all the art, so that the scene is one draw call. A picture is baked when first asked for. */
export class Atlas {
  readonly #context = blankCanvas(SIZE, SIZE);
  readonly source = new CanvasSource({
    resource: this.#context.canvas,
    autoGenerateMipmaps: true,
    mipmapFilter: "nearest",
  });
  readonly #frames = new Map<Art, Partial<Record<Condition, BakedFrame>>>();
  /** They hold at any density. */
  readonly #outlines = new Map<Art, Partial<Record<Condition, Outline>>>();
  #shelves: { top: number; height: number; used: number }[] = [];
  #season: Season = "autumn";
  #density = DENSITY;
  #changed = false;
  #full = false;

  frame(art: Art, condition: Condition = "whole"): BakedFrame {
    return this.#frames.get(art)?.[condition] ?? this.#add(art, condition);
  }

  /** Runs `draw`, which asks for frames. If they do not all fit, it runs again with an emptied, coarser atlas. */
  supply(season: Season, draw: () => void): void {
    if (season !== this.#season) {
      this.#outlines.clear();
      this.#empty(DENSITY);
    }
    this.#season = season;
    draw();
    for (let density = DENSITY; this.#full; density *= this.#shrinkage()) {
      this.#empty(density);
      draw();
    }
    if (this.#changed) this.source.update();
    this.#changed = false;
  }

  /** By how much the pictures must shrink for the shelves to fit, and a little more. */
  #shrinkage(): number {
    const needed = this.#shelves.reduce((sum, { height }) => sum + height, GUTTER);
    return Math.min(0.8, 0.9 * Math.sqrt(SIZE / needed));
  }

  #empty(density: number): void {
    this.#context.clearRect(0, 0, SIZE, SIZE);
    this.#frames.clear();
    this.#shelves = [];
    this.#density = density;
    this.#full = false;
  }

  #add(art: Art, condition: Condition): BakedFrame {
    const sitting = { art, condition, season: this.#season };
    const outline = this.#outlines.get(art)?.[condition] ?? measure(sitting);
    this.#outlines.set(art, { ...this.#outlines.get(art), [condition]: outline });
    const pixels = (units: number) => Math.ceil(units * (this.#density / ART_UNITS));
    const picture = { width: pixels(outline.width), height: pixels(outline.height) };
    const [x, y] = this.#findRoom(picture.width + GUTTER, picture.height + GUTTER);
    // Once it is full, this round is thrown away.
    if (!this.#full) this.#context.drawImage(bake(sitting, outline, this.#density), x, y);
    this.#changed = true;
    const [left, top] = [outline.left / ART_UNITS, outline.top / ART_UNITS];
    const frame = {
      outline,
      left,
      top,
      right: left + picture.width / this.#density,
      bottom: top + picture.height / this.#density,
      u0: x / SIZE,
      v0: y / SIZE,
      u1: (x + picture.width) / SIZE,
      v1: (y + picture.height) / SIZE,
    };
    this.#frames.set(art, { ...this.#frames.get(art), [condition]: frame });
    return frame;
  }

  #findRoom(width: number, tall: number): [x: number, y: number] {
    const height = Math.ceil(tall / SHELF_STEP) * SHELF_STEP;
    let shelf = this.#shelves.find((at) => at.height >= height && at.height <= height * 1.5 && at.used + width <= SIZE);
    if (!shelf) {
      const last = this.#shelves.at(-1);
      shelf = { top: last ? last.top + last.height : GUTTER, height, used: GUTTER };
      this.#shelves.push(shelf);
      this.#full ||= shelf.top + height > SIZE;
    }
    shelf.used += width;
    return [shelf.used - width, shelf.top];
  }
}
