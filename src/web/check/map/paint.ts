import { distance } from "../../../base/points.js";
import { gridCorner, tileAround } from "../../../base/tiles.js";
import { clamp } from "../../../engine/math.js";
import { fillDisc, TAU } from "../../../render/canvas.js";
import { percent } from "../../../report/format.js";
import { LOSS_COLOURS, lossStep } from "../../../report/loss-scale.js";
import { TILE } from "../../../rules/measures.js";
import { flame } from "../../art/effects.js";
import { costumeFor } from "../../art/wardrobe.js";
import type { Drawing, Figure, Mark } from "./drawing.js";
import { paintGround } from "./ground.js";
import { type Context, fill, stroke, trace } from "./paths.js";
import { covers, type Stance, stand } from "./pictures.js";
import { isInView, type Pixel, pixelOf, SLANT, type View } from "./view.js";

export const INK = "#1c1524";
export const CREAM = "#f8ecd0";
export const FONT = 'ui-rounded, system-ui, "Segoe UI", "Open Sans", sans-serif';
/** For what is proposed. It is in neither the ground's colours nor the scale of loss. */
export const PROPOSED = "#7df0dc";
const RANGE = "#bfe4ff";
/** In pixels to a world unit: from here on there is room for each structure's chance in figures. */
const SCALE_FOR_FIGURES = 19;
/** From far away, structures are drawn larger than life, as if at this scale. */
const LEAST_LEGIBLE = 6.5;
const TALLEST = 10;

export interface Finish {
  /** The canvas's pixels to each of the view's. */
  readonly sharpness: number;
  /** In seconds, for flames. */
  readonly time?: number;
}

export function paintMap(context: Context, view: View, drawing: Drawing, finish: Finish): void {
  const figures = inSight(view, drawing.figures);
  context.save();
  context.beginPath();
  context.rect(0, 0, view.width, view.height);
  context.clip();
  context.lineCap = context.lineJoin = "round";
  paintGround(context, view, drawing);
  for (const mark of drawing.marks) paintOnGround(context, view, mark, drawing);
  for (const figure of figures) if (isFlat(figure)) paintFigure(context, view, figure, finish);
  const atRisk = figures.filter(({ chance }) => chance).sort((a, b) => (a.chance ?? 0) - (b.chance ?? 0));
  paintRisk(context, view, atRisk, drawing.darkest);
  for (const figure of figures) if (!isFlat(figure)) paintFigure(context, view, figure, finish);
  for (const figure of figures) if (figure.fire) paintFire(context, view, figure, finish);
  for (const { kind, at } of drawing.marks)
    if (kind === "flame") paintFire(context, view, { at, fire: "burning" }, finish);
  if (view.scale >= SCALE_FOR_FIGURES) paintChances(context, view, atRisk);
  // From the back, so that no pin's stem crosses the number of one in front.
  const backToFront = drawing.marks.toSorted((a, b) => pixelOf(view, a.at).y - pixelOf(view, b.at).y);
  for (const mark of backToFront) paintAbove(context, view, mark, figures);
  context.restore();
}

/** The figure whose picture is foremost at a pixel, or else the nearest within `slack` pixels. */
export function figureAt<F extends Figure>(view: View, figures: readonly F[], pixel: Pixel, slack: number) {
  const real = inSight(view, figures).filter(({ ghost }) => !ghost);
  const gap = ({ at }: F) => Math.hypot(pixelOf(view, at).x - pixel.x, pixelOf(view, at).y - pixel.y);
  const under = real.filter((figure) => covers(stanceOf(view, figure), pixel));
  const [nearest] = real.filter((figure) => gap(figure) <= slack).sort((a, b) => gap(a) - gap(b));
  return under.findLast(({ built }) => built) ?? under.at(-1) ?? nearest;
}

const isFlat = ({ prefab }: Figure) => costumeFor(prefab).kind === "flat";

