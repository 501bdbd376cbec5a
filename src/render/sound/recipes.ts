import type { SOUNDS } from "../../rules/sounds.js";
import type { CueName } from "./cues.js";

/** One strand of a sound: an oscillator, or noise through a band-pass filter. */
export interface Strand {
  readonly wave: "sine" | "triangle" | "square" | "sawtooth" | "noise";
  /** In hertz; it glides from the first to the second. */
  readonly pitch: readonly [from: number, to: number];
  /** In seconds, as are `delay` and `attack`. */
  readonly length: number;
  readonly gain: number;
  readonly delay?: number;
  readonly attack?: number;
}

/** A fire or a rain that goes on: a low roar with crackles in it. */
export interface Bed {
  /** The roar's cut-off, in hertz. */
  readonly roar: number;
  readonly gain: number;
  /** In each second. */
  readonly crackles: number;
  /** Makes the crackles ring at about this pitch, like ice. */
  readonly chime?: number;
}

export type Recipe = readonly Strand[] | Bed;

type Timing = Pick<Strand, "delay" | "attack">;

const strand =
  (wave: Strand["wave"]) =>
  (from: number, to: number, length: number, gain: number, timing: Timing = {}): Strand => ({
    wave,
    pitch: [from, to],
    length,
    gain,
    ...timing,
  });

const noise = strand("noise");
const sine = strand("sine");
const reed = strand("triangle");
const buzz = strand("sawtooth");

const repeat = (times: number, make: (index: number) => Strand[]) =>
  Array.from({ length: times }, (_, index) => make(index)).flat();

const knock = (pitch: number, delay = 0, gain = 0.5) => [
  reed(pitch, pitch * 0.55, 0.11, gain, { delay }),
  noise(pitch * 6, pitch * 3, 0.05, gain, { delay }),
];

/** The overtones of a struck bell are not whole multiples. */
const bell = (pitch: number, delay = 0, gain = 0.2, length = 0.9) =>
  [1, 2.76, 5.4].map((overtone) =>
    sine(pitch * overtone, pitch * overtone, length / overtone ** 0.6, gain / overtone, { delay }),
  );

const whoosh = (size: number) => [
  noise(220, 900 + 500 * size, 0.35 + 0.35 * size, 0.6 + 0.3 * size, { attack: 0.07 }),
  sine(110, 45, 0.25 + 0.25 * size, 0.2 + 0.2 * size, { attack: 0.03 }),
];

const freeze = (stage: number) => [
  noise(7000, 3500, 0.4 + 0.2 * stage, 0.12, { attack: 0.1 }),
  ...repeat(2 + stage, (crack) => [
    noise(4200, 2600, 0.03, 0.4, { delay: crack * 0.085 }),
    ...bell(2300 - 260 * stage + ((crack * 370) % 800), crack * 0.085, 0.06, 0.5),
  ]),
];

const swelter = (stage: number) => [
  noise(2400, 4600, 0.8 + 0.2 * stage, 0.08 + 0.04 * stage, { attack: 0.35 }),
  ...[0, 5].map((beat) => reed(170 + 36 * stage + beat, 200 + 44 * stage + beat, 1.2, 0.11, { attack: 0.4 })),
];

const growl = (size: number) => [
  noise(160, 60, 1.2 * size, 1.2, { attack: 0.2 }),
  ...repeat(7 * size, (gurgle) => [
    buzz(64 + ((gurgle * 23) % 31), 42, 0.26, 0.11 * size, { delay: gurgle * 0.11, attack: 0.05 }),
  ]),
];

