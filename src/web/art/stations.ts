import {
  BARK,
  BLUE,
  BRASS,
  type Colour,
  CREAM,
  GOLD,
  ICE,
  INK,
  IRON,
  LEAF,
  lighter,
  PLANK,
  RED,
  SHADOW,
  SNOW,
  SOOT,
  STEEL,
  STONE,
  TEAL,
  WATER,
  WOOD,
} from "./colour.js";
import type { Art } from "./pen.js";

export const machine =
  (body: Colour): Art =>
  (pen) => {
    pen.shadow(10);
    pen.strip(BARK, 1.7, "M-5-6L-7.5 .5M5-6L7.5 .5");
    pen.cut(IRON, "M-4.5-17v-5L-8-27H1L-2-22v5z");
    pen.puff(BRASS, 7, -17, 5, 5, 10);
    pen.dot(BARK, 7, -17, 1.6);
    pen.outdoors(() => pen.folded(body, "M-8.5-5V-14Q-8.5-19-3-19H3Q7.5-19 7.5-14V-5Q0-3-8.5-5z", 4));
    pen.oval(BRASS, -1.5, -12.5, 4);
    pen.dot(CREAM, -1.5, -12.5, 3);
    pen.line(RED, 0.6, "M-1.5-12.5l1.7-1.7");
    pen.strip(IRON, 0.8, "M-8.5-9l-3-4");
    pen.oval(RED, -11.7, -13.4, 1.3);
    for (const x of [-5, -2, 1, 4]) pen.dot(BRASS, x, -6.3, 0.5);
  };

export const gauge: Art = (pen) => {
  pen.shadow(5);
  pen.strip(BARK, 1.4, "M-3.5 .5L0-5l3.5 5.5");
  pen.outdoors(() => pen.box(PLANK, -3, -23, 6, 19, 3));
  pen.line(ICE, 1.6, "M0-20V-8");
  pen.line(RED, 1, "M0-14V-8");
  pen.oval(RED, 0, -7.5, 1.7);
};

export const alchemyEngine: Art = (pen) => {
  pen.shadow(11);
  pen.strip(IRON, 1.8, "M-5-6L-8 .5M5-6L8 .5");
  pen.strip(0xc4703c, 1.4, "M0-24v-4h9.6v14");
  pen.cut(0x9ce07c, "M8.4-15h2.4l2.6 7H5.8z");
  pen.box(BRASS, -2.6, -25, 5.2, 5);
  pen.outdoors(() => pen.oval(TEAL, -1, -12.4, 9));
  pen.strip(BRASS, 1.4, "M-9.6-10Q-1-5 7.6-10");
  pen.oval(BRASS, -1, -14, 4.4);
  pen.dot(0xc8f8a0, -1, -14, 3.2);
};

export const hatMachine: Art = (pen) => {
  pen.shadow(9);
  pen.strip(BRASS, 1.2, "M-4-5L-6.5 .5M4-5L6.5 .5");
  pen.bothSides(() => pen.leaf(CREAM, 2, -15, 11, 0.25, 3.4));
  pen.folded(SOOT, "M-6-17H6L7-4H-7z", 3);
  pen.paint(RED, "M-6.1-15H6.1l.2 3H-6.3z");
  pen.box(IRON, -10, -18, 20, 2.4, 1.2);
};

export const shadowMachine: Art = (pen) => {
  pen.shadow(10);
  pen.bothSides(() => pen.cut(SHADOW, "M2-5Q16-12 6-28Q10-14 0-10z"));
  pen.folded(SHADOW, "M-8 1L-3-4-4-10H4L3-4 8 1z");
  pen.folded(0xc060e0, "M0-25l4.4 6.6L0-12l-4.4-6.4z");
  pen.line(RED, 0.8, "M-3-6.4H3");
};

export const lightningRod: Art = (pen) => {
  pen.shadow(5);
  pen.folded(STONE, "M-4.6 .8L-3-4.4H3L4.6 .8z", 1);
  pen.strip(STEEL, 1.4, "M0-4V-19");
  for (const y of [-8, -11]) pen.oval(0xc4703c, 0, y, 2.8, 1.1);
  pen.cut(GOLD, "M3-31L-4.6-20.6H-.6L-2.4-13.6 5-23.6H1z");
};

export const rainGauge: Art = (pen) => {
  pen.shadow(5);
  pen.strip(BARK, 1.4, "M-3.5 .5L0-5l3.5 5.5");
  pen.box(PLANK, -2.4, -17, 4.8, 13);
  pen.line(BLUE, 1.8, "M0-12v6");
  pen.folded(STEEL, "M-6.4-22H6.4L1.4-16h-2.8z");
  pen.leaf(WATER, 0, -22.6, 5, 0, 3.4);
};

export const pottersWheel: Art = (pen) => {
  pen.shadow(9);
  pen.oval(STONE, 0, -1.4, 8.4, 2.8);
  pen.box(BARK, -1.4, -8, 2.8, 6.6);
  pen.oval(PLANK, 0, -8.4, 7.4, 2.2);
  pen.folded(0xcf6c44, "M-2.6-8.6C-8-14-2-16-2-18l-1.4-2h6.8L2-18C2-16 8-14 2.6-8.6z", 1.2);
  pen.line(CREAM, 0.7, "M-4-13H4");
};

