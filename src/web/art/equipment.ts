import { BARK, BRASS, type Colour, CREAM, GOLD, ORANGE, RED, SNOW, STEEL, STONE, STRAW, WOOD } from "./colour.js";
import { item } from "./items.js";
import type { Art } from "./pen.js";

/** A tool that lies aslant. `head` is drawn upright, about the top of the handle. */
const hafted = (head: Art) =>
  item((pen) =>
    pen.at(2, -6.4, 1, 0.8, () => {
      pen.strip(WOOD, 1.1, "M0-1V9");
      head(pen);
    }),
  );

export const axe = (metal: Colour) => hafted((pen) => pen.cut(metal, "M1.2-1H-1L-4-2.4Q-5.4 .4-4 3L-1 1.4H1.2z"));
export const pickaxe = (metal: Colour) => hafted((pen) => pen.cut(metal, "M-5 1.6Q0-4.4 5 1.6Q0-.6-5 1.6z"));
export const shovel = (metal: Colour) => hafted((pen) => pen.folded(metal, "M-2.2 2V-1Q-2-3 0-4Q2-3 2.2-1V2z"));
export const hammer = hafted((pen) => pen.box(STONE, -3.2, -1.8, 6.4, 3.6));
export const pitchfork = hafted((pen) => pen.strip(STEEL, 0.8, "M-2.2-3.6V0H2.2V-3.6M0 0V-4"));
export const spear = hafted((pen) => {
  pen.folded(STEEL, "M0-5L1.8-.6 0 1-1.8-.6z");
  pen.line(RED, 0.8, "M-.8 1.4H.8");
});
export const staff = (gem: Colour) => hafted((pen) => pen.folded(gem, "M0-3.6L2.2-1 0 1.6-2.2-1z"));
export const torch = hafted((pen) => {
  pen.leaf(ORANGE, 0, 0.6, 5.4, -0.5, 4);
  pen.cut(STRAW, "M-2-.4H2L1 3.4H-1z");
});
export const net = hafted((pen) => {
  pen.oval(WOOD, 0, -1, 3);
  pen.dot(SNOW, 0, -1, 2.2);
  pen.line(STONE, 0.3, "M-2-1.8H2M-2-.2H2M-.8-3v4M.8-3v4");
});

export const fishingRod = item((pen) => {
  pen.strip(WOOD, 0.9, "M-5 0Q-2-8 4-9");
  pen.line(CREAM, 0.3, "M4-9v5");
  pen.oval(RED, 4, -3, 1.3);
});

export const backpack = item((pen) => {
  pen.box(0x9c9858, -4.2, -8, 8.4, 8.4, 2);
  pen.cut(WOOD, "M-4.4-6Q-4-8.6 0-8.6T4.4-6V-4Q0-2.4-4.4-4z");
  pen.box(BRASS, -0.9, -4.2, 1.8, 2.2);
});

export const trap = item((pen) => {
  pen.cut(STRAW, "M-5 0Q-5-8 4-4.6z");
  pen.line(WOOD, 0.4, "M-3-1l-.6-3.4M-1-2l-.6-3.6M1.2-3L.8-5.4");
  pen.strip(BARK, 0.8, "M3.6-4.4L4.4 .3");
});

export const umbrella = (cloth: Colour) =>
  item((pen) => {
    pen.strip(BARK, 0.8, "M0-10V-1q0 1.6-2 .8");
    pen.folded(cloth, "M-5.6-5Q-5-9.6 0-9.6T5.6-5q-1.9-1.4-3.7 0-1.9-1.4-3.8 0-1.8-1.4-3.7 0z", 1.9);
  });

export const amulet = item((pen) => {
  pen.strip(GOLD, 0.6, "M0-3C-8-10 8-10 0-3");
  pen.oval(GOLD, 0, -2.4, 2.6);
  pen.dot(RED, 0, -2.4, 1.6);
});
