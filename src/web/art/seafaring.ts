import {
  BARK,
  BLUE,
  BRASS,
  type Colour,
  CREAM,
  darker,
  ICE,
  IRON,
  mix,
  PLANK,
  RED,
  SOOT,
  STEEL,
  STRAW,
  WOOD,
} from "./colour.js";
import { type Art, ellipse } from "./pen.js";

export const mast: Art = (pen) => {
  pen.shadow(7);
  pen.strip(BARK, 1.8, "M0 0V-42");
  pen.cut(RED, "M.6-42l7 2-7 2z");
  pen.folded(CREAM, "M-9-35H9Q13-23 10-12Q0-15-10-12Q-6-23-9-35z", 4);
  pen.strip(WOOD, 1, "M-10.5-35h21");
};

export const wingedSail: Art = (pen) => {
  pen.shadow(7);
  pen.bothSides(() => {
    for (const angle of [2.3, 1.8, 1.3, 0.8]) pen.leaf(mix(ICE, BLUE, angle / 2.6), 0, -27, 18 - angle * 1.4, angle, 5);
  });
  pen.strip(0xc4b8a8, 1.8, "M0 0V-42");
  pen.oval(BRASS, 0, -27, 2);
};

/** A deck, four world units in radius, that lies flat under whatever stands on it. */
export const boat =
  (deck: Colour): Art =>
  (pen) => {
    const boards = ellipse(0, 0, 37, 26);
    pen.oval(darker(deck, 0.5), 0, 2, 40, 29);
    pen.oval(darker(deck, 0.2), 0, 0, 40, 28.6);
    pen.cut(deck, boards);
    pen.inside(boards, () => {
      pen.line(darker(deck, 0.3), 0.7, `M-40-19.5${"h80m-80 6.5".repeat(7)}`);
      pen.line(darker(deck, 0.3), 0.6, "M-8-19.5v6.5M14-13v6.5M-20-6.5V0M6 0v6.5M-12 6.5V13M16 13v6.5");
    });
    pen.line(CREAM, 2.4, ellipse(27, 19, 4.6, 4.2));
    pen.line(RED, 2.4, "M22.4 18.4v1.2M31.6 18.4v1.2M26.4 14.8h1.2M26.4 23.2h1.2");
  };

export const piling: Art = (pen) => {
  pen.shadow(5);
  for (const [x, height] of [
    [1.8, 14],
    [-2.2, 9],
  ] as const) {
    pen.folded(0x7c6858, `M${x - 2.4} 0v${-height}h4.8V0q-2.4 1.6-4.8 0z`, x + 0.8);
    pen.outdoors(() => pen.oval(0xc4b8a8, x, -height, 2.4, 1.2));
  }
  pen.strip(CREAM, 0.9, "M-4.6-4Q0-2.4 4.2-4.6M-4.6-5.6Q0-4 4.2-6.2");
};

export const pirateFlag: Art = (pen) => {
  pen.shadow(4);
  pen.strip(WOOD, 1.5, "M0 0V-29");
  pen.cut(SOOT, "M.6-28Q8-30 16-27l-3 5 3 6Q8-19 .6-16z");
  pen.line(CREAM, 0.8, "M4-19.6l6.6-2M4-21.6l6.6 2");
  pen.dot(CREAM, 7.2, -24.4, 2.6, 2.3);
  for (const x of [6.2, 8.2]) pen.dot(SOOT, x, -24.4, 0.6);
};

export const cannon: Art = (pen) => {
  pen.shadow(9);
  pen.at(0, -8, 1, -0.35, () => {
    pen.cut(IRON, "M-6-4L10-2.4V2.4L-6 4A4 4 0 0 1-6-4z");
    pen.box(BRASS, 8.6, -3.2, 2.2, 6.4);
  });
  pen.oval(BARK, -2, -3.6, 4.4);
  pen.dot(PLANK, -2, -3.6, 3.2);
  pen.line(BARK, 0.7, "M-5.4-3.6h6.8M-2-7v6.8");
};

export const anchor: Art = (pen) => {
  pen.shadow(8);
  pen.strip(STEEL, 2, "M0-15V-1M-4.4-12.4h8.8M-7.4-6Q-6-.6 0-.6T7.4-6");
  pen.bothSides(() => pen.cut(STEEL, "M8.4-9.4L4.6-5.6 9.4-4z"));
  pen.strip(STEEL, 1.2, ellipse(0, -17.4, 2.2));
  pen.line(STRAW, 0.9, "M1-18Q8-17 2-10T1-4");
};

export const helm: Art = (pen) => {
  pen.shadow(6);
  pen.folded(BARK, "M-4 .8L-1.6-13H1.6L4 .8z");
  pen.strip(PLANK, 1.2, "M0-22.4V-3.6M-9.4-13H9.4M-6.6-19.6L6.6-6.4M6.6-19.6L-6.6-6.4");
  pen.strip(WOOD, 1.8, ellipse(0, -13, 6.2));
  pen.oval(BRASS, 0, -13, 2);
};
