import { scatter } from "../../render/scatter.js";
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
  mix,
  PINE,
  PINK,
  PLANK,
  RED,
  SOIL,
  STRAW,
  TEAL,
  WOOD,
} from "./colour.js";
import { type Art, ellipse, type Pen } from "./pen.js";

/** Blades fanning out from the ground. Withered ones flop over and picked ones are stubble. */
function blades(pen: Pen, colour: Colour, height: number): void {
  const tall = pen.condition === "picked" || pen.condition === "burnt" ? height * 0.28 : height;
  for (const [index, side] of [-1, 1, -0.7, 0.7, -0.4, 0.42, -0.15, 0.12].entries()) {
    const reach = tall * (1 - 0.32 * Math.abs(side) - 0.12 * scatter(index));
    const [root, tip] = [side * 2.6, side * (2.6 + tall * 0.4)];
    const shade = mix(darker(colour, 0.3), lighter(colour, 0.15), index / 7);
    if (pen.condition === "withered") {
      pen.strip(shade, 0.9, `M${root} 0Q${root * 1.6} ${-reach} ${tip + Math.sign(side) * 3} ${-reach * 0.2}`);
    } else {
      pen.cut(
        shade,
        `M${root - 1.2} .5Q${root - 1.2} ${-reach * 0.6} ${tip} ${-reach}Q${root + 1} ${-reach * 0.5} ${root + 1.2} .5z`,
      );
    }
  }
}

export const grass: Art = (pen) => {
  pen.shadow(6);
  blades(pen, STRAW, 17);
};

export const reeds: Art = (pen) => {
  pen.shadow(6);
  blades(pen, 0x5f8f58, 17);
  if (pen.condition !== "whole") return;
  pen.strip(LEAF, 0.5, "M-1 0L-3-17M1 0L3.5-19");
  pen.strip(BARK, 1.8, "M-2.8-15l-.4-3.5M3.2-17l.4-3.5");
};

export const sapling: Art = (pen) => {
  pen.shadow(4.5);
  if (pen.condition === "picked") return pen.strip(WOOD, 1.2, "M0 0v-5M0-2l2-2");
  if (pen.condition === "withered") return pen.strip(BARK, 1, "M0 0Q-1-13 4-12t3 5M0-5Q-5-10-6-4M0-8q-3-4-4-2");
  pen.strip(BARK, 1.1, "M0 0Q-1-9 .5-17M-.3-5Q-4-7-5.5-12M-.3-8Q4-9 5-14");
  pen.leaf(LEAF, 0.5, -16, 5, 0.2);
  pen.leaf(lighter(LEAF), -5.3, -11, 4.5, -0.6);
  pen.leaf(lighter(LEAF, 0.12), 4.8, -13, 4.5, 0.6);
  pen.leaf(LEAF, 0, -12, 3.6, -0.9);
};

export const bush =
  (leaves: Colour, fruit: Colour): Art =>
  (pen) => {
    pen.shadow(9.5);
    if (pen.condition === "withered") {
      pen.strip(BARK, 1, "M0 0Q-2-9-8-8l-1 3M0 0Q1-12-3-12M0 0Q3-11 7-9l2 4M0 0Q5-5 6-3");
      for (const x of [-8.5, -3, 3, 8.5]) pen.leaf(STRAW, x, -11 + Math.abs(x) / 2, 4, 3.1 - x / 20);
      return;
    }
    pen.outdoors(() => {
      pen.puff(darker(leaves), 0, -8.5, 8.5, 7.5);
      pen.puff(darker(leaves, 0.08), 4.5, -4, 5.5, 4.5, 7);
      pen.puff(leaves, -4, -4.5, 6, 5, 7);
    });
    if (pen.condition !== "whole") return;
    for (let berry = 0; berry < 8; berry++) {
      const reach = 2.6 * Math.sqrt(berry + 0.3);
      pen.oval(fruit, Math.cos(berry * 2.4) * reach, -7.2 + Math.sin(berry * 2.4) * reach * 0.75, 1.25);
    }
  };

export const flower =
  (petals: Colour): Art =>
  (pen) => {
    pen.shadow(3);
    pen.strip(darker(LEAF), 0.6, "M0 0Q-1-3 0-7");
    pen.leaf(LEAF, 0, 0, 4.5, 0.9);
    pen.leaf(LEAF, 0, 0, 4, -1);
    if (pen.condition === "picked") return;
    for (let petal = 0; petal < 5; petal++) {
      pen.oval(petals, Math.sin(petal * 1.257) * 1.9, -7.5 - Math.cos(petal * 1.257) * 1.9, 1.45);
    }
    pen.oval(BRASS, 0, -7.5, 1.1);
  };

