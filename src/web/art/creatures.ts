import { BRASS, type Colour, CREAM, darker, GOLD, ICE, INK, LEAF, PINK, PLUM, SOIL, SOOT } from "./colour.js";
import type { Art } from "./pen.js";

export const beast =
  (coat: Colour): Art =>
  (pen) => {
    pen.shadow(9);
    pen.strip(darker(coat), 2, "M-5-5V0M4-5V0");
    pen.puff(coat, -1, -8.4, 8.4, 5.4, 10);
    pen.strip(CREAM, 1, "M5-13q-2-2-1-4M9-13q2-2 1-4");
    pen.oval(darker(coat, 0.15), 7, -10, 3.8);
    for (const x of [5.8, 8.6]) pen.dot(CREAM, x, -10.6, 0.6);
  };

export const villager =
  (skin: Colour): Art =>
  (pen) => {
    pen.shadow(6);
    pen.strip(darker(skin), 1.8, "M-2-4V0M2-4V0M-4-11l-2.6 4M4-11l2.6 4");
    pen.oval(skin, 0, -8, 4.8, 5.4);
    pen.cut(LEAF, "M-4.8-7H4.8L5.4-2.6 0-3.4-5.4-2.6z");
    pen.bothSides(() => pen.leaf(skin, 2, -17, 4.6, 0.5, 2.4));
    pen.oval(skin, 0, -15, 4, 3.6);
    pen.dot(darker(skin), 0, -14, 1.6, 1.1);
    pen.bothSides(() => pen.dot(INK, 1.8, -16, 0.5));
  };

export const hound =
  (coat: Colour): Art =>
  (pen) => {
    pen.shadow(8);
    pen.strip(darker(coat), 1.5, "M-5-5l-1 5M3-5l1 5M-6-7l-3-4");
    pen.cut(coat, "M-7-4L-6-10l2 1 1-3 2 2 2-4 2 3 1-3 2 4 5 2-1 2-4 .4L10-4 4-3z");
    pen.line(CREAM, 0.6, "M6-5.6l1 1.2 1-1.4 1 1");
    pen.dot(GOLD, 5, -8.6, 0.7);
  };

export const rabbit: Art = (pen) => {
  pen.shadow(4.4);
  pen.oval(CREAM, -3.8, -2, 1.3);
  pen.oval(0xcdb59a, -0.6, -2.4, 3.4, 2.7);
  for (const angle of [-0.4, 0.1]) pen.leaf(0xcdb59a, 2.2, -5.4, 5, angle, 1.8);
  pen.oval(0xcdb59a, 2.6, -4.4, 2);
  pen.dot(INK, 3.2, -4.7, 0.4);
};

export const insect =
  (body: Colour): Art =>
  (pen) => {
    pen.shadow(3);
    for (const angle of [-0.6, 0.3]) pen.leaf(ICE, 0, -6, 5, angle, 3);
    pen.oval(body, 0, -4.6, 3.8, 2.6);
    pen.line(INK, 0.9, "M-1.6-6.4v3.6M.4-6.7v4.2M2.5-5h.1");
  };

export const spider: Art = (pen) => {
  pen.shadow(6);
  pen.bothSides(() => pen.strip(SOOT, 0.7, "M2-4l3-3 2 7M2-3l2-1 1 4.4"));
  pen.puff(SOOT, 0, -4.4, 3.8, 3.4);
  pen.bothSides(() => pen.dot(CREAM, 1.2, -4.6, 0.7));
};

export const bird: Art = (pen) => {
  pen.shadow(4);
  pen.line(BRASS, 0.5, "M-.6-2v2M1-2v2");
  pen.cut(0x4c5878, "M-6-5l4-.4Q0-10 3-8.6t1 3Q3 0-3-2.6z");
  pen.paint(BRASS, "M4-8l2.4 1L4-6z");
  pen.dot(CREAM, 2.6, -7.2, 0.45);
};

export const fireflies: Art = (pen) => {
  for (const x of [-4, -1.4, 1.6, 4]) pen.oval(0xf4f080, x, -5 + 3 * Math.sin(x * 3.4), 0.9);
};

export const tentacle: Art = (pen) => {
  pen.oval(SOIL, 0, 0, 5, 2);
  pen.cut(PLUM, "M-3 0Q-5-8 0-12T-2-19Q7-17 3.6-10T3 0z");
  for (const y of [-3, -6.4]) pen.dot(PINK, -0.6, y, 0.9);
};
