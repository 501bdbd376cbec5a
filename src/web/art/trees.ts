import { scatter } from "../../render/scatter.js";
import { BARK, type Colour, CREAM, darker, INK, LEAF, lighter, mix, PINE, PLANK, SOOT, WOOD } from "./colour.js";
import type { Art, Pen } from "./pen.js";

const TRUNK = "M-4.5 .6Q-2.2-1-2-7L-1.2-30h2.4L2-7Q2.2-1 4.5 .6Q0 2-4.5 .6z";

function branches(pen: Pen, colour: Colour): void {
  pen.strip(colour, 1.7, "M0-17Q-7-19-10-29M0-23Q7-25 9-35M0-28Q-1-36 1-45");
  pen.strip(colour, 0.9, "M-8-24l-6-2M-10-29l1-6M7-29l6-2M9-35l-2-5M0-35l-5-6M0-38l4-4");
}

/** Every kind of tree shows the same axe cut once it has given its log, and burns down to the same black spar. */
const tree =
  (alive: Art): Art =>
  (pen) => {
    if (pen.condition !== "burnt") {
      alive(pen);
      if (pen.condition !== "picked") return;
      pen.cut(CREAM, "M2.4-7L-1-4.4 2.8-2z");
      for (const x of [3.5, 6, 8]) pen.leaf(PLANK, x, 3 - x / 4, 2.6, x);
      return;
    }
    pen.shadow(9);
    pen.puff(CREAM, 0, 0, 7, 2.4);
    pen.strip(SOOT, 1.3, "M0-13l-7 1-3 3M0-18l7 0 3 3M0-24l-6-1-2 2M0-29l5-1 1 1M0-34l-3-1");
    pen.cut(BARK, "M-4 .6Q-2.2-1-2-7L-.8-40l1 3 1-5L2-7Q2.2-1 4 .6Q0 2-4 .6z");
  };

/** One skirt of needles, its hem cut in points. */
function bough(top: number, bottom: number, half: number, points: number): string {
  let outline = `M0 ${top}Q${half * 0.35} ${bottom - (bottom - top) * 0.35} ${half} ${bottom - 1.5}`;
  for (let point = 1; point <= points; point++) {
    const x = half - (2 * half * point) / points;
    const sag = 3 * (1 - (x / half) ** 2) - 1.5;
    outline += `Q${x + half / points} ${bottom + sag - 3} ${x} ${bottom + sag}`;
  }
  return `${outline}Q${-half * 0.35} ${bottom - (bottom - top) * 0.35} 0 ${top}z`;
}

export const conifer = (needles = PINE, girth = 1) =>
  tree((pen) => {
    pen.shadow(13 * girth);
    pen.folded(BARK, TRUNK);
    pen.outdoors(() => {
      for (let tier = pen.condition === "picked" ? 1 : 0; tier < 4; tier++) {
        const outline = bough(-29 - tier * 8.3, -8.5 - tier * 10.2, (16 - tier * 3) * girth, 6 - tier);
        pen.folded(mix(needles, 0x8fbf6a, tier * 0.09), outline, 0.6);
      }
    });
  });

function crown(pen: Pen, leaves: Colour): void {
  pen.puff(darker(leaves, 0.3), 1, -33, 16, 13, 12);
  pen.puff(darker(leaves, 0.12), 8, -30, 9.5, 7.5);
  pen.puff(leaves, -8, -31, 10, 8);
  pen.puff(lighter(leaves, 0.14), -1, -42, 11.5, 9, 10);
  for (let fleck = 0; fleck < 11; fleck++) {
    const [x, y] = [scatter(fleck, 3) * 22 - 12, -27 - scatter(fleck, 4) * 18];
    pen.at(x, y, 1, fleck, () => pen.dot(lighter(leaves, 0.45), 0, 0, 1, 0.5));
  }
}

export const birch = tree((pen) => {
  pen.shadow(pen.season === "winter" ? 7 : 13);
  branches(pen, 0xd9cdb8);
  pen.folded(CREAM, TRUNK, 0.6);
  pen.line(INK, 0.6, "M-1.8-5h1.6M.4-9h1.3M-1.5-13h1.7M.3-17h1M-1.2-21h1");
  if (pen.season !== "winter") crown(pen, { autumn: 0xe8862e, spring: 0x8cc257, summer: 0x66a344 }[pen.season]);
});

export const broadleaf = (leaves: Colour) =>
  tree((pen) => {
    pen.shadow(13);
    branches(pen, BARK);
    pen.folded(BARK, TRUNK);
    pen.outdoors(() => crown(pen, leaves));
  });

export const bareTree = (bark: Colour, leaves?: Colour) =>
  tree((pen) => {
    pen.shadow(8);
    branches(pen, bark);
    pen.folded(bark, TRUNK);
    if (leaves === undefined) return;
    pen.outdoors(() => {
      pen.puff(leaves, -11, -30, 6, 4, 7);
      pen.puff(darker(leaves, 0.12), 10, -35, 6, 4, 7);
      pen.puff(lighter(leaves, 0.1), 0, -45, 7, 4.5, 7);
    });
  });

export const palm = tree((pen) => {
  pen.shadow(11);
  pen.cut(WOOD, "M-3.4 1Q-3-22 1-38h3Q1-20 3.4 1z");
  pen.line(BARK, 0.5, "M-3-5h5.4M-2.6-11h4.6M-2-17h4M-1.3-23h3.6M-.4-29h3.2");
  for (const angle of [-2.1, 2.1, -1.4, 1.4, -0.7, 0.7, 0]) {
    pen.leaf(darker(LEAF, Math.abs(angle) * 0.13), 2.5, -38, 17, angle, 6);
  }
});

export const stump: Art = (pen) => {
  pen.shadow(7);
  pen.folded(BARK, "M-6.5 .6Q-4-1-4-6h8Q4-1 6.5 .6Q0 3-6.5 .6z", 1);
  pen.outdoors(() => pen.oval(PLANK, 0, -6, 4, 1.9));
  pen.line(WOOD, 0.35, "M-2.3-6a2.3 1 0 1 1 2.3 1M-.6-6h1");
};
