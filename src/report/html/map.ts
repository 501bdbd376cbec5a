import { boxAround, middleOfBox, type Position } from "../../base/points.js";
import { gridCorner } from "../../base/tiles.js";
import { HEADINGS, START_HEADING, screenMatrix, toScreen } from "../../rules/camera.js";
import type { LookPatch } from "../../rules/looks.js";
import { TILE } from "../../rules/measures.js";
import type { Turf } from "../../rules/turf.js";
import { LOSS_COLOURS, lossLegend, lossStep } from "../loss-scale.js";
import type { LossMap, MapRing, MapThing } from "../report.js";
import { type Html, html } from "./markup.js";

const UNTOUCHED = "#b9d3b0";
const LAND = "#eef0e2";
const RING_COLOURS: Record<MapRing["kind"], string> = {
  running: "#1769aa",
  idle: "#1769aa",
  build: "#6a1b9a",
  danger: "#6a1b9a",
};
const GROUND_COLOURS: Record<Turf | LookPatch["look"], string> = {
  grass: LAND,
  forest: "#dfe6d2",
  scale: "#d9c5c0",
  ocean: "#c5dcea",
  void: "#bbb",
  savanna: "#f1edd0",
  dirt: "#ece2d2",
  rock: "#e6e6e4",
  marsh: "#dedbe4",
  birch: "#ebe4c8",
  beach: "#f2efe2",
  lunar: "#dceae8",
  soil: "#d6c9bb",
  road: "#d8d5d1",
  planks: "#e3d2bb",
  carpet: "#d9d0ea",
  checker: "#f6f5fa",
  brick: "#dfd5da",
};
const MARGIN = 3;

const short = (value: number) => Math.round(value * 100) / 100;

/** The likelier its loss, the darker and the larger a thing is. */
function thingShape({ at: [x, z], chance, label, built }: MapThing, least: number, darkest: number): Html {
  const step = lossStep(chance, darkest);
  const fill = chance === 0 ? UNTOUCHED : LOSS_COLOURS[step];
  const radius = short(least * (chance === 0 ? 0.8 : 1 + step / 8));
  const title = html`<title>${label}</title>`;
  if (!built) return html`<circle cx="${short(x)}" cy="${short(z)}" r="${radius}" fill="${fill}">${title}</circle>`;
  const side = radius * 2;
  return html`<rect x="${short(x - radius)}" y="${short(z - radius)}" width="${side}" height="${side}" fill="${fill}">${title}</rect>`;
}

/** Rings are drawn in the screen's own axes, so that their marks are not mirrored. */
function ringShape({ kind, at: [x, z], radius, label, mark }: MapRing, middle: Position, unit: number): Html {
  const colour = RING_COLOURS[kind];
  const { right, down } = toScreen({ x: x - middle[0], z: z - middle[1] });
  // A mark in the middle of a danger would hide what starts it.
  const markY = kind === "danger" ? -radius : 0;
  return html`<g transform="translate(${short(right)} ${short(down)})"><title>${label}</title><g class="upright">
<circle r="${radius}" fill="none" stroke="${colour}" stroke-width="${short(unit * 0.2)}" stroke-dasharray="${kind === "idle" ? unit : 0}"/>
<circle cy="${markY}" r="${short(unit * (mark ? 1.6 : 0.9))}" fill="${colour}"/>
${mark !== undefined && html`<text y="${markY}" font-size="${unit * 2}" fill="#fff" text-anchor="middle" dominant-baseline="central">${mark}</text>`}</g></g>`;
}

function legend(darkest: number): Html {
  const steps = [{ colour: UNTOUCHED, label: "never seen" }, ...lossLegend(darkest)];
  return html`Chance of loss: ${steps.map(({ colour, label }) => html`<span class="swatch"><i style="background:${colour}"></i> ${label}</span> `)}`;
}

/** How far from `middle` the map reaches across or down the screen, at the heading where that is farthest. */
function reachOf({ things, rings }: LossMap, middle: Position): number {
  const discs = [...things.map(({ at }) => ({ at, radius: 0 })), ...rings];
  const reaches = discs.flatMap(({ at: [x, z], radius }) =>
    HEADINGS.map((heading) => toScreen({ x: x - middle[0], z: z - middle[1] }, heading).right + radius),
  );
  return Math.ceil(reaches.reduce((a, b) => Math.max(a, b))) + MARGIN;
}

/** The turf and the tile grid, for `reach` around `middle`. */
function groundShapes({ ground, looks = [] }: LossMap, middle: Position, reach: number): Html {
  const { minX, minZ, maxX, maxZ } = boxAround([{ at: middle }], reach);
  const patches = [...looks, ...ground].flatMap(({ from, to, ...kind }) => {
    const [x, z] = [Math.max(from[0], minX), Math.max(from[1], minZ)];
    const [alongX, alongZ] = [Math.min(to[0], maxX) - x, Math.min(to[1], maxZ) - z];
    return alongX > 0 && alongZ > 0
      ? html`<rect x="${x}" y="${z}" width="${alongX}" height="${alongZ}" fill="${GROUND_COLOURS["look" in kind ? kind.look : kind.turf]}"/>`
      : [];
  });
  const [cornerX, cornerZ] = gridCorner(ground);
  const id = `tiles-${cornerX}-${cornerZ}`;
  return html`${patches}<pattern id="${id}" x="${cornerX}" y="${cornerZ}" width="${TILE}" height="${TILE}" patternUnits="userSpaceOnUse"><path d="M0 0h${TILE}v${TILE}H0z" fill="none" stroke="#0003" stroke-width=".14"/></pattern>
<rect x="${minX}" y="${minZ}" width="${2 * reach}" height="${2 * reach}" fill="url(#${id})"/>`;
}

const headingChoice = (heading: number) =>
  html`<label><input type="radio" name="heading" value="${heading}"${heading === START_HEADING && " checked"}>${heading === START_HEADING ? "Start" : `${heading}°`}</label>`;

/** A map as the game shows it, coloured by chance of loss, which turns without a script. `things` must not be empty. */
export function mapFigure(map: LossMap): Html {
  const { things, rings, darkest } = map;
  const [x, z] = middleOfBox(boxAround([...things, ...rings]));
  const middle: Position = [Math.round(x), Math.round(z)];
  const reach = reachOf(map, middle);
  const unit = short(reach / 50);
  const radius = Math.max(0.6, unit * 0.3);
  const shapes = [...things.filter(({ built }) => !built), ...things.filter(({ built }) => built)];
  const matrix = screenMatrix().map((entry) => entry.toFixed(5));
  return html`<figure class="map">
<svg viewBox="${-reach} ${-reach} ${2 * reach} ${2 * reach}" style="background:${LAND}" role="img" aria-label="A map coloured by each thing's chance of loss"><g class="turning">
<g transform="matrix(${matrix.join(" ")} 0 0) translate(${-middle[0]} ${-middle[1]})">${groundShapes(map, middle, Math.ceil(reach * Math.SQRT2))}
<g stroke="#0007" stroke-width="${short(radius / 8)}">${shapes.map((thing) => thingShape(thing, radius, darkest))}</g></g>
${rings.map((ring) => ringShape(ring, middle, unit))}
</g></svg>
<form><fieldset><legend>Camera: Q in the game is a step back, and E a step on</legend>${HEADINGS.map(headingChoice)}</fieldset></form>
<figcaption>${legend(darkest)}<br>Squares are structures, larger where the chance is higher. Blue rings are flingomatics' ranges, dashed if not running; the text tells of the marked rings. The grid is the game's tiles. Point at a thing for its figures.</figcaption>
</figure>`;
}
