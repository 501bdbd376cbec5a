import {
  BARK,
  BLUE,
  type Colour,
  CREAM,
  darker,
  GOLD,
  ICE,
  INK,
  LEAF,
  lighter,
  PINE,
  RED,
  SNOW,
  SOIL,
  STONE,
  STRAW,
  WOOD,
} from "./colour.js";
import { log } from "./hearths.js";
import type { Art } from "./pen.js";
import { mushroom } from "./plants.js";

export const beeBox: Art = (pen) => {
  pen.shadow(8);
  pen.strip(BARK, 1.4, "M-4.5-4V.5M4.5-4V.5");
  for (const y of [-7, -11, -15]) pen.box(y === -11 ? STRAW : CREAM, -6.5, y, 13, 4.2);
  pen.outdoors(() => pen.cut(RED, "M-8.5-14.5L0-20l8.5 5.5z"));
  pen.dot(INK, 0, -5, 2, 0.7);
};

export const farmPlot: Art = (pen) => {
  pen.box(WOOD, -13, -8, 26, 13, 2);
  pen.box(0x54362c, -11.5, -6.8, 23, 10, 1.5);
  for (let sprout = 0; sprout < 8; sprout++) {
    for (const angle of [-0.7, 0.7]) pen.leaf(LEAF, (sprout % 4) * 5.4 - 8, sprout < 4 ? -3 : 1.5, 3.6, angle);
  }
};

export const improvedFarm: Art = (pen) => {
  pen.strip(CREAM, 0.9, `M-12-11.6H12M-12-8v-6${"m4 6v-6".repeat(6)}`);
  pen.box(STONE, -13.5, -8.4, 27, 13.8, 2);
  pen.line(darker(STONE, 0.4), 0.4, `M-9 3v2.2${"m4.5-2.2v2.2".repeat(4)}`);
  pen.box(SOIL, -11.5, -6.8, 23, 9.6, 1.5);
  pen.line(WOOD, 0.7, "M-10-3.6H10M-10 0H10");
  for (const x of [-6.4, 0, 6.4]) for (const angle of [-0.8, 0.8, 0]) pen.leaf(lighter(LEAF, 0.1), x, -0.6, 5.6, angle);
};

export const mushroomPlanter: Art = (pen) => {
  pen.shadow(10);
  pen.at(-4, -5, 1, -0.2, () => mushroom(RED)(pen));
  pen.at(4, -5, 0.85, 0.2, () => mushroom(BLUE)(pen));
  pen.at(0, -2.8, 1.9, 0, () => log(pen, 0, 0, 10.5, 0));
};

export const potted =
  (pot: Colour, plant: Art): Art =>
  (pen) => {
    pen.shadow(4.6);
    pen.at(0, -5.6, 0.85, 0, () => plant(pen));
    pen.folded(pot, "M-3.8-5H3.8L2.8 .6H-2.8z", 1.2);
    pen.box(lighter(pot, 0.15), -4.4, -6.4, 8.8, 2);
  };

export const saltLick: Art = (pen) => {
  pen.shadow(8);
  pen.strip(BARK, 1.8, "M-6 .4L5-8M6 .4L-5-8");
  pen.folded(0xf8c8c8, "M-7-13Q-3-13-2-11H2Q3-13 7-13v7.6H-7z", 4);
  pen.paint(SNOW, "M-7-13l2-2.4h3L-.6-12H.6L2-15.4h3L7-13Q3-13 2-11H-2Q-3-13-7-13z");
  pen.box(WOOD, -8, -6, 16, 2);
};

export const compostBin: Art = (pen) => {
  pen.shadow(9);
  pen.puff(SOIL, 0, -10, 7, 4.4);
  pen.leaf(LEAF, 1, -12.6, 5, 0.5);
  pen.bothSides(() => pen.strip(BARK, 1.6, "M7 .5V-12"));
  for (const y of [-10, -6.4, -2.8]) pen.box(0x9c9858, -8, y, 16, 2.6);
};

export const festiveTree: Art = (pen) => {
  pen.shadow(9);
  pen.folded(RED, "M-4.6-6H4.6L3.6 1H-3.6z", 1.6);
  pen.outdoors(() => pen.folded(PINE, "M0-32l6 9H3.6L9.4-15H6l6 9Q0-3.6-12-6l6-9H-9.4l5.8-8H-6z"));
  pen.line(CREAM, 0.7, "M-4-21Q1-17 6-18M-7-13Q0-8 9-9.6");
  for (const [index, colour] of [RED, GOLD, ICE, RED, GOLD].entries()) {
    pen.oval(colour, (index % 2 ? 1 : -1) * (1.4 + index * 1.3), -24 + index * 4, 1.4);
  }
  pen.puff(GOLD, 0, -33, 2.8, 2.8, 5);
};
