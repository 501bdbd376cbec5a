import {
  BARK,
  BRASS,
  type Colour,
  CREAM,
  darker,
  GOLD,
  INK,
  IRON,
  LEAF,
  lighter,
  ORANGE,
  PINK,
  PLANK,
  PLUM,
  RED,
  STONE,
  STRAW,
  TEAL,
  WOOD,
} from "./colour.js";
import type { Art } from "./pen.js";

export const tent =
  (canvas: Colour): Art =>
  (pen) => {
    const wall = "M0-26Q6-10 17-1Q0 4-17-1Q-6-10 0-26z";
    pen.shadow(18);
    pen.strip(BARK, 1.1, "M-3-31L2-22M3-31L-2-22");
    pen.line(STRAW, 0.35, "M-6-14L-20 0M6-14L20 0");
    pen.outdoors(() => pen.folded(CREAM, wall, 1));
    pen.inside(wall, () => {
      pen.paint(canvas, "M-20-6Q0-1 20-6V5H-20zM-9-19Q0-16 9-19v3Q0-13-9-16z");
      pen.line(canvas, 0.6, "M-13-8l2-2 2 2.6 2-2 2 2.4M13-8l-2-2-2 2.6-2-2-2 2.4");
    });
    pen.paint(INK, "M0-15Q1.5-5 5.5 1.3H-5.5Q-1.5-5 0-15z");
    pen.bothSides(() => pen.cut(darker(CREAM, 0.1), "M0-15Q2-5 5.5 1.3L7.5-4Q3-8 0-15z"));
  };

export const house =
  (walls: Colour, roof: Colour): Art =>
  (pen) => {
    const tiles = "M0-39Q5-27 14.5-19Q0-16-14.5-19Q-5-27 0-39z";
    pen.shadow(14);
    pen.folded(walls, "M-10 .5L-11-21H11L10 .5Q0 2-10 .5z", 6);
    pen.line(darker(walls), 0.3, "M-10-5H10M-10-10H10M-10.5-15h21");
    pen.box(STONE, 5, -35, 3.6, 10);
    pen.outdoors(() => pen.folded(roof, tiles, 1));
    pen.inside(tiles, () => pen.line(darker(roof), 0.4, `M-14-23${"q2 3 4 0".repeat(7)}M-8-28${"q2 3 4 0".repeat(4)}`));
    pen.cut(BARK, "M-6.5 1V-8a3.3 3.6 0 0 1 6.6 0V1z");
    pen.dot(BRASS, -1.2, -4.5, 0.5);
    pen.oval(BARK, 4.8, -11, 3);
    pen.dot(0xffd977, 4.8, -11, 2.2);
    pen.line(BARK, 0.45, "M2.6-11H7M4.8-13.2v4.4");
  };

export const signpost: Art = (pen) => {
  pen.shadow(4.5);
  pen.strip(BARK, 1.6, "M0 0V-17");
  pen.outdoors(() => pen.cut(PLANK, "M-7-15.5L5-16l3 3.5L5-9-7-8.5l1-3.5z"));
  pen.line(BARK, 0.5, "M-4-13.4h7M-4-11.2h5");
};

export const table: Art = (pen) => {
  pen.shadow(9);
  pen.strip(BARK, 1.4, "M-6-7L-7 .5M6-7L7 .5M-6.5-3h13");
  pen.outdoors(() => pen.folded(PLANK, "M-7-11.5H7l2.5 4v1.4h-19v-1.4z", 9));
  pen.line(WOOD, 0.4, "M-9-7.5H9M-2.4-11l-.7 3.5M2.4-11l.7 3.5");
};

export const chair: Art = (pen) => {
  pen.shadow(5);
  pen.strip(BARK, 1.1, "M-3.4 .5V-14M3.4 .5V-14");
  pen.box(WOOD, -4, -13.5, 8, 3.4);
  pen.box(PLANK, -4.6, -7, 9.2, 2.6);
};