/** From the back to the front. */
function inSight<F extends Figure>(view: View, figures: readonly F[]): F[] {
  return figures
    .filter(({ at }) => isInView(view, at, -TALLEST * view.scale))
    .map((figure) => ({ figure, depth: isFlat(figure) ? -Number.MAX_VALUE : pixelOf(view, figure.at).y }))
    .sort((a, b) => a.depth - b.depth)
    .map(({ figure }) => figure);
}

function stanceOf(view: View, { prefab, at, condition, built }: Figure): Stance {
  const { art, size, kind } = costumeFor(prefab);
  // Trees at their full height would hide what stands behind them.
  const scale =
    built && kind !== "flat"
      ? Math.max(view.scale, Math.sqrt(view.scale * LEAST_LEGIBLE))
      : view.scale * (kind === "tree" ? 0.7 : 1);
  return { art, condition, foot: pixelOf(view, at), scale: scale * size };
}

function paintOnGround(context: Context, view: View, mark: Mark, { ground }: Drawing): void {
  const circle = (radius: number) => trace(context, view, () => context.arc(...mark.at, radius, 0, TAU));
  if (mark.kind === "range") {
    const colour = mark.state === "proposed" ? PROPOSED : RANGE;
    circle(mark.radius);
    if (mark.state !== "idle") fill(context, `${colour}1c`);
    stroke(context, `${colour}${mark.state === "proposed" ? "" : "b0"}`, 1.5, mark.state === "idle" ? [4, 6] : []);
  } else if (mark.kind === "tile") {
    const { from } = tileAround(mark.at, gridCorner(ground));
    trace(context, view, () => context.rect(...from, TILE, TILE));
    fill(context, `${PROPOSED}44`);
    stroke(context, PROPOSED, 1.5);
  } else if (mark.kind === "chosen") {
    circle(Math.max(1.6, 12 / view.scale));
    stroke(context, INK, 5);
    stroke(context, CREAM, 2.5);
  }
}

/** The likelier the loss, the darker and the larger its patch. Patches alike run together, and the wild's are faint. */
function paintRisk(context: Context, view: View, figures: readonly Figure[], darkest: number): void {
  for (const built of [false, true]) {
    for (const [step, colour] of LOSS_COLOURS.entries()) {
      const radius = Math.max(view.scale, 4) * (1 + step * 0.16) * (built ? 1.1 : 0.55);
      context.beginPath();
      for (const figure of figures) {
        if (figure.built !== built || lossStep(figure.chance ?? 0, darkest) !== step) continue;
        const { x, y } = pixelOf(view, figure.at);
        context.moveTo(x + radius, y);
        context.ellipse(x, y, radius, radius * SLANT, 0, 0, TAU);
      }
      if (built) stroke(context, step < 4 ? `${INK}88` : `${CREAM}dd`, 2.5);
      fill(context, built ? colour : `${colour}58`);
    }
  }
}

function paintFigure(context: Context, view: View, figure: Figure, { sharpness }: Finish): void {
  context.globalAlpha = figure.ghost ? 0.8 : figure.built ? 1 : 0.85;
  stand(context, stanceOf(view, figure), sharpness);
  context.globalAlpha = 1;
}

function paintFire(
  context: Context,
  view: View,
  { at, fire }: Pick<Figure, "at" | "fire">,
  { sharpness, time = 0 }: Finish,
): void {
  const foot = pixelOf(view, at);
  const [scale, phase] = [Math.max(view.scale, 7), time + Math.abs(at[0] * 0.37 + at[1] * 0.61)];
  if (fire === "burning") {
    context.fillStyle = "rgb(255 150 50 / 0.22)";
    fillDisc(context, foot.x, foot.y, scale * 2.6, scale * 2.6 * SLANT);
    stand(context, { art: flame(false, phase * 1.4), condition: "whole", foot, scale: scale * 1.2 }, sharpness);
    return;
  }
  for (const puff of [0, 1 / 3, 2 / 3]) {
    const risen = (phase * 0.7 + puff) % 1;
    context.fillStyle = `rgb(235 228 235 / ${0.85 * (1 - risen)})`;
    fillDisc(
      context,
      foot.x + Math.sin(risen * 5) * scale * 0.4,
      foot.y - scale * (0.5 + 4 * risen),
      scale * (0.4 + risen * 0.7),
    );
  }
}

