import { fillDisc, TAU } from "../../render/canvas.js";
import { type Colour, CREAM, css, ICE, SNOW } from "./colour.js";
import { type Art, ellipse } from "./pen.js";

const WHITE = 0xffffff;

const FLAME_FRAMES = 10;
/** How tall a flame is drawn, in world units. */
export const FLAME_HEIGHT = 2.6;

const WARM = [0xe8452a, 0xff8a28, 0xffc93e, 0xfff6c4];
const COLD = [0x2f62e0, 0x2fa8f5, 0x8ce6ff, 0xf2ffff];

/** One frame of a looping flame: four sheets of paper, each cut in three tongues. */
const flameFrame =
  (cold: boolean, frame: number): Art =>
  (pen) => {
    const phase = (frame / FLAME_FRAMES) * TAU;
    (cold ? COLD : WARM).forEach((colour, sheet) => {
      const wave = (offset: number, size: number) => Math.sin(phase + offset - sheet * 0.7) * size;
      const left = `${-6.6 + wave(2, 1.2)} ${-15 + wave(0.5, 3)}`;
      const tip = `${wave(0, 2.6)} ${-25 + wave(4, 1.8)}`;
      const right = `${6.4 + wave(4.5, 1.2)} ${-16 + wave(3.2, 3)}`;
      const outline = `M0 1C-9 1-9.5-7 ${left}Q-5-12-3.6-11.4C${-5 - wave(1.4, 2)}-17 ${-wave(0.6, 2)}-19 ${tip}
        C${3.4 - wave(0.6, 2)}-19 ${4.6 - wave(1.4, 1.6)}-16 3.6-11.4Q5.4-12.6 ${right}C9.5-7 9 1 0 1z`;
      pen.at(0, -sheet * 0.25, 1 - sheet * 0.21, 0, () => pen.paint(colour, outline));
    });
    const rise = frame / FLAME_FRAMES;
    pen.at(3 - rise * 4, -20 - rise * 9, 1.3 * (1 - rise), 0, () =>
      pen.paint((cold ? COLD : WARM)[1] ?? WHITE, "M0 2Q-2.4 0 .4-3Q2 0 0 2z"),
    );
  };

const FLAMES = [false, true].map((cold) => Array.from({ length: FLAME_FRAMES }, (_, frame) => flameFrame(cold, frame)));

/** Every frame of the flame's loop. */
export const flameFrames = (cold: boolean): readonly Art[] => FLAMES[Number(cold)] ?? [];

/** The flame, `loops` of the way through its endless dance. */
export const flame = (cold: boolean, loops: number): Art =>
  flameFrames(cold)[Math.floor(loops * FLAME_FRAMES) % FLAME_FRAMES] ?? glow;

/** A disc one world unit in radius that fades outward through `[reach, colour, alpha]` stops. */
const radial =
  (...stops: (readonly [number, Colour, number])[]): Art =>
  ({ context }) => {
    const gradient = context.createRadialGradient(0, 0, 0, 0, 0, 10);
    for (const [reach, colour, alpha] of stops) gradient.addColorStop(reach, css(colour, alpha));
    context.fillStyle = gradient;
    fillDisc(context, 0, 0, 10);
  };

export const glow = radial([0, WHITE, 1], [0.25, WHITE, 0.55], [0.6, WHITE, 0.14], [1, WHITE, 0]);
export const patch = radial([0, WHITE, 1], [0.55, WHITE, 0.85], [1, WHITE, 0]);
/** Tinted by a flame's yellow, this gives amber that reddens toward the rim. */
export const warmLight = radial(
  [0, 0xfad6d8, 1],
  [0.28, 0xf2b8b8, 1],
  [0.52, 0xe09090, 0.78],
  [0.76, 0xc06c80, 0.32],
  [1, 0x905090, 0],
);
export const plainLight = radial(
  [0, WHITE, 1],
  [0.3, WHITE, 0.95],
  [0.55, WHITE, 0.62],
  [0.78, WHITE, 0.2],
  [1, WHITE, 0],
);

/** White, to be tinted. The round ones are one world unit in radius, and a stitch is 0.5 by 0.1. */
export const disc: Art = (pen) => pen.dot(WHITE, 0, 0, 10);
export const hoop: Art = (pen) => pen.line(WHITE, 1.1, ellipse(0, 0, 10));
export const cloud: Art = (pen) => {
  pen.puff(WHITE, 0, 0, 10, 9, 7);
  pen.line(0xe2dee6, 0.7, "M-4 2a4 4 0 1 1 5 2.5a2.2 2.2 0 0 1-1-4");
};
export const sparkle: Art = (pen) => pen.paint(WHITE, "M0-10Q1.4-1.4 10 0Q1.4 1.4 0 10Q-1.4 1.4-10 0Q-1.4-1.4 0-10z");
export const stitch: Art = (pen) => pen.line(WHITE, 1, "M-2 0H2");
export const streak: Art = (pen) => pen.paint(WHITE, "M0-10L.45 9Q0 10.4-.45 9z");

export const snowball: Art = (pen) => {
  pen.puff(ICE, 0, 0, 4.2, 4.2, 8);
  pen.dot(SNOW, -0.6, -0.7, 3.1);
};

/** Marks a plant that a flingomatic keeps watered. */
export const droplet: Art = (pen) => {
  pen.cut(0x58bdf0, "M0-4.6C4.6 .6 2.6 2.8 0 2.8S-4.6 .6 0-4.6z");
  pen.line(SNOW, 0.6, "M-1.4 0q-.1 1.2 .9 1.5");
};

/** A bubble for what the Gnaw craves, trailing off to the lower left. */
export const thought: Art = (pen) => {
  pen.oval(CREAM, -13, 11.5, 1.3);
  pen.oval(CREAM, -10, 8.5, 2.1);
  pen.puff(CREAM, 0, 0, 11, 10, 10);
};

export const crackedEarth: Art = (pen) => {
  pen.paint(0xdcb47a, ellipse(0, 0, 10, 4.8), 0.85);
  pen.line(0x7a5232, 0.4, "M-9-.5l3 .8 2-1.3M-6 .3l.5 2.4M9 0L6 1 4-.5M6 1l-.5 2M0 4.4l.8-2L-1 1M3-4L2-2");
};

export const sporeCloud: Art = (pen) => {
  pen.puff(0x7f9a3c, -5, -6, 7, 5.5, 7);
  pen.puff(0x8e6aa8, 5, -7, 6.5, 5.5, 7);
  pen.puff(0xb4c454, 0, -10, 7.5, 6.5, 8);
  for (const x of [-7, -2, 2, 7]) pen.dot(0xf4f0a0, x, -9 + Math.sin(x * 2) * 3, 0.8);
};