export const mushroom =
  (cap: Colour): Art =>
  (pen) => {
    pen.shadow(3.6);
    pen.folded(CREAM, "M-1.7 .4Q-1-2-1.1-5h2.2Q1-2 1.7 .4Q0 1-1.7 .4z", 0.3);
    if (pen.condition === "picked") return;
    pen.cut(cap, "M-4.6-4.4Q-4-9.4 0-9.4T4.6-4.4Q0-3-4.6-4.4z");
    pen.dot(CREAM, -2, -6.3, 0.8, 0.65);
    pen.dot(CREAM, 0.6, -7.8, 0.7, 0.5);
    pen.dot(CREAM, 2.3, -5.6, 0.6);
  };

export const fern =
  (colour: Colour): Art =>
  (pen) => {
    pen.shadow(5.5);
    const length = pen.condition === "whole" ? 9.5 : 6;
    for (const angle of [-1.25, 1.25, -0.65, 0.65, 0]) {
      pen.leaf(darker(colour, Math.abs(angle) * 0.2), 0, 0, length, angle);
    }
  };

export const crop =
  (fruit: Colour): Art =>
  (pen) => {
    pen.oval(BARK, 0, 0, 5.5, 2.2);
    if (pen.condition === "picked") return;
    pen.at(0, -2, 0.8, 0, () => fern(LEAF)(pen));
    pen.oval(fruit, 0, -1.4, 2.3, 1.9);
  };

export const cactus: Art = (pen) => {
  pen.shadow(6);
  pen.strip(0x4a8a62, 3, "M0-5h-4.5v-5M0-7h4.5v-5");
  pen.folded(0x5aa070, "M-2.8 .5V-13a2.8 3 0 0 1 5.6 0V.5z", 0.6);
  pen.line(CREAM, 0.3, "M-1-3l-1-1M1-6l1-1M-1-9l-1-1M1-12l1-1");
  if (pen.condition === "whole") pen.puff(PINK, 0, -16, 1.9, 1.5, 5);
};

export const thorns: Art = (pen) => {
  pen.shadow(6);
  pen.strip(0x5b4658, 1.1, "M0 0Q-8-4-5-10t3 2M0 0Q7-4 6-10t-4 1M0 0Q-2-9 1-14");
  pen.line(0x5b4658, 0.6, "M-5-4l-2 .5M-5.5-8l-2-1M5-4l2 .5M6-8l2-1M-.6-9l2-.5M0-12l-2-1");
};

/** A farm's plant, with its `produce` lying before it. */
export const farmPlant =
  (produce: Art): Art =>
  (pen) => {
    pen.oval(SOIL, 0, 0, 6, 2.6);
    if (pen.condition === "picked") return;
    pen.at(0, -4, 0.85, 0, () => fern(LEAF)(pen));
    if (pen.condition === "whole") pen.at(0, 1, 1.15, 0, () => produce(pen));
  };

export const succulent: Art = (pen) => {
  for (const angle of [-1.4, 1.4, -0.9, 0.9, -0.35, 0.35]) {
    pen.leaf(mix(0x9cdcb8, TEAL, Math.abs(angle) / 1.6), 0, 0, 7, angle, 4.4);
  }
  pen.leaf(PINK, 0, 0, 4, 0, 3);
};

export const kelp: Art = (pen) => {
  pen.line(ICE, 0.5, ellipse(0, 0, 6, 2.2));
  pen.strip(0x6c7c38, 1.6, "M0-2Q-5-5-3-8T-6-13M0-2Q2-6 0-9T2-15M0-2Q6-3 5-7T8-10");
  pen.oval(0x9c9848, 0, -1.6, 2.6, 2.2);
};

export const tumbleweed: Art = (pen) => {
  pen.shadow(5);
  for (const angle of [0, 0.8, 1.6, 2.4]) pen.at(0, -5, 1, angle, () => pen.strip(PLANK, 0.6, ellipse(0, 0, 5.4, 3)));
};

export const eyePlant: Art = (pen) => {
  fern(0x7c9a3c)(pen);
  pen.oval(CREAM, 0, -8, 3);
  pen.dot(RED, 0, -8, 1.6);
  pen.dot(INK, 0, -8, 0.7);
};

export const seedling: Art = (pen) => {
  pen.oval(SOIL, 0, 0, 3.6, 1.5);
  pen.strip(BARK, 0.8, "M0 0v-3");
  pen.folded(PINE, "M0-10l2.6 4H1.4l2.4 3.6H-3.8L-1.4-6H-2.6z");
};