export const RECIPES: Readonly<Record<(typeof SOUNDS)[number] | CueName, Recipe>> = {
  fireBurstSmall: whoosh(0),
  fireBurstLarge: whoosh(1),
  fireOut: [noise(5200, 1400, 0.8, 0.32, { attack: 0.03 }), noise(400, 140, 0.25, 0.6)],
  campfireLoop: { roar: 260, gain: 0.2, crackles: 9 },
  coldfireLoop: { roar: 700, gain: 0.1, crackles: 4, chime: 2600 },
  blazeLoop: { roar: 480, gain: 0.36, crackles: 24 },
  burning: { roar: 1100, gain: 0.4, crackles: 46 },
  addFuel: [...knock(190), noise(300, 1100, 0.4, 0.5, { delay: 0.06, attack: 0.08 })],
  place: [...knock(130), ...knock(170, 0.09, 0.25)],
  hit: [...knock(240, 0, 0.6), sine(90, 50, 0.14, 0.3)],
  collapse: [noise(700, 120, 0.7, 0.7), ...repeat(5, (piece) => knock(260 - piece * 34, piece * 0.075, 0.3))],
  unfold: repeat(3, (leg) => [
    ...knock(300 + leg * 70, leg * 0.13, 0.25),
    ...bell(620 + leg * 150, leg * 0.13, 0.08, 0.2),
  ]),
  pack: repeat(3, (leg) => [
    ...knock(440 - leg * 90, leg * 0.09, 0.25),
    ...bell(900 - leg * 170, leg * 0.09, 0.07, 0.15),
  ]),
  cook: [
    noise(5600, 6800, 0.9, 0.2, { attack: 0.04 }),
    ...repeat(6, (spit) => [noise(3000, 2400, 0.025, 0.4, { delay: (spit * 0.31) % 0.7 })]),
  ],
  eat: repeat(3, (bite) => [
    noise(1500, 600, 0.08, 0.55, { delay: bite * 0.15 }),
    sine(170, 110, 0.08, 0.2, { delay: bite * 0.15 }),
  ]),
  pickUp: [sine(420, 840, 0.1, 0.25), noise(2400, 3600, 0.07, 0.15)],
  machineOn: [...knock(320, 0, 0.3), buzz(55, 190, 0.55, 0.1, { attack: 0.25 }), ...bell(880, 0.4, 0.1, 0.4)],
  machineOff: [...knock(260, 0, 0.3), buzz(180, 40, 0.7, 0.1, { attack: 0.03 })],
  warningBell: [...bell(988), ...bell(988, 0.22)],
  emergencyAlarm: repeat(6, (ring) => [
    reed(ring % 2 ? 660 : 880, ring % 2 ? 660 : 880, 0.26, 0.25, { delay: ring * 0.18, attack: 0.02 }),
  ]),
  throw: [reed(150, 420, 0.13, 0.25), noise(600, 2200, 0.26, 0.35, { attack: 0.06 })],
  splash: [
    noise(1900, 500, 0.35, 0.6),
    sine(160, 60, 0.15, 0.35),
    ...repeat(3, (drop) => [sine(800 + drop * 260, 1500, 0.05, 0.07, { delay: 0.1 + drop * 0.06 })]),
  ],
  burned: [...whoosh(0.6), noise(6000, 3800, 0.55, 0.25)],
  freeze1: freeze(1),
  freeze2: freeze(2),
  freeze3: freeze(3),
  freeze4: freeze(4),
  heat1: swelter(1),
  heat2: swelter(2),
  heat3: swelter(3),
  heat4: swelter(4),
  rumble: growl(1),
  rumbleMajor: growl(2),
  rainLoop: { roar: 3200, gain: 0.07, crackles: 30 },
  thunder: [
    noise(2600, 300, 0.35, 0.6),
    ...repeat(5, (roll) => [
      noise(190 - roll * 18, 55, 1.5, 1.3 - roll * 0.18, { delay: 0.08 + roll * 0.36, attack: 0.12 }),
    ]),
  ],
  rodStrike: [buzz(1400, 110, 0.45, 0.16), buzz(117, 113, 0.9, 0.1, { attack: 0.05 }), ...bell(1320, 0.03, 0.12)],
  howl: [reed(250, 440, 0.5, 0.17, { attack: 0.25 }), reed(440, 300, 1.1, 0.17, { delay: 0.32, attack: 0.15 })],
  houndBurst: [buzz(720, 260, 0.22, 0.14, { attack: 0.02 }), ...whoosh(0.8)],
  explosion: [noise(1500, 90, 0.9, 0.9), sine(95, 28, 0.7, 0.5), noise(140, 50, 1.5, 0.8, { delay: 0.1, attack: 0.1 })],
  matched: [523, 659, 784, 1047].flatMap((pitch, note) => bell(pitch, note * 0.1, 0.16)),
  mismatched: [buzz(165, 150, 0.3, 0.13, { attack: 0.03 }), buzz(139, 92, 0.6, 0.15, { delay: 0.26, attack: 0.03 })],
};