export const lamp: Art = (pen) => {
  pen.shadow(4);
  pen.strip(IRON, 1.1, "M-2 .3h4M0 0V-21q0-3 4.5-2.5v2");
  pen.box(ORANGE, 2, -21, 5, 6, 2);
  pen.dot(0xffe9a0, 4.5, -18, 1.2, 2);
};

export const effigy: Art = (pen) => {
  pen.shadow(6);
  pen.strip(BARK, 1.3, "M0 0V-18M-9-14.5H9");
  pen.folded(0x6b84a8, "M-6-16H6L4-12 5-5 2-6.5 0-4.5-2-6.5-5-5-4-12z", 1);
  pen.oval(ORANGE, 0, -19.5, 3.8, 3.4);
  pen.bothSides(() => pen.dot(INK, 1.4, -19.6, 0.6));
  pen.outdoors(() => pen.cut(STRAW, "M-6.5-21.3L-2.6-23 0-27.5 2.6-23l3.9 1.7z"));
};

export const shrine: Art = (pen) => {
  pen.shadow(9);
  pen.box(STONE, -8, -3, 16, 4);
  pen.bothSides(() => pen.box(RED, 4, -16, 2, 13.4));
  pen.oval(BRASS, 0, -6.4, 2.8, 3.4);
  pen.oval(BRASS, 0, -10.8, 1.9);
  pen.outdoors(() => pen.folded(IRON, "M-11-17.5Q-4-17 0-23Q4-17 11-17.5L8-14.5H-8z"));
};

export const den =
  (colour: Colour): Art =>
  (pen) => {
    pen.shadow(13);
    pen.outdoors(() => pen.folded(colour, "M-13 0Q-12-18 0-19T13 0Q0 3.5-13 0z", 4));
    pen.line(darker(colour), 0.4, "M-12-5Q0-1 12-7M-10-11Q0-12 11-4M-6-16Q2-11 9-13");
    pen.paint(INK, "M-4 1.5Q-4-7 0-7T4 1.5z");
    pen.bothSides(() => pen.dot(BRASS, 1.2, -3, 0.5));
  };

export const stall: Art = (pen) => {
  pen.shadow(9);
  pen.strip(BARK, 1, "M-6.5 0V-16M6.5 0V-16");
  pen.box(PLANK, -7.5, -6.5, 15, 7.3);
  for (let stripe = 0; stripe < 5; stripe++) {
    pen.cut(stripe % 2 ? CREAM : RED, `M0-22L${stripe * 3.6 - 9}-14q1.8 2.6 3.6 0z`);
  }
};

export const hutch: Art = (pen) => {
  pen.shadow(12);
  for (const angle of [-0.7, 0.7, -0.25, 0.25]) pen.leaf(darker(LEAF, Math.abs(angle) / 4), 0, -25, 14, angle, 4.6);
  pen.outdoors(() => pen.folded(ORANGE, "M-7 .6Q-12-14-10.5-23Q0-31 10.5-23Q12-14 7 .6Q0 2-7 .6z", 5));
  pen.line(darker(ORANGE), 0.5, "M-10-19h5M6-14h4M-9.6-11h3");
  pen.cut(BARK, "M-3.4 1.2V-7a3.4 3.6 0 0 1 6.8 0V1.2z");
  pen.oval(BARK, 0, -18, 3);
  pen.dot(0xffd977, 0, -18, 2.2);
};

export const leanTo: Art = (pen) => {
  pen.shadow(14);
  pen.paint(INK, "M-11-1L-8-17 13-1z", 0.6);
  pen.box(STRAW, -9, -3, 16, 3.4, 1.6);
  pen.strip(BARK, 1.3, "M-12 .5L-10-21");
  pen.outdoors(() => pen.cut(TEAL, "M-12-19L3-21 16-1 5 0Q-2-13-12-19z"));
  pen.line(CREAM, 1.2, "M-4-19.4Q4-12 10-1");
};

