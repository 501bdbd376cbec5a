// Each piece is drawn once, and serves on the ground, in a pocket and on the figure.
import {
  BARK,
  BLUE,
  BRASS,
  type Colour,
  CREAM,
  darker,
  GOLD,
  ICE,
  INK,
  IRON,
  LEAF,
  lighter,
  ORANGE,
  PINK,
  PLUM,
  RED,
  SNOW,
  SOOT,
  STEEL,
  STONE,
  STRAW,
  TEAL,
  WOOD,
} from "./colour.js";
import { item } from "./items.js";
import type { Art, Pen } from "./pen.js";

const LAMPLIGHT = 0xffe9a0;
const OILSKIN = 0xf2c53c;

// Hats rest on (0, 0), and face right.

const dome = (pen: Pen, colour: Colour, height = 5.4) =>
  pen.folded(colour, `M-5.4 0Q-5.6 ${-height} 0 ${-height}T5.4 0Q0 1-5.4 0z`, 2.4);

const brimmed =
  (felt: Colour, band: Colour, brim = 8.4): Art =>
  (pen) => {
    pen.oval(felt, 0, -0.4, brim, 1.9);
    pen.folded(felt, "M-4.2-1Q-4.2-6 0-6T4.2-1Q0 .2-4.2-1z", 1.8);
    pen.line(band, 1, "M-3.8-1.7Q0-.6 3.8-1.7");
  };

const helmet =
  (shell: Colour, trim: Colour): Art =>
  (pen) => {
    dome(pen, shell);
    pen.strip(trim, 1.1, "M-5.2-.2Q0 .8 5.2-.2M0-5.2V0");
  };

const horned =
  (cap: Art): Art =>
  (pen) => {
    pen.bothSides(() => pen.cut(CREAM, "M4-3.6Q7.4-3.6 7.4-8Q10.4-1.6 4.6-1z"));
    cap(pen);
  };

const funcap =
  (colour: Colour): Art =>
  (pen) => {
    pen.folded(colour, "M-8 0Q-7-7 0-7T8 0Q0 1.6-8 0z", 3);
    for (const x of [-4.4, 0, 4.2]) pen.dot(CREAM, x, -4.6 + Math.abs(x) / 2, 1.2, 0.9);
  };

const goggles =
  (cloth: Colour, glass: Colour): Art =>
  (pen) => {
    dome(pen, cloth, 4.6);
    for (const x of [-0.6, 3.2]) {
      pen.oval(IRON, x, -0.8, 1.9);
      pen.dot(glass, x, -0.8, 1.2);
    }
  };

const HATS: Readonly<Record<string, Art>> = {
  earmuffshat(pen) {
    pen.strip(WOOD, 0.9, "M-4.6 1Q-5-3.6 0-3.6T5.2 1");
    pen.puff(SNOW, -4, 2.4, 2.4);
    pen.puff(SNOW, 5.8, 2.2, 1.7, 2.2);
  },
  winterhat(pen) {
    pen.puff(SNOW, -0.6, -7, 2);
    dome(pen, TEAL, 6);
    pen.line(CREAM, 0.6, "M-4.4-3.2l1.5-1 1.5 1 1.5-1 1.5 1 1.5-1 1.3 1");
    pen.box(CREAM, -5.9, -1.6, 11.8, 2.4, 1.1);
  },
  beefalohat: horned((pen) => pen.puff(BARK, 0, -2.4, 6.4, 3.8)),
  walrushat(pen) {
    pen.puff(RED, -0.6, -5.4, 1.4);
    pen.oval(LEAF, -0.6, -2.4, 7, 2.6);
    pen.line(STRAW, 0.4, "M-6-2.4H5M-3-4.4V-.4M2-4.4V-.4");
    pen.box(RED, -5, -0.9, 10, 1.6);
  },
  catcoonhat(pen) {
    pen.leaf(WOOD, -4.6, -1, 7, -2.6, 3.4);
    pen.bothSides(() => pen.cut(BARK, "M1.6-4.4L4.4-7.4 4.8-2.6z"));
    dome(pen, WOOD, 4.8);
  },
  strawhat: brimmed(STRAW, RED),
  tophat(pen) {
    pen.oval(SOOT, 0, -0.4, 6.6, 1.6);
    pen.folded(SOOT, "M-4.4-9H4.4L3.8-.8Q0 .2-3.8-.8z", 1.8);
    pen.line(RED, 1.2, "M-3.4-2Q0-1.1 3.4-2");
  },
  rainhat: brimmed(OILSKIN, darker(OILSKIN), 7.4),
  eyebrellahat(pen) {
    pen.strip(BARK, 0.9, "M0 0V-5M-4.4 0Q0-3 4.4 0");
    pen.folded(SNOW, "M-9-4Q-8-10.6 0-10.6T9-4q-3-2-6 0-3-2-6 0-3-2-6 0z", 4);
    pen.dot(BLUE, 0.6, -7.8, 2.2, 2);
    pen.dot(INK, 0.6, -7.8, 1);
  },
  deserthat: goggles(0xd8b484, ORANGE),
  molehat: goggles(BARK, RED),
  icehat(pen) {
    pen.box(ICE, -4.2, -8, 8.4, 8, 1.2);
    pen.line(SNOW, 0.7, "M-2.6-6.2h2.4M-2.6-6.2v2.4");
  },
  watermelonhat(pen) {
    dome(pen, LEAF);
    pen.line(darker(LEAF, 0.45), 0.7, "M-3-4.2Q-3.8-2-3.4 0M0-5V.2M3-4.2Q3.8-2 3.4 0");
    pen.strip(PINK, 1, "M-5.2 .2Q0 1.2 5.2 .2");
  },
  red_mushroomhat: funcap(RED),
  green_mushroomhat: funcap(LEAF),
  blue_mushroomhat: funcap(BLUE),
  minerhat(pen) {
    helmet(BRASS, darker(BRASS))(pen);
    pen.oval(IRON, 3.8, -3, 2);
    pen.dot(LAMPLIGHT, 4.1, -3, 1.3);
  },
  footballhat: helmet(0xd88c84, BARK),
  wathgrithrhat: horned(helmet(STEEL, GOLD)),
  cookiecutterhat: helmet(0xc8c0d0, PLUM),
};

