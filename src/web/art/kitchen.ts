import { BARK, BRASS, CREAM, GOLD, ICE, INK, IRON, lighter, ORANGE, RED, SOOT, STEEL, STRAW, WOOD } from "./colour.js";
import type { Art } from "./pen.js";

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

export const dryingRack: Art = (pen) => {
  pen.shadow(10);
  pen.bothSides(() => pen.strip(BARK, 1.4, "M8.5 .5L7.5-21M7.7-17l2.6-4"));
  pen.strip(WOOD, 1.2, "M-11-18.5H11");
  for (const x of [-4, 0.2, 4.2]) {
    pen.line(STRAW, 0.4, `M${x}-19v4`);
    pen.leaf(x > 0 && x < 1 ? 0xb8493f : 0x94392f, x, -16, 9 - Math.abs(x) / 2, Math.PI, 3.2);
  }
};

export const portablePot: Art = (pen) => {
  pen.shadow(8);
  pen.strip(IRON, 1, "M-7.5 .5L0-21 7.5 .5M0-20v7");
  pen.folded(RED, "M-6-10.4H6V-5q0 2.6-3 2.6h-6q-3 0-3-2.6z", 3);
  pen.outdoors(() => pen.cut(CREAM, "M-7-10Q0-16 7-10z"));
  pen.line(CREAM, 0.8, "M-3.6-6.4h7.2");
};

export const spicer: Art = (pen) => {
  pen.shadow(8);
  pen.strip(IRON, 1.1, "M-6 .5L5-8M6 .5L-5-8");
  pen.oval(CREAM, 0, -8.6, 8.4, 2.4);
  pen.folded(RED, "M-6-9l1.4-5-1-3h4.2l-1 3L-1-9z", -3);
  pen.oval(RED, -3.5, -18.4, 2);
  pen.folded(ICE, "M1.4-9l.6-6h3.6l.6 6z", 4);
  pen.box(STEEL, 1.6, -17.4, 4.4, 2.8, 1.2);
};

export const grinder: Art = (pen) => {
  pen.shadow(7);
  pen.strip(IRON, 1, "M0-14v-5h7");
  pen.oval(CREAM, 7.4, -20.4, 1.4, 2);
  pen.folded(STEEL, "M-6.4-16H6.4Q5-10.4 1.4-10V-8h-2.8v-2Q-5-10.4-6.4-16z", 2);
  pen.folded(RED, "M-5.4-8.6H5.4L6 .8H-6z", 3.4);
  pen.box(CREAM, -3.4, -5.4, 6, 4);
  pen.dot(INK, -0.4, -3.4, 0.7);
};

export const furnace: Art = (pen) => {
  pen.shadow(11);
  pen.box(IRON, -2.2, -26, 4.4, 9);
  pen.bothSides(() => {
    pen.strip(IRON, 2, "M5-4L8.4 .4");
    pen.leaf(ORANGE, 6, -14, 9, 0.7, 3.4);
  });
  pen.folded(0x3c7a50, "M-7-2Q-13-19 0-19.6T7-2Q0 0-7-2z", 4);
  pen.line(0x9cd06c, 0.5, `M-6-15.6${"q1.5 3 3 0".repeat(4)}`);
  pen.cut(ORANGE, "M-5-4Q-5-12 0-12T5-4z");
  pen.dot(0xffe070, 0, -6.6, 3, 2.4);
  pen.line(SOOT, 0.7, "M-1.8-11.4V-4M1.8-11.4V-4");
};

export const birdcage: Art = (pen) => {
  pen.shadow(7);
  pen.strip(IRON, 1.4, "M0-9V0M-4.4 .6L0-2 4.4 .6");
  pen.cut(RED, "M-5-14l3-2Q-1-22 2.4-21t1 3.6Q3-13-2-13.6z");
  pen.paint(CREAM, "M3.4-20.4l2 .9-2 .8z");
  pen.strip(GOLD, 0.7, "M-7-10V-19Q-7-27 0-27T7-19v9M-2.6-10V-19Q-2.6-25 0-27 2.6-25 2.6-19v9");
  pen.box(BRASS, -8, -11, 16, 2.4);
  pen.oval(BRASS, 0, -28, 1.4);
};
