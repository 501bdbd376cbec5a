import { TAU } from "../../render/canvas.js";
import type { Season } from "../../rules/weather.js";
import { type Colour, css, darker, lighter, lightness, mix, SNOW } from "./colour.js";

/** Art is drawn in tenths of a world unit, standing on (0, 0), with up negative. */
export const ART_UNITS = 10;

export type Condition = "whole" | "picked" | "withered" | "burnt";

export type Art = (pen: Pen) => void;

const FINISHES: Record<Condition, (colour: Colour) => Colour> = {
  whole: (colour) => colour,
  picked: (colour) => colour,
  withered: (colour) => mix(0x5a3420, 0xe0b070, lightness(colour)),
  burnt: (colour) => mix(0x17121c, 0x554a54, lightness(colour)),
};

/** Builds a picture from pieces of coloured paper. Each has a lit edge and shades the pieces beneath it. */
export class Pen {
  #finish: (colour: Colour) => Colour;
  #snowy: boolean;
  readonly #scale: number;

  constructor(
    readonly context: CanvasRenderingContext2D,
    /** Pixels to an art unit. */
    scale: number,
    readonly season: Season,
    readonly condition: Condition,
  ) {
    this.#scale = scale;
    this.#finish = FINISHES[condition];
    this.#snowy = false;
    context.lineCap = context.lineJoin = "round";
  }

  /** A piece of paper cut along an SVG path. */
  cut(colour: Colour, outline: string | Path2D): void {
    const { context } = this;
    const path = new Path2D(outline);
    const paper = this.#finish(colour);
    context.save();
    this.#castShade();
    context.fillStyle = css(this.#snowy ? SNOW : lighter(paper, this.condition === "burnt" ? 0.12 : 0.3));
    context.fill(path);
    context.restore();
    context.save();
    context.clip(path);
    context.translate(0.3, this.#snowy ? 2.6 : 0.45);
    context.fillStyle = css(paper);
    context.fill(path);
    context.restore();
  }

  /** A piece that is folded down the line x = `fold`, so that its right side is in shade. */
  folded(colour: Colour, outline: string, fold = 0): void {
    this.cut(colour, outline);
    this.inside(outline, () => this.paint(darker(colour, 0.9), `M${fold} -99h99v199h-99z`, 0.22));
  }

  /** Flat colour, with no edge or shade. */
  paint(colour: Colour, outline: string, alpha = 1): void {
    this.context.fillStyle = css(this.#finish(colour), alpha);
    this.context.fill(new Path2D(outline));
  }

  /** A drawn line. */
  line(colour: Colour, width: number, path: string): void {
    this.context.strokeStyle = css(this.#finish(colour));
    this.context.lineWidth = width;
    this.context.stroke(new Path2D(path));
  }

  /** A strip of paper: a line that casts shade. */
  strip(colour: Colour, width: number, path: string): void {
    this.context.save();
    this.#castShade();
    this.line(colour, width, path);
    this.context.restore();
  }

  oval(colour: Colour, x: number, y: number, radiusX: number, radiusY = radiusX): void {
    this.cut(colour, ellipse(x, y, radiusX, radiusY));
  }

  dot(colour: Colour, x: number, y: number, radiusX: number, radiusY = radiusX): void {
    this.paint(colour, ellipse(x, y, radiusX, radiusY));
  }

  box(colour: Colour, x: number, y: number, width: number, height: number, corner = 0.6): void {
    const path = new Path2D();
    path.roundRect(x, y, width, height, corner);
    this.cut(colour, path);
  }

  /** An oval with a scalloped edge: foliage, smoke, wool. */
  puff(colour: Colour, x: number, y: number, radiusX: number, radiusY = radiusX, lobes = 9): void {
    const point = (step: number, reach: number) => {
      const angle = ((step + 0.18 * Math.sin(step * ((2 * TAU) / lobes) + x)) / lobes) * TAU + y;
      return `${x + Math.cos(angle) * radiusX * reach} ${y + Math.sin(angle) * radiusY * reach}`;
    };
    let outline = `M${point(0, 0.86)}`;
    for (let lobe = 0; lobe < lobes; lobe++) {
      outline += `C${point(lobe + 0.1, 1.12)} ${point(lobe + 0.9, 1.12)} ${point(lobe + 1, 0.86)}`;
    }
    this.cut(colour, outline);
  }

  /** A pointed leaf or blade growing from (x, y); angle 0 is straight up. */
  leaf(colour: Colour, x: number, y: number, length: number, angle: number, width = length / 3): void {
    this.at(x, y, 1, angle, () =>
      this.cut(colour, `M0 0Q${-width} ${-length / 2} 0 ${-length}Q${width} ${-length / 2} 0 0`),
    );
  }

  /** The soft shadow on the ground. Draw it first. */
  shadow(radius: number): void {
    this.context.fillStyle = "rgb(36 26 56 / 0.24)";
    this.context.fill(new Path2D(ellipse(radius * 0.12, 0.3, radius, radius * 0.4)));
  }

  at(x: number, y: number, scale: number, angle: number, draw: () => void): void {
    this.context.save();
    this.context.translate(x, y);
    this.context.rotate(angle);
    this.context.scale(scale, scale);
    draw();
    this.context.restore();
  }

  /** Draws once as given and once mirrored. */
  bothSides(draw: () => void): void {
    draw();
    this.context.scale(-1, 1);
    draw();
    this.context.scale(-1, 1);
  }

  inside(outline: string, draw: () => void): void {
    this.context.save();
    this.context.clip(new Path2D(outline));
    draw();
    this.context.restore();
  }

  /** In winter, snow lies on the pieces that `draw` cuts. */
  outdoors(draw: () => void): void {
    this.#snowy = this.season === "winter" && this.condition !== "burnt";
    draw();
    this.#snowy = false;
  }

  /** Draws with every colour pulled toward `colour`. */
  stained(colour: Colour, share: number, draw: () => void): void {
    const finish = this.#finish;
    this.#finish = (own) => finish(mix(own, colour, share));
    draw();
    this.#finish = finish;
  }

  #castShade(): void {
    this.context.shadowColor = "rgb(34 18 44 / 0.5)";
    this.context.shadowBlur = 0.7 * this.#scale;
    this.context.shadowOffsetY = 0.35 * this.#scale;
  }
}

export function ellipse(x: number, y: number, radiusX: number, radiusY = radiusX): string {
  const half = `a${radiusX} ${radiusY} 0 1 0`;
  return `M${x - radiusX} ${y}${half} ${2 * radiusX} 0${half} ${-2 * radiusX} 0z`;
}

/** `art` that, when burnt, has lost a ragged bite from its top right. */
export const ruinable =
  (art: Art): Art =>
  (pen) => {
    if (pen.condition !== "burnt") return art(pen);
    pen.inside("M-50 20V-15l42-2 2-9 2 4 2-7 1.5 14 2-3 1 8 2.5-4 1.5 6 2-4 2 6L50-3V20z", () => art(pen));
    pen.puff(0xffffff, 4, 1.5, 5, 1.8, 7);
  };

/** `art` at another size. */
export const scaled =
  (art: Art, scale: number): Art =>
  (pen) =>
    pen.at(0, 0, scale, 0, () => art(pen));