// What is worn on the body has its hem on (0, 0).

const vest =
  (cloth: Colour, trim: Colour): Art =>
  (pen) => {
    pen.folded(cloth, "M-3.4-9.2L.6-7.4 3.4-9.2Q5.8-5 6-.4Q0 1.4-6-.4Q-5.8-5-3.4-9.2z", 2.4);
    pen.line(trim, 0.8, "M.6-7V.2M-5.4-1Q0 .6 5.4-1");
  };

const quilted =
  (cloth: Colour, fur: Colour): Art =>
  (pen) => {
    for (const row of [0, 1, 2]) pen.oval(cloth, 0, -1.6 - row * 2.6, 6.5 - row * 0.8, 2.2);
    pen.line(darker(cloth, 0.4), 0.5, "M.8-8V.2");
    pen.puff(fur, 0, -8.8, 4.8, 1.5);
  };

const amulet =
  (gem: Colour): Art =>
  (pen) => {
    pen.strip(GOLD, 0.6, "M-2.8-9Q-2-5 .8-4.6Q3-5.4 3-9");
    pen.oval(GOLD, 0.8, -3.8, 2.3);
    pen.dot(gem, 0.8, -3.8, 1.5);
  };

const CLOTHES: Readonly<Record<string, Art>> = {
  sweatervest: vest(0x8c4a5c, STRAW),
  trunkvest_summer: vest(0xc89860, CREAM),
  trunkvest_winter: quilted(0x7ca4d0, SNOW),
  beargervest: quilted(IRON, CREAM),
  raincoat: vest(OILSKIN, darker(OILSKIN, 0.4)),
  reflectivevest: vest(ORANGE, SNOW),
  hawaiianshirt(pen) {
    vest(TEAL, CREAM)(pen);
    for (const x of [-3.4, -1.6, 3.2]) pen.puff(PINK, x, -3 - Math.abs(x + 3.4) * 0.4, 1.1, 1.1, 5);
  },
  carnival_vest_a: vest(RED, LEAF),
  carnival_vest_b: vest(LEAF, RED),
  blueamulet: amulet(BLUE),
  yellowamulet: amulet(LAMPLIGHT),
};

// What is held has its grip on (0, 0).

const canopy =
  (cloth: Colour): Art =>
  (pen) =>
    pen.at(0, 0, 1, -0.16, () => {
      pen.strip(BARK, 0.8, "M0 2V-27");
      pen.folded(cloth, "M-12-19Q-10-26.4 0-26.4T12-19q-4-2.4-8 0-4-2.4-8 0-4-2.4-8 0z", 4);
    });

const lantern =
  (glass: Colour): Art =>
  (pen) => {
    pen.strip(IRON, 0.6, "M-2-7q2-4.4 4 0");
    pen.box(glass, -2.6, -6.6, 5.2, 6, 1.6);
    for (const y of [-7.4, -1.2]) pen.box(IRON, -3, y, 6, 1.5);
  };

