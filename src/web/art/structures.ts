import {
  BARK,
  BRASS,
  type Colour,
  CREAM,
  darker,
  ICE,
  INK,
  IRON,
  LEAF,
  lighter,
  ORANGE,
  PLANK,
  RED,
  SOOT,
  STONE,
  STRAW,
  WOOD,
} from "./colour.js";
import type { Art } from "./pen.js";

export const chest: Art = (pen) => {
  pen.shadow(9);
  pen.folded(WOOD, "M-7.5-7h15L7 1H-7z", 4.5);
  pen.line(BARK, 0.3, "M-7-4H7M-7-1.5H7");
  pen.outdoors(() => pen.cut(PLANK, "M-8-6.5Q-8.4-12.5-4-12.5h8Q8.4-12.5 8-6.5z"));
  pen.bothSides(() => pen.strip(IRON, 1.2, "M4.6 .4L5-7Q5.2-10 4.4-12"));
  pen.box(BRASS, -1.4, -8, 2.8, 3.6);
  pen.dot(INK, 0, -6.2, 0.5, 0.7);
};

export const crockPot: Art = (pen) => {
  pen.shadow(8);
  pen.puff(SOOT, 0, 0, 4.5, 1.8);
  pen.strip(BARK, 1.3, "M-4-6L-6.5 .5M4-6L6.5 .5");
  pen.bothSides(() => pen.strip(BRASS, 0.8, "M6-12q3.5-.5 2.5 2.5H6"));
  pen.folded(IRON, "M-5.5-13.5Q-9.5-4 0-3.5T5.5-13.5z", 2.5);
  pen.oval(BRASS, 0, -17.3, 1.2);
  pen.outdoors(() => pen.cut(0xc4703c, "M-6.6-13Q-5-16.8 0-16.8T6.6-13Q0-11.6-6.6-13z"));
  pen.line(lighter(IRON, 0.4), 0.6, "M-5-10Q-5.3-7.5-3.5-6.3");
};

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

export const dryingRack: Art = (pen) => {
  pen.shadow(10);
  pen.bothSides(() => pen.strip(BARK, 1.4, "M8.5 .5L7.5-21M7.7-17l2.6-4"));
  pen.strip(WOOD, 1.2, "M-11-18.5H11");
  for (const x of [-4, 0.2, 4.2]) {
    pen.line(STRAW, 0.4, `M${x}-19v4`);
    pen.leaf(x > 0 && x < 1 ? 0xb8493f : 0x94392f, x, -16, 9 - Math.abs(x) / 2, Math.PI, 3.2);
  }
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

export const palisade: Art = (pen) => {
  pen.shadow(6);
  pen.outdoors(() => {
    pen.folded(darker(WOOD, 0.15), "M-2-2V-15l2-3.4 2 3.4V-2z");
    for (const x of [-2.6, 2.6]) pen.folded(WOOD, `M${x - 2.5} 1V-12l2.5-4 2.5 4V1q-2.5 1-5 0z`, x + 0.5);
  });
  pen.strip(STRAW, 0.7, "M-5-5Q0-4 5-5M-5-6.3Q0-5.3 5-6.3");
};

export const hayWall: Art = (pen) => {
  pen.shadow(6);
  pen.outdoors(() =>
    pen.folded(STRAW, "M-5.4 1L-4.4-6-5.4-13l2 1 1-2L-.5-12.5 1-14.4l1.5 2 2.9-1L4.4-6 5.4 1Q0 2.4-5.4 1z", 2),
  );
  pen.line(darker(STRAW), 0.3, "M-2.6 0l.4-11M0 .5V-11M2.6 0l-.4-11");
  pen.strip(RED, 0.9, "M-4.4-6Q0-5 4.4-6");
};

export const fence: Art = (pen) => {
  pen.shadow(5);
  pen.strip(WOOD, 1.2, "M-5-3.5H5M-5-8H5");
  pen.outdoors(() => {
    for (const x of [-2.5, 2.5]) pen.cut(PLANK, `M${x - 1.4} .8V-10.5l1.4-2 1.4 2V.8z`);
  });
};

export const beeBox: Art = (pen) => {
  pen.shadow(8);
  pen.strip(BARK, 1.4, "M-4.5-4V.5M4.5-4V.5");
  for (const y of [-7, -11, -15]) pen.box(y === -11 ? STRAW : CREAM, -6.5, y, 13, 4.2);
  pen.outdoors(() => pen.cut(RED, "M-8.5-14.5L0-20l8.5 5.5z"));
  pen.dot(INK, 0, -5, 2, 0.7);
};

export const signpost: Art = (pen) => {
  pen.shadow(4.5);
  pen.strip(BARK, 1.6, "M0 0V-17");
  pen.outdoors(() => pen.cut(PLANK, "M-7-15.5L5-16l3 3.5L5-9-7-8.5l1-3.5z"));
  pen.line(BARK, 0.5, "M-4-13.4h7M-4-11.2h5");
};

export const farmPlot: Art = (pen) => {
  pen.box(WOOD, -13, -8, 26, 13, 2);
  pen.box(0x54362c, -11.5, -6.8, 23, 10, 1.5);
  for (let sprout = 0; sprout < 8; sprout++) {
    for (const angle of [-0.7, 0.7]) pen.leaf(LEAF, (sprout % 4) * 5.4 - 8, sprout < 4 ? -3 : 1.5, 3.6, angle);
  }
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

export const cupboard: Art = (pen) => {
  pen.shadow(9);
  pen.outdoors(() => pen.folded(WOOD, "M-7.5 .8V-20Q0-26 7.5-20V.8z", 5));
  pen.bothSides(() => {
    pen.box(PLANK, 0.4, -18.5, 5.4, 16.5, 1);
    pen.dot(BRASS, 1.6, -10, 0.7);
  });
};

export const mast: Art = (pen) => {
  pen.shadow(7);
  pen.strip(BARK, 1.8, "M0 0V-42");
  pen.cut(RED, "M.6-42l7 2-7 2z");
  pen.folded(CREAM, "M-9-35H9Q13-23 10-12Q0-15-10-12Q-6-23-9-35z", 4);
  pen.strip(WOOD, 1, "M-10.5-35h21");
};

export const lamp: Art = (pen) => {
  pen.shadow(4);
  pen.strip(IRON, 1.1, "M-2 .3h4M0 0V-21q0-3 4.5-2.5v2");
  pen.box(ORANGE, 2, -21, 5, 6, 2);
  pen.dot(0xffe9a0, 4.5, -18, 1.2, 2);
};

export const gauge: Art = (pen) => {
  pen.shadow(5);
  pen.strip(BARK, 1.4, "M-3.5 .5L0-5l3.5 5.5");
  pen.outdoors(() => pen.box(PLANK, -3, -23, 6, 19, 3));
  pen.line(ICE, 1.6, "M0-20V-8");
  pen.line(RED, 1, "M0-14V-8");
  pen.oval(RED, 0, -7.5, 1.7);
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

export const crate: Art = (pen) => {
  pen.shadow(8);
  pen.outdoors(() => pen.cut(lighter(PLANK, 0.15), "M-5-14.5H5L6.5-11h-13z"));
  pen.box(WOOD, -6.5, -11, 13, 12);
  pen.strip(PLANK, 1.5, "M-5.6-10.1H5.6V.1H-5.6zL5.6 .1");
};
