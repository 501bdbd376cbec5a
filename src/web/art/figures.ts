import { BARK, type Colour, CREAM, darker, INK, lighter, mix, PINK, PLUM, RED, STONE } from "./colour.js";
import type { Art, Pen } from "./pen.js";

/** The cloaks of the first six players. */
export const PLAYER_COLOURS = [0xd9483b, 0x3f86d6, 0xf0b232, 0x9a5fc9, 0x2fae94, 0xf085b0] as const;

/** A hooded wanderer facing right. `stride` runs from -1 to 1 as the feet pass each other. */
export const wanderer =
  (cloak: Colour, stride = 0): Art =>
  (pen) => {
    pen.shadow(5.5);
    for (const side of [-1, 1]) {
      const foot = side * (1.6 + stride * 1.7);
      pen.strip(INK, 1.3, `M${side * 1.4}-5L${foot}-1`);
      pen.cut(BARK, `M${foot - 1.1}-2.2h2v1q1.8 .2 1.6 1.6h-3.6z`);
    }
    pen.box(0x8d6a48, -7.2, -13, 4.5, 6.5, 1.6);
    pen.oval(0x6f9a78, -5.6, -13.6, 1.9);
    pen.line(0x35505c, 0.35, "M-5.6-13.6a.5 .5 0 1 1 1 0a1 1 0 1 1-2 0");
    pen.folded(cloak, "M-2.8-14.5H2.8Q5.4-9 5.8-4.4Q0-2.6-5.8-4.4Q-5.4-9-2.8-14.5z", 2);
    pen.line(lighter(cloak, 0.6), 0.45, "M-5-5.6Q0-4 5-5.6");
    pen.oval(0xf6cfa6, 1.2 - stride * 1.5, -8, 1.1);
    pen.cut(cloak, "M-7.6-24.6Q-4-25 0-24.4C7-23.6 7.6-13.4 .4-13.4Q-6-13.4-5.4-20Q-5.6-22.6-7.6-24.6z");
    pen.oval(0xf9d9b4, 1.3, -18.2, 3.7, 3.5);
    pen.paint(BARK, "M-2.4-18.8Q-1.6-22 1.6-21.9T5-19Q3-19.4 2-20.6Q.4-19-2.4-18.8z");
    for (const x of [0.5, 3.3]) pen.dot(INK, x, -17.9, 0.48, 0.68);
    pen.dot(PINK, -0.8, -16.6, 0.8, 0.5);
    pen.strip(0x35505c, 1.5, `M-2.8-13.8Q.5-12.6 3.4-13.8M-1.6-13.2l${-1 - Math.abs(stride) * 1.5} 3`);
  };

export const ghost =
  (cloak: Colour): Art =>
  (pen) => {
    pen.folded(0xe8f1ff, "M-5.6-16C-5.6-25 5.8-25 5.8-16Q6-9 4.4-5L2.4-7 0-4-2-6.4Q-5-3-8-4.4Q-5.4-8-5.6-16z", 3);
    for (const x of [-0.6, 3]) pen.dot(INK, x, -17, 0.8, 1.2);
    pen.dot(INK, 1.3, -14.2, 0.6, 0.8);
    pen.strip(cloak, 1.4, "M-5.4-12Q0-10.4 5.4-12");
  };

export const MOODS = ["asleep", "pleased", "hungry", "starving", "ravenous"] as const;
export type Mood = (typeof MOODS)[number];

function maw(pen: Pen, gape: number): void {
  const top = -14 - gape * 0.55;
  const mouth = `M-14-16Q0 ${top - gape * 0.3} 14-16Q12 ${-12 + gape * 0.6} 0 ${-12 + gape * 0.6}T-14-16z`;
  pen.paint(0x33122c, mouth);
  pen.inside(mouth, () => {
    pen.oval(0xe0607a, 1, -11 + gape * 0.6, 7, gape * 0.35 + 1);
    for (let x = -10; x <= 10; x += 4)
      pen.cut(CREAM, `M${x - 2} ${top - 2}v${3 + Math.abs(x) / 4}l2 3.4 2-3.4V${top - 2}z`);
  });
  pen.bothSides(() => pen.cut(CREAM, `M6 ${-12.6 + gape * 0.57}l3-5.5 1.4 ${4.6 - gape * 0.15}z`));
}

/** A horned glutton that rises from a ring of stones. It reddens and gapes as its temper worsens. */
export const gnaw =
  (mood: Mood): Art =>
  (pen) => {
    const temper = Math.max(0, MOODS.indexOf(mood) - 2);
    const hide = mix(PLUM, RED, temper * 0.36);
    pen.shadow(23);
    pen.bothSides(() => pen.cut(CREAM, "M8-34Q17-35 16-46Q24-35 15-27z"));
    pen.puff(darker(hide, 0.25), 0, -19, 22, 20, 17);
    pen.folded(hide, "M-19 0Q-22-36 0-36T19 0Q0 4-19 0z", 11);
    for (const x of [-4, 0, 4]) pen.dot(lighter(hide, 0.25), x, -33 + Math.abs(x) / 5, 0.9);
    if (mood === "asleep" || mood === "pleased") {
      const curve = mood === "pleased" ? -3.5 : 2.5;
      pen.bothSides(() => pen.line(INK, 1, `M4-25q3 ${curve} 6 0`));
      pen.bothSides(() => pen.dot(mix(hide, PINK, 0.6), 13, -20, 2.4, 1.5));
      pen.bothSides(() => pen.cut(CREAM, `M6 ${-14.4 - curve * 0.6}l2.4-4.4 1.4 4z`));
      pen.line(INK, 1.1, `M-12-15Q0 ${-13 - curve * 1.6} 12-15`);
    } else {
      maw(pen, 6 + temper * 4.5);
      pen.bothSides(() => {
        pen.oval(temper ? 0xffd24a : CREAM, 7, -27, 3.2, 3);
        pen.dot(INK, 6.5, -26.6, 1.4 - temper * 0.4, 1.6);
        pen.strip(darker(hide, 0.55), 1.6, `M3 ${-31.5 + temper * 1.7}L11 ${-30.5 - temper * 0.6}`);
      });
    }
    for (const x of [-20, 20, -13.5, 13.5, -5, 4.5]) {
      pen.at(x, 3.6 - (x * x) / 110, 1, x / 50, () => pen.folded(STONE, "M-4.6 1L-4-2.4-1-4 3.6-3 4.8 1 0 2z", 1.5));
    }
  };
