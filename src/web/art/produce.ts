import { BARK, BRASS, type Colour, CREAM, darker, GOLD, INK, LEAF, ORANGE, PINK, RED, SNOW } from "./colour.js";
import { fruit, item, root } from "./items.js";
import type { Art } from "./pen.js";

const corn = item((pen) =>
  pen.at(-2.6, 0, 1, 0.6, () => {
    pen.oval(GOLD, 0, -5.4, 2.1, 4.8);
    pen.line(BRASS, 0.3, "M-.7-9.6v7M.7-9.6v7M-1.8-7.6h3.6M-2-6h4M-2-4.4h4");
    pen.bothSides(() => pen.leaf(LEAF, 0, 0, 6.4, 0.45, 2.2));
  }),
);

const potato = item((pen) => {
  pen.cut(0xc8a068, "M-4.8-2Q-5-6-1-6T4.8-3.6Q5 0 0 .2T-4.8-2z");
  for (const x of [-2.4, 0.2, 2.4]) pen.dot(BARK, x, -3 + Math.sin(x * 2), 0.4);
});

const tomato = item((pen) => {
  pen.oval(0xe8402c, 0, -3.2, 4, 3.5);
  for (const angle of [-1.9, -1, 1, 1.9, 3.1]) pen.leaf(LEAF, 0, -6, 2.6, angle, 1.2);
});

const bulb = (skin: Colour, shoot: Colour) =>
  item((pen) => {
    for (const angle of [-0.3, 0.3]) pen.leaf(shoot, 0, -5.6, 4, angle, 1.2);
    pen.cut(skin, "M0-7.4C1-5 4.2-5 4.2-2.4T0 .3-4.2-2.4-1-5 0-7.4z");
    pen.line(darker(skin), 0.3, "M0-6Q-3-3-1 0M0-6Q3-3 1 0");
  });

const pepper = item((pen) => {
  pen.cut(RED, "M1-7Q5-7 3.6-3.4T-5.4-.6Q0-2 1-7z");
  pen.strip(LEAF, 1, "M1.2-6.8l2.6.8M2.6-6.6Q3-9 1.4-9");
});

const eggplant = item((pen) => {
  pen.cut(0x68388c, "M1.4-7.4L4-5.6Q2 1-2.6 .2T-2.6-4.6Q0-5 1.4-7.4z");
  pen.puff(LEAF, 2.8, -6.8, 2, 1.5, 4);
  pen.line(PINK, 0.4, "M-3.2-2q0-1.4 1.6-1.6");
});

const asparagus = item((pen) => {
  for (const x of [-2, 2, 0]) {
    pen.strip(0x8cc257, 1.4, `M${x * 0.7} -.4L${x} -6`);
    pen.leaf(darker(LEAF, 0.15), x, -5, 4.4, x / 12, 2.2);
  }
  pen.strip(CREAM, 0.7, "M-2.2-2.4H2.2");
});

const watermelon = item((pen) => {
  pen.cut(LEAF, "M-5.6-5.4a5.6 5.6 0 0 0 11.2 0z");
  pen.paint(0xf0587c, "M-4.4-5.4a4.4 4.4 0 0 0 8.8 0z");
  for (const x of [-2, 0, 2]) pen.dot(INK, x, -2.8 - Math.abs(x) / 2, 0.35, 0.5);
});

const spiky = (skin: Colour, spikes: Colour) =>
  item((pen) => {
    for (const angle of [-1.6, -1, -0.35, 0.35, 1, 1.6]) pen.leaf(spikes, 0, -3.4, 5.8, angle, 2.8);
    pen.oval(skin, 0, -3.4, 3.6);
    pen.line(spikes, 0.5, "M-2-3.6l.7-1.2.7 1.2M.6-2l.7-1.2L2-2");
  });

const pomegranate = item((pen) => {
  pen.cut(0x9c2848, "M-1-6l-1-2.6L0-7.6l2-1L1-6z");
  pen.oval(0x9c2848, 0, -3.2, 3.7);
  pen.dot(CREAM, 0.6, -3, 2);
  for (const x of [-0.4, 0.6, 1.6]) pen.dot(RED, x, -3 + Math.cos(x * 3) * 0.8, 0.6);
});

export const banana = item((pen) => {
  pen.cut(GOLD, "M3-8Q7 2-5.4-1Q2-2 2-7.6z");
  pen.dot(BARK, 2.5, -8, 0.7);
});

/** What a farm grows, by prefab. */
export const PRODUCE: ReadonlyMap<string, Art> = new Map(
  Object.entries({
    asparagus,
    carrot: root(ORANGE),
    corn,
    dragonfruit: spiky(0xe84890, 0x8cc257),
    durian: spiky(0x9ca844, 0x5c6c30),
    eggplant,
    garlic: bulb(SNOW, CREAM),
    onion: bulb(0xc8783c, LEAF),
    pepper,
    pomegranate,
    potato,
    pumpkin: fruit(ORANGE),
    tomato,
    watermelon,
  }),
);
