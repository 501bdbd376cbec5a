import {
  BRASS,
  type Colour,
  CREAM,
  darker,
  GOLD,
  ICE,
  INK,
  lighter,
  MOON,
  ORANGE,
  RED,
  SHADOW,
  SNOW,
  SOOT,
  STEEL,
  WOOD,
} from "./colour.js";
import { item } from "./items.js";
import { ellipse } from "./pen.js";

export const nugget = item((pen) => {
  pen.folded(GOLD, "M-4.6-.4L-4-4.4-.6-6.6 3.4-5.4 4.8-1.6 2 .5z", 1.2);
  pen.paint(0xffffff, "M-1.6-6.4l.5 1.9 1.9.5-1.9.5-.5 1.9-.5-1.9L-4-4l1.9-.5z");
});

export const flint = item((pen) => {
  pen.folded(0x66708c, "M-4.6-.4L-2.6-4.6 4.6-7.6 2.6-1.6-1 .5z");
  pen.line(STEEL, 0.5, "M-3.6-.8L4-7");
});

export const block = (stone: Colour) =>
  item((pen) => {
    pen.folded(stone, "M-5.2-4.6H2.4L5.2-7v4.8L2.4 .4H-5.2z", 2.4);
    pen.cut(lighter(stone), "M-5.2-4.6L-2.4-7H5.2L2.4-4.6z");
  });

export const moonRock = item((pen) => {
  pen.oval(MOON, 0, -3.4, 4.2, 3.8);
  pen.dot(0x6f949c, -1.4, -4.4, 1.3);
  pen.dot(0x6f949c, 1.6, -2.4, 0.9);
});

export const shards = (glass: Colour) =>
  item((pen) => {
    pen.folded(darker(glass, 0.1), "M-2 0L-5-3-4.6-6-1-3z", -3);
    pen.folded(glass, "M-2 .3V-5L1-9l2 4.6L2 .3z", 0.6);
    pen.cut(lighter(glass), "M1.4 .4L3-3l2.4-.8L4.4 0z");
  });

export const gem = (colour: Colour) =>
  item((pen) => {
    pen.folded(colour, "M-4.4-4.8L-2.4-7.4H2.4L4.4-4.8 0 .3z");
    pen.line(lighter(colour, 0.6), 0.4, "M-4-4.8H4M-1-7L-1.8-4.8 0 0");
  });

export const gears = item((pen) => {
  const cog = (colour: Colour) => {
    pen.context.lineCap = "butt";
    pen.strip(colour, 1.7, "M0-4V4M-4 0H4M-2.8-2.8L2.8 2.8M2.8-2.8L-2.8 2.8");
    pen.context.lineCap = "round";
    pen.dot(colour, 0, 0, 2.9);
    pen.dot(INK, 0, 0, 1.1);
  };
  pen.at(-1.6, -4.6, 1, 0.2, () => cog(STEEL));
  pen.at(3.2, -2, 0.68, 0, () => cog(0xc4703c));
});

export const doodad = item((pen) => {
  pen.strip(STEEL, 0.6, "M-1.8-3V0M0-3V.4M1.8-3V0");
  pen.cut(ICE, "M-2.8-4V-7a2.8 2.8 0 0 1 5.6 0v3z");
  pen.line(ORANGE, 0.6, "M-1.2-4.4v-3L0-6.2l1.2-1.2v3");
  pen.box(BRASS, -3.4, -4.2, 6.8, 2);
});

export const silk = item((pen) => {
  pen.box(WOOD, -3.6, -1.2, 7.2, 1.4);
  pen.box(SNOW, -2.8, -6.8, 5.6, 5.8);
  pen.box(WOOD, -3.6, -8, 7.2, 1.4);
  pen.line(STEEL, 0.35, "M-2.6-5.6l5.2.8M-2.6-4l5.2.8M-2.6-2.4l5.2.8Q5-3 5.4 0");
});

export const hide = (skin: Colour) =>
  item((pen) => {
    pen.cut(skin, "M-5.4-7L-2-6Q0-8 2-6l3.4-1L4-3.4 5.4 .2 2-.8Q0 1-2-.8l-3.4 1L-4-3.4z");
    pen.line(darker(skin), 0.5, "M0-6V-1M-2.6-4.6l1.4.6M-2.6-2.6l1.4.6M2.6-4.6l-1.4.6M2.6-2.6l-1.4.6");
  });

export const fang = (ivory: Colour) => item((pen) => pen.folded(ivory, "M-4.4-1.4Q1-2 3.4-8.4Q5.6 0-3 .6z", 2));

export const honey = item((pen) => {
  pen.folded(0xf0a020, "M-2.6-6.6C-6.4-3-4 .4 0 .4S6.4-3 2.6-6.6z", 1.8);
  pen.box(CREAM, -3.2, -8, 6.4, 1.9);
  pen.dot(CREAM, 0, -3, 1.6, 1.3);
});

export const honeycomb = item((pen) => {
  for (const [x, y] of [
    [0, -6],
    [-2.2, -2.3],
    [2.2, -2.3],
  ] as const) {
    pen.cut(GOLD, `M${x} ${y - 2.6}l2.2 1.3v2.6l-2.2 1.3-2.2-1.3v-2.6z`);
    pen.dot(0xc87818, x, y, 1.2);
  }
});

export const manure = (colour: Colour) =>
  item((pen) => {
    for (const tier of [0, 1, 2]) pen.oval(colour, tier * 0.3, -1.4 - tier * 2, 4.4 - tier * 1.4, 1.7);
  });

export const nightmareFuel = item((pen) => {
  pen.cut(SHADOW, "M0 .3C-7 0-4-5-3.4-7.4L-1.6-5.4Q-2-9 2-10 1-7 3.4-5.6C6-2 4 .3 0 .3z");
  pen.bothSides(() => pen.dot(0xf0587c, 1.3, -3, 0.7));
});

export const gunpowder = item((pen) => {
  pen.folded(RED, "M-3-7Q-5-3.4-3 .3H3Q5-3.4 3-7z", 1.6);
  pen.line(SOOT, 0.7, "M-3.6-5.2H3.6M-3.6-1.4H3.6M0-7q0-2 2.4-2");
  pen.puff(GOLD, 3, -9.2, 1.3, 1.3, 5);
});

export const blueprint = item((pen) => {
  pen.cut(0x3c68b8, "M-4.6-7.5L4.6-7 4.2 0-4.8-.5z");
  pen.line(SNOW, 0.4, `M-3-2V-4.4L-1.4-6 .2-4.4V-2z${ellipse(2.2, -3.4, 1)}`);
});
