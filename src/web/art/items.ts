import {
  BARK,
  BRASS,
  type Colour,
  CREAM,
  darker,
  ICE,
  INK,
  LEAF,
  lighter,
  ORANGE,
  PLANK,
  RED,
  SOOT,
  STRAW,
  TEAL,
  WOOD,
} from "./colour.js";
import { log } from "./hearths.js";
import type { Art } from "./pen.js";

/** Something small that lies on the ground. */
export const item =
  (art: Art): Art =>
  (pen) => {
    pen.shadow(4.8);
    art(pen);
  };

export const cooked =
  (raw: Art): Art =>
  (pen) => {
    pen.stained(0x7a3f1c, 0.45, () => raw(pen));
    pen.line(0x4a2618, 0.45, "M-1.8-2l1-2M.2-1.8l1-2");
    pen.line(CREAM, 0.45, "M-1.5-8q-1-1 0-2t0-2M1.5-8.5q-1-1 0-2t0-2");
  };

export const logItem = (bark: Colour) => item((pen) => pen.at(0, -2.4, 1.1, 0, () => log(pen, 0, 0, 10, -0.2, bark)));

export const twigs = item((pen) => {
  pen.strip(BARK, 0.8, "M-5-.5L5-5M2-3.6l1-3.4");
  pen.strip(WOOD, 0.8, "M-5-4L5-1M-2-3l-1.5-3M2.5-1.8l2.5-1.4");
});

export const sheaf = (colour: Colour) =>
  item((pen) =>
    pen.at(0, -3, 1, 1.15, () => {
      for (const angle of [-0.36, 0.36, -0.12, 0.12]) {
        pen.at(0, 0, 1, angle, () => pen.leaf(darker(colour, Math.abs(angle) / 2), 0, 5, 11.5, 0, 1.8));
      }
      pen.strip(RED, 0.9, "M-1.3 0h2.6");
    }),
  );

export const boards = item((pen) => {
  for (const layer of [0, 1, 2]) {
    pen.at(layer % 2, -1 - layer * 1.8, 1, -0.08, () => pen.box(layer === 1 ? WOOD : PLANK, -5.5, -1, 10.5, 2.1, 0.3));
  }
});

export const lumps = (colour: Colour) =>
  item((pen) => {
    pen.folded(colour, "M-2-1L-2.4-5 .6-7 3.6-4.6 3-1z", 0.8);
    pen.folded(lighter(colour, 0.08), "M-5 0L-4.6-3-2-3.8 0-2-.6 .6z", -2);
    pen.folded(colour, "M.6 .6L1-2.2 3.6-3 5-.8 4 .6z", 3.2);
  });

export const ash: Art = (pen) => {
  pen.folded(0xa9a2ab, "M-5.5 .4Q-2.5-1-.4-4.2Q2-1.4 5.5 .4Q0 2.4-5.5 .4z", 0.3);
  for (const x of [-2, 0.3, 2.2]) pen.dot(SOOT, x, Math.abs(x) / 2 - 1.2, 0.35);
};

export const rope = item((pen) => {
  for (const y of [-1.6, -2.8, -4]) pen.strip(STRAW, 1.1, `M-3.6 ${y}a3.6 1.7 0 1 0 0-.1`);
});

export const berries = (colour: Colour) =>
  item((pen) => {
    pen.leaf(LEAF, 0, -4.5, 4.5, 0.7);
    pen.oval(darker(colour, 0.15), 0, -4.6, 2);
    pen.bothSides(() => pen.oval(colour, 1.9, -1.9, 2));
  });

export const fruit = (colour: Colour) =>
  item((pen) => {
    pen.oval(colour, 0, -3.2, 4.2, 3.5);
    pen.line(darker(colour, 0.2), 0.3, "M-1-6.2Q-3-3.2-1-.2M1-6.2Q3-3.2 1-.2");
    pen.leaf(LEAF, 0, -6.2, 3.4, 0.8);
  });

export const root = (colour: Colour) =>
  item((pen) => {
    for (const angle of [0.4, 1, 1.6]) pen.leaf(LEAF, 2, -4.2, 4.4, angle);
    pen.cut(colour, "M-5.5-.2Q-2-5 1.5-6Q4-5 3.2-2.4Q-1 0-5.5-.2z");
  });

export const meat = (colour: Colour) =>
  item((pen) => {
    pen.strip(CREAM, 1.3, "M0-3L4.6-5.4");
    pen.puff(CREAM, 5, -5.6, 1.4, 1.4, 3);
    pen.cut(colour, "M2.6-5.4Q-2-8.4-4.6-5T-2.5 .2Q1.5 .2 3.2-3.6z");
    pen.line(lighter(colour, 0.5), 0.4, "M-3.4-3.6Q-2.6-5.6-.4-5.2");
  });