/** The highest first, none on top of another, and one for a group that shares a figure. */
function paintChances(context: Context, view: View, rising: readonly Figure[]): void {
  const written: (Pixel & { chance: number })[] = [];
  Object.assign(context, { font: `700 11px ${FONT}`, textAlign: "center", textBaseline: "middle" });
  for (const { at, chance = 0, built } of rising.toReversed()) {
    const { x, y } = pixelOf(view, at);
    const crowds = (other: (typeof written)[number]) =>
      Math.abs(other.x - x) < (other.chance === chance ? 130 : 38) &&
      Math.abs(other.y - y) < (other.chance === chance ? 90 : 17);
    if (!built || written.some(crowds)) continue;
    written.push({ x, y, chance });
    const width = context.measureText(percent(chance)).width + 8;
    context.beginPath();
    context.roundRect(x - width / 2, y + 4, width, 15, 7);
    fill(context, `${INK}d8`);
    context.fillStyle = CREAM;
    context.fillText(percent(chance), x, y + 12);
  }
}

function paintAbove(context: Context, view: View, mark: Mark, figures: readonly Figure[]): void {
  const { x, y } = pixelOf(view, mark.at);
  const outlined = (path: string, colour: string) => {
    for (const [style, width] of [
      [INK, 6],
      [colour, 3],
    ] as const) {
      Object.assign(context, { strokeStyle: style, lineWidth: width }).stroke(new Path2D(path));
    }
  };
  if (mark.kind === "pin")
    paintPin(
      context,
      view,
      mark,
      figures.some(({ at }) => distance(at, mark.at) < 0.5),
    );
  else if (mark.kind === "cross") outlined(`M${x - 6} ${y - 9}l12 12m0-12l-12 12`, PROPOSED);
  else if (mark.kind === "bolt") outlined(`M${x} ${y}l-14-60 22 8-18-80 24 8-10-${Math.max(y, 0)}`, "#fffbd8");
  else if (mark.kind === "arrow") {
    const end = pixelOf(view, mark.to);
    const back = Math.atan2(y - end.y, x - end.x);
    const barb = (turn: number) => `M${end.x} ${end.y}l${9 * Math.cos(back + turn)} ${9 * Math.sin(back + turn)}`;
    outlined(`M${x} ${y}L${end.x} ${end.y}${barb(0.5)}${barb(-0.5)}`, PROPOSED);
  } else if (mark.kind === "snowball") {
    context.fillStyle = "#fff";
    fillDisc(context, x, y - mark.height * view.scale, Math.max(3, view.scale * 0.5));
  }
}

/** A number on a stem, high enough to leave what stands on the place in sight. */
function paintPin(context: Context, view: View, { at, label, strong }: Mark & { kind: "pin" }, taken: boolean): void {
  const { x, y } = pixelOf(view, at);
  const [radius, colour] = [(strong ? 12 : 10.5) + Math.max(0, label.length - 2) * 1.5, strong ? PROPOSED : CREAM];
  const middle = y - radius - (taken ? clamp(view.scale * 3.4, 12, 70) : 10);
  context.beginPath();
  context.moveTo(x, middle);
  context.lineTo(x, y);
  stroke(context, `${INK}99`, 3.5);
  stroke(context, colour, 1.5);
  context.fillStyle = colour;
  for (const [height, size] of [
    [y, 3],
    [middle, radius],
  ] as const) {
    fillDisc(context, x, height, size);
    stroke(context, INK, 1.5);
  }
  const font = `800 ${label.length > 1 ? 11 : 13}px ${FONT}`;
  Object.assign(context, { font, textAlign: "center", textBaseline: "middle", fillStyle: INK });
  context.fillText(label, x, middle + 0.5);
}
