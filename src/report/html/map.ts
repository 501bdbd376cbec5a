import { TILE } from "../../rules/measures.js";
import type { Turf } from "../../rules/turf.js";
import { percent } from "../format.js";
import type { LossMap, MapRing, MapThing } from "../report.js";
import { type Html, html } from "./markup.js";

/** From safe to lost. Lightness falls all the way, so the order shows without colour vision too. */
const SCALE = ["#fff2b3", "#fdd070", "#fb9f45", "#ec622b", "#c22b1f", "#7a0c20"];
const UNTOUCHED = "#b9d3b0";
const LAND = "#eef0e2";
const RING_COLOURS: Record<MapRing["kind"], string> = {
  running: "#1769aa",
  idle: "#1769aa",
  build: "#6a1b9a",
  danger: "#6a1b9a",
};
const TURF_COLOURS: Record<Turf, string> = {
  grass: LAND,
  forest: "#dfe6d2",
  scale: "#d9c5c0",
  ocean: "#c5dcea",
  void: "#bbb",
};
const MARGIN = 3;

const colourOf = (chance: number) =>
  chance === 0 ? UNTOUCHED : (SCALE[Math.min(SCALE.length - 1, Math.floor(chance * SCALE.length))] as string);
const short = (value: number) => Math.round(value * 100) / 100;

function extent(values: readonly number[]): [from: number, size: number] {
  const from = values.reduce((least, value) => Math.min(least, value)) - MARGIN;
  return [from, values.reduce((most, value) => Math.max(most, value)) + MARGIN - from];
}

function thingShape({ at: [x, z], chance, label, built }: MapThing, radius: number): Html {
  const title = html`<title>${label}</title>`;
  if (!built)
    return html`<circle cx="${short(x)}" cy="${short(z)}" r="${radius}" fill="${colourOf(chance)}">${title}</circle>`;
  const side = radius * 2;
  return html`<rect x="${short(x - radius)}" y="${short(z - radius)}" width="${side}" height="${side}" fill="${colourOf(chance)}">${title}</rect>`;
}

function ringShape({ kind, at: [x, z], radius, label, mark }: MapRing, unit: number): Html {
  const colour = RING_COLOURS[kind];
  const centre = html`cx="${short(x)}" cy="${short(z)}"`;
  // A mark in the middle of a danger would hide what starts it.
  const markZ = short(kind === "danger" ? z - radius : z);
  return html`<g><title>${label}</title>
<circle ${centre} r="${radius}" fill="none" stroke="${colour}" stroke-width="${unit * 0.2}" stroke-dasharray="${kind === "idle" ? unit : 0}"/>
<circle cx="${short(x)}" cy="${markZ}" r="${unit * (mark ? 1.6 : 0.9)}" fill="${colour}"/>
${mark !== undefined && html`<text x="${short(x)}" y="${markZ}" font-size="${unit * 2}" fill="#fff" text-anchor="middle" dominant-baseline="central">${mark}</text>`}</g>`;
}

function legend(darkest: number): Html {
  const swatch = (colour: string, text: string) =>
    html`<span style="white-space:nowrap;margin-right:.7rem"><span style="display:inline-block;width:.9em;height:.9em;border:1px solid #0006;background:${colour}"></span> ${text}</span> `;
  const steps = SCALE.map((colour, i) =>
    swatch(
      colour,
      i === SCALE.length - 1 && darkest < 1 ? "more" : `to ${percent((darkest * (i + 1)) / SCALE.length)}`,
    ),
  );
  return html`Chance of loss: ${swatch(UNTOUCHED, "never seen")}${steps}`;
}

/** A map from above, coloured by chance of loss, with x to the right and z downward. `things` must not be empty. */
export function mapFigure({ things, rings, ground, darkest }: LossMap): Html {
  const reach = (axis: 0 | 1) => [
    ...things.map((thing) => thing.at[axis]),
    ...rings.flatMap((ring) => [ring.at[axis] - ring.radius, ring.at[axis] + ring.radius]),
  ];
  const [left, width] = extent(reach(0));
  const [top, height] = extent(reach(1));
  const unit = short(Math.max(width, height) / 100);
  const radius = short(Math.max(0.6, unit * 0.3));
  const patches = ground.flatMap(({ turf, from, to }) => {
    const [x, z] = [Math.max(from[0], left), Math.max(from[1], top)];
    const [across, down] = [Math.min(to[0], left + width) - x, Math.min(to[1], top + height) - z];
    return across > 0 && down > 0
      ? html`<rect x="${x}" y="${z}" width="${across}" height="${down}" fill="${TURF_COLOURS[turf]}"/>`
      : [];
  });
  const shapes = [...things.filter(({ built }) => !built), ...things.filter(({ built }) => built)];
  return html`<figure>
<svg viewBox="${[left, top, width, height].map(short).join(" ")}" style="max-width:${short((90 * width) / height)}vh;margin:auto;background:${LAND};border-radius:.6rem" role="img" aria-label="A map coloured by each thing's chance of loss">
<g shape-rendering="crispEdges">${patches}</g>
<g stroke="#0007" stroke-width="${short(radius / 8)}">${shapes.map((thing) => thingShape({ ...thing, chance: thing.chance / darkest }, radius))}</g>
${rings.map((ring) => ringShape(ring, unit))}
</svg>
<figcaption>${legend(darkest)}<br>Squares are structures and blue rings are flingomatics' ranges, dashed if not running; the text tells of the marked rings. x runs to the right and z downward; the map is ${Math.round(width / TILE)} by ${Math.round(height / TILE)} tiles. Point at a thing for its figures.</figcaption>
</figure>`;
}