export const fish = item((pen) => {
  pen.cut(darker(TEAL, 0.15), "M2-2.8L6-5.6 5.2-2.8 6 0z");
  pen.cut(0x74b4c0, "M-5.6-2.8Q-1-8 3.6-2.8Q-1 2-5.6-2.8z");
  pen.dot(INK, -3.4, -3.2, 0.45);
});

export const egg = item((pen) => pen.folded(CREAM, "M0-7.4C2.4-7.4 5 .2 0 .2S-2.4-7.4 0-7.4z", 1));

export const dish = (food: Colour) =>
  item((pen) => {
    pen.puff(food, 0, -4.4, 4.2, 2.6, 7);
    pen.leaf(LEAF, 0.4, -6, 2.6, 0.7);
    pen.folded(TEAL, "M-5.4-4.2Q0-3 5.4-4.2Q4.6 .4 0 .4T-5.4-4.2z", 2);
    pen.line(CREAM, 0.4, "M-4-2.4Q0-1.2 4-2.4");
  });

export const seeds = item((pen) => {
  for (const x of [-3, 2.6, -0.4]) pen.leaf(lighter(PLANK, 0.3 + x / 12), x, -Math.abs(x) / 3, 4.4, x / 4, 2.2);
});

export const cone = item((pen) => {
  pen.folded(WOOD, "M0-8Q5.6-1 0 .3Q-5.6-1 0-8z");
  pen.line(BARK, 0.4, "M-1.6-5q.8 1.2 1.6 0q.8 1.2 1.6 0M-2.7-2.8q.9 1.4 1.8 0q.9 1.4 1.8 0q.9 1.4 1.8 0");
});

export const frond = (colour: Colour) =>
  item((pen) => {
    pen.leaf(colour, -4, -0.5, 10.5, 1, 4);
    pen.line(lighter(colour, 0.5), 0.35, "M-5 .1L3-5");
  });

export const fluff = (colour: Colour) => item((pen) => pen.puff(colour, 0, -3, 4.6, 3.3, 8));

export const paper = item((pen) => {
  pen.cut(CREAM, "M-4-7.5L4.6-7 3.8 0-4.8-.5z");
  pen.line(WOOD, 0.35, "M-2.6-5.5l5 .3M-2.8-3.8l5 .3M-3-2.1l3 .2");
});

export const book = item((pen) => {
  pen.box(CREAM, -3.2, -7.6, 7.2, 7.8);
  pen.box(0x8c3f52, -4, -8.4, 7.2, 8);
  pen.paint(BRASS, "M-.2-6.6l1.6 2.2-1.6 2.2-1.6-2.2z");
});

export const bottle = item((pen) => {
  pen.box(WOOD, -1, -9, 2, 2);
  pen.cut(ICE, "M-1.2-7.6h2.4v2C5.6-3.6 3.6 .3 0 .3S-5.6-3.6-1.2-5.6z");
  pen.paint(0xc0508e, "M-2.8-3h5.6Q2.6-.4 0-.4T-2.8-3z");
});

export const garment = item((pen) => {
  pen.folded(0x6b84a8, "M-1.6-7.5Q0-6 1.6-7.5L5.6-5.4 4.4-3.4 3-4V.2H-3V-4l-1.4 .6-1.2-2z", 1);
  for (const y of [-4.6, -3, -1.4]) pen.dot(BRASS, 0, y, 0.4);
});

export const hat = item((pen) => {
  pen.oval(STRAW, 0, -1.8, 5.6, 2);
  pen.cut(STRAW, "M-3-2Q-3-6.6 0-6.6T3-2Q0-1-3-2z");
  pen.line(RED, 0.8, "M-2.7-2.6Q0-1.7 2.7-2.6");
});

export const tool = item((pen) => {
  pen.strip(WOOD, 1, "M-5-.4L3-5.6");
  pen.leaf(PLANK, 1, -4.3, 6, 1, 3.4);
});

export const sod = (turf: Colour) =>
  item((pen) => {
    pen.cut(BARK, "M-5.6-3.4L0-1 5.6-3.4v1.8L0 1-5.6-1.6z");
    pen.cut(turf, "M0-6L5.6-3.4 0-.8-5.6-3.4z");
  });

export const bauble = item((pen) => {
  pen.box(BRASS, -0.9, -7.6, 1.8, 2);
  pen.oval(ORANGE, 0, -3, 3.2);
  pen.line(CREAM, 0.5, "M-2.8-3l1.4-1L0-3l1.4-1 1.4 1");
});

export const parcel = item((pen) => {
  pen.box(PLANK, -4.2, -6, 8.4, 6.4);
  pen.line(RED, 0.7, "M0-6V.2M-4-3h8M0-6q-3-3-2.4-.4M0-6q3-3 2.4-.4");
});

export const pouch = item((pen) => {
  pen.folded(0xb98d63, "M-1.4-5.6L-2.6-8H2.6L1.4-5.6C6-3 5 .4 0 .4S-6-3-1.4-5.6z", 1.4);
  pen.strip(RED, 0.7, "M-1.6-5.6h3.2l1.4 1.4");
});