const IN_HAND: Readonly<Record<string, Art>> = {
  torch: (pen) =>
    pen.at(0, 0, 1, 0.22, () => {
      pen.strip(WOOD, 1.1, "M0 2.4V-6");
      pen.leaf(ORANGE, 0, -6.4, 8, -0.2, 5.4);
      pen.leaf(LAMPLIGHT, 0, -6.4, 4.6, -0.2, 3);
      pen.cut(STRAW, "M-1.9-7.4H1.9L1-4H-1z");
    }),
  lantern: (pen) => pen.at(0.6, 7.4, 0.85, 0, () => lantern(LAMPLIGHT)(pen)),
  umbrella: canopy(PLUM),
  grass_umbrella: canopy(PINK),
};

const stone =
  (colour: Colour, mark: Art): Art =>
  (pen) => {
    pen.folded(colour, "M-5-2Q-5-7 0-7T5-2.4Q4.6 .4 0 .4T-5-2z", 2.4);
    mark(pen);
  };

const waves = (colour: Colour, places: readonly number[]) => (pen: Pen) => {
  for (const x of places) pen.line(colour, 0.7, `M${x}-1.5q-1-1 0-1.9t0-1.8`);
};

/** By range, from frozen to hot. Each differs in its mark as well as in its colour. */
const STONES: readonly Art[] = [
  stone(SNOW, (pen) => pen.line(BLUE, 0.6, "M0-5.8V-1M-2.1-4.6L2.1-2.2M2.1-4.6L-2.1-2.2")),
  stone(0x7fb2e0, (pen) => pen.line(SNOW, 0.7, "M-2-4.2L0-2.4 2-4.2")),
  stone(STONE, (pen) => pen.line(darker(STONE, 0.45), 0.7, "M-2-3.2H2")),
  stone(0xf0c454, waves(0xb85c24, [0])),
  stone(0xf0602c, waves(lighter(GOLD, 0.5), [-2, 0, 2])),
];

const lying = (pieces: Readonly<Record<string, Art>>, lift: number, scale: number) =>
  Object.entries(pieces).map(
    ([prefab, art]) => [prefab, item((pen) => pen.at(0, -lift, scale, 0, () => art(pen)))] as const,
  );

const lightBulb = item((pen) => {
  pen.oval(0xf4f8d8, 0, -4.2, 3.2);
  pen.dot(SNOW, -0.9, -5, 1.1);
  for (const angle of [-1.1, 0, 1.1]) pen.leaf(LEAF, 0, -0.2, 3.4 + Math.abs(angle) * 0.6, angle, 1.6);
});

export const LOOSE_STONES: readonly Art[] = STONES.map((art) => item(art));
export const DARK_LANTERN: Art = item(lantern(0x8c94a4));

/** Gear, and what feeds a lantern, as it lies on the ground or in a pocket. */
export const LOOSE_GEAR: ReadonlyMap<string, Art> = new Map([
  ...lying(HATS, 1.6, 0.8),
  ...lying(CLOTHES, 0.4, 0.85),
  ["lantern", item(lantern(LAMPLIGHT))],
  ["lightbulb", lightBulb],
  ["heatrock", LOOSE_STONES[2] as Art],
]);

/** What shows on a figure: a prefab for each slot, and the range of the stone at its belt. */
export interface Attire {
  readonly head: string | undefined;
  readonly body: string | undefined;
  readonly hands: string | undefined;
  readonly stone: number | undefined;
}

const PLAIN = { hat: brimmed(WOOD, BARK, 7), vest: vest(WOOD, CREAM) };

const pieceOf = (pieces: Readonly<Record<string, Art>>, prefab: string) =>
  Object.hasOwn(pieces, prefab) ? pieces[prefab] : undefined;

/** `figure`, which is a wanderer, in its gear. A prefab of your own is a plain hat or vest. */
export const attired =
  (figure: Art, { head, body, hands, stone: range }: Attire): Art =>
  (pen) => {
    figure(pen);
    if (body) pen.at(0, -4, 1, 0, () => (pieceOf(CLOTHES, body) ?? PLAIN.vest)(pen));
    if (range) {
      pen.oval(BARK, -2.8, -5.4, 3.6, 2.8);
      pen.at(-2.8, -3.6, 0.58, 0, () => STONES[range - 1]?.(pen));
    }
    if (head) pen.at(0.2, -21.4, 1.05, -0.06, () => (pieceOf(HATS, head) ?? PLAIN.hat)(pen));
    if (!hands) return;
    pen.at(6.6, -9, 1, 0, () => pieceOf(IN_HAND, hands)?.(pen));
    pen.oval(0xf6cfa6, 6.6, -9, 1.1);
  };
