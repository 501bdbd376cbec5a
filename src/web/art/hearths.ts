import { TAU } from "../../render/canvas.js";
import { scatter } from "../../render/scatter.js";
import {
  BARK,
  BRASS,
  type Colour,
  CREAM,
  darker,
  ICE,
  IRON,
  lighter,
  mix,
  PLANK,
  PLUM,
  RED,
  SOOT,
  STONE,
  STRAW,
  TEAL,
  WOOD,
} from "./colour.js";
import type { Art, Pen } from "./pen.js";

/** A log lying across (x, y), with its cut end to the right. */
export function log(pen: Pen, x: number, y: number, length: number, angle: number, bark = BARK): void {
  pen.at(x, y, 1, angle, () => {
    pen.box(bark, -length / 2, -1.7, length, 3.4, 1.4);
    pen.line(darker(bark), 0.3, `M${1.5 - length / 2}-.3h${length / 3}M-1 .7h${length / 3}`);
    pen.oval(PLANK, length / 2 - 0.6, 0, 1.2, 1.7);
    pen.dot(WOOD, length / 2 - 0.6, 0, 0.45, 0.7);
  });
}

function firewood(pen: Pen, bark: Colour, length: number): void {
  pen.bothSides(() => log(pen, length * 0.3, -2, length, -0.22, darker(bark, 0.2)));
  pen.bothSides(() => log(pen, length * 0.26, -0.6, length, 0.5, bark));
}

/** Calls `draw` round a ring on the ground: for its far half, or for its near half. */
function ring(
  count: number,
  radius: number,
  half: "far" | "near",
  draw: (x: number, y: number, index: number) => void,
) {
  Array.from({ length: count }, (_, index) => {
    const angle = ((index + 0.3) / count) * TAU;
    return { x: Math.cos(angle) * radius, y: Math.sin(angle) * radius * 0.58, index };
  })
    .filter(({ y }) => y < 0 === (half === "far"))
    .sort((a, b) => a.y - b.y)
    .forEach(({ x, y, index }) => void draw(x, y, index));
}

const ringed =
  (radius: number, count: number, bark: Colour, piece: (pen: Pen, index: number) => void): Art =>
  (pen) => {
    const place = (x: number, y: number, index: number) => pen.at(x, y, 1, 0, () => piece(pen, index));
    pen.dot(SOOT, 0, 0, radius, radius * 0.58);
    ring(count, radius, "far", place);
    firewood(pen, bark, 8);
    ring(count, radius, "near", place);
  };

export const campfire: Art = (pen) => {
  pen.puff(0x54403c, 0, 0, 9.5, 5, 11);
  firewood(pen, WOOD, 10);
};

export const coldfire: Art = (pen) => {
  pen.puff(0x4b5878, 0, 0, 9.5, 5, 11);
  firewood(pen, 0x8c9bb8, 10);
  for (const x of [-8, 0, 8]) pen.at(x, x ? 1 : 4.5, 0.7, x / 16, () => pen.folded(ICE, "M-2 0l-.5-3L0-6l2.5 3L2 0z"));
};

export const quagmireCampfire = ringed(9, 9, PLUM, (pen, index) =>
  pen.box(mix(0xb5573f, 0xd98a5c, scatter(index)), -2.7, -2, 5.4, 3.4),
);

export const firepit = ringed(10, 11, WOOD, (pen, index) =>
  pen.at(0, 0, 0.9 + 0.25 * scatter(index, 1), scatter(index) - 0.5, () =>
    pen.folded(mix(STONE, 0xc9bcae, scatter(index, 2)), "M-3.2 .8L-2.8-1.8-.4-3 2.6-2.2 3.4 .6 1 2-1.6 1.9z", 1.2),
  ),
);

export const coldfirepit = ringed(10, 11, 0x8c9bb8, (pen, index) =>
  pen.at(0, 1, 0.85 + 0.35 * scatter(index, 1), (scatter(index) - 0.5) * 0.5, () =>
    pen.folded(mix(0x6d8fc4, ICE, scatter(index, 2)), "M-2.6 .6L-3-2.6 0-5.6 3-2.6 2.6 .6 0 1.4z"),
  ),
);

export const portablefirepit: Art = (pen) => {
  pen.shadow(8);
  pen.strip(IRON, 1.1, "M-4-4L-7 1M4-4L7 1M0-4V3");
  pen.oval(SOOT, 0, -6.5, 7.5, 2.8);
  pen.bothSides(() => log(pen, 2, -7.2, 7, -0.3, WOOD));
  pen.folded(0xc4703c, "M-8-6.5Q0-2.5 8-6.5Q7-.8 0-.8T-8-6.5z", 2.5);
  pen.line(BRASS, 0.8, "M-8-6.5Q0-2.5 8-6.5");
  for (const x of [-3.5, 0, 3.5]) pen.dot(SOOT, x, -2.6 - Math.abs(x) / 7, 0.55);
};

export const packedPit: Art = (pen) => {
  pen.shadow(6);
  pen.strip(IRON, 0.9, "M-6-2L5-10.5M-6.5-4L6.5-9");
  pen.oval(0xc4703c, 0, -4.5, 5, 4.6);
  pen.oval(darker(0xc4703c, 0.2), 0, -4.5, 3.2, 3);
  pen.strip(STRAW, 1, "M0-9V0M-5-4.5H5");
  pen.oval(BRASS, 0, -4.5, 1.1);
};

/** Where the flingomatic's arm turns and its lamp shines, in art units above the ground. */
export const FLINGOMATIC = { pivot: 22, lamp: 6.2 };

export const flingomaticBody: Art = (pen) => {
  pen.shadow(10);
  pen.bothSides(() => {
    pen.strip(BARK, 1.8, "M4-7L8.5 0");
    pen.box(IRON, 6.5, -0.8, 4, 1.8);
  });
  pen.box(IRON, -1.3, -23, 2.6, 6);
  pen.oval(0x6fb6d6, 0, -13.5, 6.8, 6.4);
  for (const [x, y] of [
    [-2.8, -11.5],
    [2.6, -11.5],
    [0, -14.3],
  ] as const)
    pen.oval(0xf4f8ff, x, y, 2.4);
  pen.line(lighter(ICE, 0.7), 0.7, "M-4.8-15Q-4-17.6-1.8-18.3");
  pen.outdoors(() => pen.box(BRASS, -3.6, -20.8, 7.2, 2));
  pen.folded(TEAL, "M-7.6-9.6H7.6L6-2.6Q0-1-6-2.6z", 3);
  pen.box(BRASS, -8.2, -10.6, 16.4, 1.8);
  pen.oval(BRASS, 0, -FLINGOMATIC.lamp + 0.6, 2.4);
  pen.dot(SOOT, 0, -FLINGOMATIC.lamp + 0.6, 1.6);
};

/** Drawn about its pivot, pointing up. */
export const flingomaticArm: Art = (pen) => {
  pen.strip(WOOD, 1.5, "M0 4V-10");
  pen.oval(IRON, 0, 4.5, 1.9);
  pen.oval(RED, 0, -12, 2.6, 3.2);
  pen.dot(CREAM, 0.3, -12, 1.6, 2.1);
  pen.oval(BRASS, 0, 0, 1.6);
};

export const flingomatic: Art = (pen) => {
  flingomaticBody(pen);
  pen.at(0, -FLINGOMATIC.pivot, 1, -1, () => flingomaticArm(pen));
};
