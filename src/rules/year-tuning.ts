import { between } from "./spread-profile.js";

const mild = { snowPoint: -5, rainPoint: 0 };

export const YEAR_TUNING = {
  /**
   * A season's warmth runs from `startPoint` through `middlePoint` to `endPoint`. `gain` is the moisture a second in
   * its middle and at its ends. What falls is snow below `snowPoint`, and turns to rain above `rainPoint`.
   */
  seasons: {
    autumn: {
      ...{ startPoint: 55, middlePoint: 30, endPoint: 5, ...mild },
      ...{ gain: between(0.25, 1), ceilingFactor: 8, floorFactor: 1, peak: between(0.1, 0.66) },
    },
    winter: {
      ...{ startPoint: 5, middlePoint: -25, endPoint: 5, snowPoint: 5, rainPoint: 10 },
      ...{ gain: between(0.25, 1), ceilingFactor: 3, floorFactor: 1, peak: between(0.1, 0.8) },
    },
    spring: {
      ...{ startPoint: 5, middlePoint: 30, endPoint: 55, ...mild },
      ...{ gain: between(3, 3.75), ceilingFactor: 5.5, floorFactor: 0.25, peak: between(0.5, 1) },
    },
    summer: {
      ...{ startPoint: 55, middlePoint: 95, endPoint: 55, ...mild },
      ...{ gain: between(0.1, 0.5), ceilingFactor: 13, floorFactor: 1.5, peak: between(1, 1) },
    },
  },
  air: { dayWarmth: 5, nightChill: 6, noise: 8, noiseSpeed: 0.025 },
  precipitation: {
    /** The moisture that a second at the full rate takes. */
    drain: 10,
    /** The gain on the third day of winter, which brings the first snow. */
    firstSnowGain: 50,
    floorShare: between(0.25, 0.75),
    ceilingDays: between(1, 2),
    /** The wetness that a second at the full rate adds. */
    wetting: 0.75,
    /** The time that snow at the full rate takes to cover the ground. */
    coveringPeriod: 300,
  },
  lightning: {
    firstWait: between(5, 15),
    /** Later waits are once to twice `wait` + `waitPerRate` × the rate. */
    wait: 30,
    waitPerRate: 10,
    leastRate: 0.75,
    aim: between(2, 10),
    /** How far from the aim a rod, a canopy or a player counts. */
    reach: 40,
    pullChance: 0.3,
    damage: 10,
    igniteRadius: 3,
    rodCharge: 3,
  },
  hounds: { lifetime: 10, deathDistance: between(2, 10), fires: 3, fireDistance: between(1, 2) },
  smother: { heatShare: -1, damage: 3 },
  resident: { roamPeriod: 60 },
};