export const boardSign: Art = (pen) => {
  pen.shadow(5);
  pen.strip(BARK, 1.8, "M0 0V-18");
  pen.outdoors(() => pen.box(PLANK, -7.5, -16.5, 15, 9.4));
  pen.line(BARK, 0.7, "M-5-14h10M-5-11.8h10M-5-9.6h6");
};

export const miniSign: Art = (pen) => {
  pen.shadow(3);
  pen.strip(BARK, 1.1, "M0 0V-5");
  pen.outdoors(() => pen.box(WOOD, -4, -11, 8, 7.4));
  pen.box(CREAM, -3, -10, 6, 5.4);
  pen.dot(RED, 0, -7.3, 1.5);
};

export const mushlight: Art = (pen) => {
  pen.shadow(6);
  pen.strip(0xc4b8a8, 2.2, "M0 0Q-2-7 0-14");
  pen.oval(STONE, 0, 0, 4, 1.5);
  pen.oval(0xffe070, 0, -13.4, 4, 3);
  pen.outdoors(() => pen.cut(0xfff8dc, "M-8.4-14Q-7-22 0-22T8.4-14Q0-16-8.4-14z"));
  for (const x of [-4, 0, 4]) pen.dot(GOLD, x, -19.4 + Math.abs(x) / 2.6, 1);
};

export const glowcap: Art = (pen) => {
  pen.shadow(6);
  pen.strip(0x8c7ca8, 2, "M0 0Q2-7 0-14");
  pen.oval(STONE, 0, 0, 4, 1.5);
  for (const x of [-5, 5]) pen.oval(0x7df0dc, x, -10.6, 1.8, 2.4);
  pen.outdoors(() => pen.folded(0xb458c8, "M-7.6-12.6Q-4-17 0-26Q4-17 7.6-12.6Q0-15-7.6-12.6z", 1.6));
  pen.dot(0x7df0dc, 0, -18, 1.4);
};

export const nightLight: Art = (pen) => {
  pen.shadow(6);
  pen.leaf(0xf0587c, 0, -11, 13, 0, 8);
  pen.leaf(CREAM, 0, -12, 6.4, 0, 3.6);
  pen.folded(IRON, "M-5 .8L-1.4-3V-9L-5.4-13H5.4L1.4-9v6L5 .8z");
  pen.line(GOLD, 0.9, "M-5-12.8H5");
};

export const mannequin: Art = (pen) => {
  pen.shadow(5);
  pen.strip(BARK, 1.3, "M0-19V-2M-4 .6L0-2 4 .6");
  pen.folded(CREAM, "M-5.4-18Q0-20 5.4-18L2.8-12 4.8-6.4H-4.8L-2.8-12z", 1.4);
  pen.line(RED, 0.9, "M-4-18L2.8-12H-2.8");
  pen.oval(PLANK, 0, -22, 2.4, 2.9);
};

export const statue: Art = (pen) => {
  pen.shadow(8);
  pen.box(STONE, -6.5, -5, 13, 6);
  pen.folded(0xdcd8e0, "M-4.6-5L-2.6-13-5.4-17Q0-20 5.4-17L2.6-13 4.6-5z", 1);
  pen.outdoors(() => pen.oval(0xdcd8e0, 0, -21.4, 3));
};

export const pillar: Art = (pen) => {
  pen.shadow(8);
  pen.folded(STONE, "M-4.4-2V-30H4.4V-2z", 2);
  pen.line(darker(STONE), 0.5, "M-2-4V-28M.6-4V-28");
  pen.outdoors(() => {
    for (const y of [-33, -3]) pen.box(lighter(STONE), -6.5, y, 13, 4);
  });
};

export const portal: Art = (pen) => {
  pen.shadow(14);
  pen.dot(PLUM, 0, -14, 9, 14);
  pen.line(PINK, 0.9, "M0-14a2 2 0 1 1 2 3a5 6 0 1 1 3-9");
  pen.strip(STONE, 4, "M-10-1V-18a10 11 0 0 1 20 0V-1");
};
