import {
  BARK,
  BLUE,
  BRASS,
  CREAM,
  GOLD,
  INK,
  IRON,
  lighter,
  ORANGE,
  PLANK,
  PLUM,
  RED,
  SNOW,
  STEEL,
  TEAL,
  WATER,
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

export const cupboard: Art = (pen) => {
  pen.shadow(9);
  pen.outdoors(() => pen.folded(WOOD, "M-7.5 .8V-20Q0-26 7.5-20V.8z", 5));
  pen.bothSides(() => {
    pen.box(PLANK, 0.4, -18.5, 5.4, 16.5, 1);
    pen.dot(BRASS, 1.6, -10, 0.7);
  });
};

export const crate: Art = (pen) => {
  pen.shadow(8);
  pen.outdoors(() => pen.cut(lighter(PLANK, 0.15), "M-5-14.5H5L6.5-11h-13z"));
  pen.box(WOOD, -6.5, -11, 13, 12);
  pen.strip(PLANK, 1.5, "M-5.6-10.1H5.6V.1H-5.6zL5.6 .1");
};

export const scaledChest: Art = (pen) => {
  const body = "M-9-8H9L8 1H-8z";
  pen.shadow(10);
  pen.folded(0x3c7a50, body, 5);
  pen.inside(body, () => pen.line(0x9cd06c, 0.5, `M-9-5.5${"q1.5 3 3 0".repeat(6)}M-7.5-2.4${"q1.5 3 3 0".repeat(5)}`));
  for (const x of [-5, 0, 5]) pen.leaf(ORANGE, x, -11.5, 6, x / 10, 3);
  pen.outdoors(() => pen.cut(0x54a060, "M-9.6-7.5Q-9-14 0-14T9.6-7.5z"));
  pen.cut(ORANGE, "M0-10.4l2.2 3L0-4.4l-2.2-3z");
};

export const ornateChest: Art = (pen) => {
  pen.stained(PLUM, 0.55, () => chest(pen));
  pen.bothSides(() => pen.strip(GOLD, 1.2, "M4.6 .4L5-7Q5.2-10 4.4-12"));
  pen.oval(GOLD, 0, -6.4, 1.9);
};

export const iceBox: Art = (pen) => {
  pen.shadow(8);
  pen.strip(IRON, 1.6, "M-4.4-2V.4M4.4-2V.4");
  pen.outdoors(() => pen.folded(0xdcecf4, "M-6.5-1.4V-17q0-3 3-3h7q3 0 3 3V-1.4z", 4.6));
  pen.line(0x7c98b4, 0.6, "M-6.3-14H6.3");
  pen.strip(BRASS, 1, "M-4.6-17.8v2M-4.6-12v4");
  pen.line(BLUE, 0.9, "M.6-11.6v7.6M-2.7-9.7l6.6 3.8M-2.7-5.9l6.6-3.8");
};

export const saltBox: Art = (pen) => {
  pen.shadow(9);
  pen.cut(0x6c8ca4, "M-7-9L-6-17H6l1 8z");
  for (const x of [-4, 4, 0]) pen.at(x, -9, 1, x / 8 + 0.7, () => pen.box(SNOW, -2.8, -2.8, 5.6, 5.6, 0.2));
  pen.folded(0x86a8bc, "M-8-8.4H8L6.6 1H-6.6z", 4);
  pen.line(SNOW, 1, "M-5.6-3.6q1.4-2 2.8 0t2.8 0 2.8 0 2.8 0");
};

export const fishBin: Art = (pen) => {
  pen.shadow(11);
  pen.folded(STEEL, "M-10.5-8H10.5L9 0Q0 3-9 0z", 5);
  pen.oval(lighter(STEEL), 0, -8, 10.6, 3.6);
  pen.dot(WATER, 0, -8, 9.2, 2.6);
  pen.cut(ORANGE, "M-2-7.6Q-2-11 1-13.4L-1.4-17l4.4 1.6L7-17l-3 4Q4-10 3-7.6z");
  pen.line(IRON, 0.5, "M-9.4-2.4Q0 .6 9.4-2.4");
};

export const bookcase: Art = (pen) => {
  pen.shadow(9);
  pen.outdoors(() => pen.box(WOOD, -8, -23, 16, 24));
  for (const shelf of [0, 1, 2]) {
    const floor = -1 - shelf * 7;
    pen.paint(INK, `M-6.6 ${floor}v-6H6.6v6z`);
    for (const [place, cover] of [RED, CREAM, TEAL, BRASS, BLUE].entries()) {
      const height = 4 + ((place + shelf) % 3) * 0.8;
      pen.box(cover, ((place + 2 * shelf) % 5) * 2.5 - 6.2, floor - height, 2.2, height, 0.2);
    }
  }
};