export const thinkTank: Art = (pen) => {
  pen.shadow(9);
  pen.strip(BARK, 1.6, "M-5-7L-7 .5M5-7L7 .5M-6-3H6");
  pen.box(ICE, -8, -21, 16, 14, 2);
  pen.paint(WATER, "M-7.4-13q2-2 3.7 0t3.7 0 3.7 0 3.7 0v5H-7.4z");
  pen.cut(BARK, "M-4.4-14H4.4L2.6-11H-2.6z");
  pen.cut(RED, "M-1-20l4.6 5.4H-1z");
  pen.box(WOOD, -9, -8.4, 18, 2.4);
};

export const mapDesk: Art = (pen) => {
  pen.shadow(9);
  pen.strip(BARK, 1.4, "M-6-8L-7 .5M6-8L7 .5M-6.5-3h13");
  pen.outdoors(() => pen.cut(WOOD, "M-7.6-20H7.6L10-7H-10z"));
  pen.cut(CREAM, "M-6.2-18.8H6.2L8-8.6H-8z");
  pen.paint(LEAF, "M-5.6-11Q-6-18-2-17T1-13-5.6-11z");
  pen.line(RED, 0.9, "M2.6-13.4l3 3M5.6-13.4l-3 3");
};

export const tackleStand: Art = (pen) => {
  pen.shadow(8);
  pen.strip(PLANK, 1, "M-3-8Q-3-25 8-24");
  pen.line(CREAM, 0.4, "M8-24v7");
  pen.oval(RED, 8, -15.6, 2.2);
  pen.paint(CREAM, "M5.8-15.6a2.2 2.2 0 0 0 4.4 0z");
  pen.outdoors(() => pen.folded(TEAL, "M-7 .8V-10H6V.8z", 3.6));
  pen.line(CREAM, 0.8, "M0-8v4.4a1.7 1.7 0 0 1-3.4 0");
};

export const fishScale: Art = (pen) => {
  pen.shadow(8);
  pen.strip(BARK, 1.6, "M-9 .3h7M-5.6 0V-26H4v2");
  pen.cut(0x74b4c0, "M4-17Q10-11 5-5l2.6 3.4H.4L3-5Q-2-11 4-17z");
  pen.dot(INK, 4.8, -13.6, 0.6);
  pen.oval(BRASS, 4, -20.4, 4);
  pen.dot(CREAM, 4, -20.4, 3);
  pen.line(RED, 0.7, "M4-20.4l1.6-1.8");
};

export const moonDial: Art = (pen) => {
  pen.shadow(10);
  pen.folded(STONE, "M-5 .8L-2.6-4Q-9-5-10-9H10Q9-5 2.6-4L5 .8z", 2);
  pen.oval(lighter(STONE), 0, -9, 10, 3.2);
  pen.dot(0x3858a8, 0, -9, 8.4, 2.2);
  pen.cut(0xfff0b0, "M2-23A6.4 6.4 0 1 0 5.6-13 5.4 5.4 0 0 1 2-23z");
};

export const eyeTurret: Art = (pen) => {
  pen.shadow(8);
  pen.folded(0xd8963c, "M-7 1L-4-4-2.6-16H2.6L4-4 7 1z");
  pen.line(0x7a2c28, 0.7, "M-3.4-5h6.8M-2.8-9h5.6");
  for (const angle of [-0.9, 0, 0.9]) pen.leaf(SOOT, 0, -19, 10, angle, 3.4);
  pen.oval(CREAM, 0, -19, 5.8, 5.2);
  pen.dot(RED, 0, -19, 3);
  pen.dot(INK, 0, -19, 1, 2.2);
};

export const crystalEye: Art = (pen) => {
  pen.shadow(9);
  pen.box(STONE, -7, -3, 14, 4);
  pen.bothSides(() => pen.folded(0x7cb8e8, "M1-2.6L5-16l3.4-3L9-13 5.6-2.6z", 6));
  pen.folded(ICE, "M-3.4-2.6L-4-24 0-31l4 7L3.4-2.6z");
  pen.oval(SNOW, 0, -19, 4.4);
  pen.dot(BLUE, 0, -19, 2.2);
};

export const generator: Art = (pen) => {
  pen.shadow(8);
  pen.box(IRON, 2.6, -17, 2.6, 7);
  pen.outdoors(() => pen.folded(0xb5653c, "M-7 .8V-11.6H7V.8z", 4.4));
  pen.cut(GOLD, "M0-10.4L-4.2-4.6h2.6L-2.4-.6 2-6.6H-.6z");
};

export const catapult: Art = (pen) => {
  pen.shadow(9);
  pen.strip(PLANK, 1.6, "M5-4L-7-17");
  pen.oval(STONE, -7, -19.4, 2.8);
  pen.strip(BARK, 1.6, "M-8-2.4H8M-4-2.4L1-11 5-2.4");
  pen.bothSides(() => pen.oval(IRON, 6, -1.6, 2.4));
};
