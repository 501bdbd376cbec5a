import { type Colour, CREAM, darker, INK, IRON, lighter, SOIL, SOOT, STONE, WOOD } from "./colour.js";
import { type Art, ellipse } from "./pen.js";

/** `vein` is what it is mined for. */
export const boulder =
  (rock: Colour, vein?: Colour): Art =>
  (pen) => {
    pen.shadow(11);
    pen.outdoors(() => {
      pen.folded(rock, "M-10 0L-8-9-2-15 5-13 10-4 9 .6Q0 2.6-10 0z", 2);
      pen.folded(lighter(rock, 0.1), "M3 2L4-3l5-1.6L12 0l-2 2z", 8);
    });
    if (vein !== undefined) pen.line(vein, 1.3, "M-7-4l3-3 3 1 3-5");
  };

export const spire =
  (rock: Colour): Art =>
  (pen) => {
    pen.shadow(9);
    pen.outdoors(() => pen.folded(rock, "M-8.5 0L-6-10-6.6-14-3-25 2-27 4-17 6.6-13 8.5 0Q0 3-8.5 0z", 1));
    pen.line(darker(rock), 0.5, "M-7-5l8 1M-6-13l10 1M-4-20l6 .6");
  };

export const pond =
  (water: Colour): Art =>
  (pen) => {
    pen.puff(0x7c6858, 0, 0, 19, 12, 11);
    pen.dot(water, 0, 0, 15.6, 9.2);
    pen.line(lighter(water, 0.5), 0.7, "M-9-2q2 2 4 0t4 0M1 3q2 2 4 0t4 0");
  };

export const burrow: Art = (pen) => {
  pen.puff(WOOD, 0, -1, 7, 3.8);
  pen.dot(INK, 0, -1.2, 4, 2);
};

export const grave: Art = (pen) => {
  pen.oval(SOIL, 0, 1, 6.4, 2.8);
  pen.outdoors(() => pen.folded(STONE, "M-4.6 0V-9a4.6 4.6 0 0 1 9.2 0V0z", 3));
  pen.line(IRON, 0.7, "M-2.4-9h4M-2.4-6.6h4M-2.4-4.2H0");
};

export const bones: Art = (pen) => {
  pen.shadow(6);
  for (const angle of [0.35, -0.35]) {
    pen.at(0, -2.4, 1, angle, () => {
      pen.strip(CREAM, 1.3, "M-5 0H5");
      pen.bothSides(() => pen.line(CREAM, 1.4, "M5.4-.7v1.4"));
    });
  }
};

export const hive =
  (comb: Colour): Art =>
  (pen) => {
    pen.shadow(8);
    pen.outdoors(() => {
      for (const [tier, half] of [6.4, 7.4, 6, 3.6].entries()) pen.oval(comb, 0, -2.4 - tier * 3.8, half, 3);
    });
    pen.dot(INK, 0, -5.4, 1.8);
  };

export const scorchMark: Art = (pen) => {
  pen.paint(SOOT, ellipse(0, 0, 9, 5), 0.3);
  pen.paint(SOOT, ellipse(1, 0.4, 5.4, 3), 0.3);
};

export const tilledSoil: Art = (pen) => {
  pen.puff(SOIL, 0, 0, 6, 3.4);
  pen.line(WOOD, 0.6, "M-3.4-.8q3.4-1.6 6.8 0M-3 1q3-1.4 6 0");
};

/** For a spawner or a marker, which nobody sees in the game. */
export const faintRing: Art = (pen) =>
  pen.paint(CREAM, `${ellipse(0, 0, 4, 2.8)}M-3 0a3 2 0 1 1 6 0a3 2 0 1 1-6 0z`, 0.3);
