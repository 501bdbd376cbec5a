import { clamp } from "../../../engine/math.js";
import { bake, measure, type Outline } from "../../art/bake.js";
import { ART_UNITS, type Art, type Condition } from "../../art/pen.js";
import type { Pixel } from "./view.js";

interface Picture {
  readonly outline: Outline;
  /** By pixels to a world unit. */
  readonly canvases: Map<number, HTMLCanvasElement>;
}

/** Any other would hide some of the base under snow, or look dead. */
const SEASON = "autumn";
const pictures = new Map<Art, Partial<Record<Condition, Picture>>>();

function pictureOf(art: Art, condition: Condition): Picture {
  const conditions = pictures.get(art) ?? {};
  pictures.set(art, conditions);
  conditions[condition] ??= { outline: measure({ art, season: SEASON, condition }), canvases: new Map() };
  return conditions[condition];
}

export interface Stance {
  readonly art: Art;
  readonly condition: Condition;
  readonly foot: Pixel;
  /** In pixels to a world unit. */
  readonly scale: number;
}

/** Draws art standing on a pixel. `sharpness` is the canvas's own pixels to each of those. */
export function stand(context: CanvasRenderingContext2D, { art, condition, foot, scale }: Stance, sharpness: number) {
  const { outline, canvases } = pictureOf(art, condition);
  const density = clamp(2 ** Math.ceil(Math.log2(scale * sharpness)), 8, 128);
  const canvas = canvases.get(density) ?? bake({ art, season: SEASON, condition }, outline, density);
  canvases.set(density, canvas);
  const [left, top] = [foot.x + (outline.left * scale) / ART_UNITS, foot.y + (outline.top * scale) / ART_UNITS];
  context.drawImage(canvas, left, top, (canvas.width * scale) / density, (canvas.height * scale) / density);
}

export function covers({ art, condition, foot, scale }: Stance, { x, y }: Pixel): boolean {
  return pictureOf(art, condition).outline.covers(
    ((x - foot.x) * ART_UNITS) / scale,
    ((y - foot.y) * ART_UNITS) / scale,
  );
}
