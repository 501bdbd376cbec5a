import {
  BARK,
  BRASS,
  CREAM,
  darker,
  ICE,
  IRON,
  lighter,
  MOON,
  PLANK,
  RED,
  SOOT,
  STEEL,
  STONE,
  STRAW,
  WOOD,
} from "./colour.js";
import type { Art } from "./pen.js";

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

export const gate: Art = (pen) => {
  pen.shadow(6);
  pen.strip(CREAM, 1.3, "M-4.5-2.5h9M-4.5-10.5h9M-4.5-2.5l9-8M-4.5-10.5l9 8");
  pen.strip(BARK, 1.7, "M-5.4 .4V-14Q0-19 5.4-14V.4");
  pen.oval(BRASS, 4.6, -6.5, 1.1);
};

export const electricFence: Art = (pen) => {
  pen.shadow(4);
  pen.box(IRON, -1.3, -15, 2.6, 16);
  for (const y of [-5, -9, -13]) pen.box(BRASS, -3, y, 6, 1.6);
  pen.line(ICE, 0.7, "M-6-11l1.5-2 1 2M6-7L4.5-9l-1 2");
};

export const stoneWall: Art = (pen) => {
  pen.shadow(6);
  pen.folded(STONE, "M-5.2 1V-11H5.2V1Q0 2-5.2 1z", 2.6);
  pen.line(darker(STONE, 0.45), 0.5, "M-5-3H5M-5-7H5M0-11v4M-2.6-7v4M2.6-7v4M0-3v4.3");
  pen.outdoors(() => pen.cut(lighter(STONE), "M-5.4-10.6L-4.4-14.6H4.4l1 4z"));
};

export const moonWall: Art = (pen) => {
  pen.shadow(6);
  pen.outdoors(() => pen.folded(MOON, "M-5.4 1L-5-11Q-4-16.5 0-16.5T5-11L5.4 1Q0 2.4-5.4 1z", 2.4));
  pen.dot(0x6f949c, -1.4, -10.6, 2.2);
  pen.dot(0x6f949c, 2.2, -5.4, 1.6);
  pen.dot(0x6f949c, -2.4, -2.6, 1.2);
};

export const ancientWall: Art = (pen) => {
  pen.shadow(6);
  pen.outdoors(() => pen.folded(0xd8963c, "M-5.4 1V-12h2v-2.4h2V-17h2.8v2.6h2v2.4h2V1z", 2.6));
  pen.line(0x7a2c28, 0.9, "M-3.2-1.4V-9.4H3.2V-2.6H-.6V-6.2");
};

export const dreadWall: Art = (pen) => {
  pen.shadow(6);
  pen.outdoors(() => pen.folded(SOOT, "M-5.2 1L-5.6-14l3 3L0-18l2.6 7 3-3L5.2 1z"));
  pen.line(RED, 0.7, "M0-13L-1.6-8 1.4-5-.6 0M-1.6-8l-2 1");
};

export const scrapWall: Art = (pen) => {
  pen.shadow(6);
  pen.cut(0xb5653c, "M-5.2 1V-15l6 1.4V1z");
  pen.outdoors(() => pen.cut(STEEL, "M-1 1.2L-.4-10 5.4-12V1z"));
  pen.line(IRON, 0.5, "M1.4-9V0M3.4-10V0M-4-12h.1M-4-7h.1M-4-2h.1");
};
