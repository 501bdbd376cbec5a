import { between } from "./spread-profile.js";

const campfire = {
  maxFuel: 270,
  startFuel: 135,
  sections: 4,
  fuelBonus: 1,
  /** It burns at 1 + this × the rain, so 0 makes it rainproof. */
  rainFactor: 2.5,
  blows: 10,
  hauntChance: 0.25,
  hauntFuel: 7.5,
};
const firepit = { ...campfire, maxFuel: 360, startFuel: 180, fuelBonus: 2, rainFactor: 2, blows: 4 };
const rareHaunt = { hauntChance: 0.1, hauntFuel: 45 };

const hearthLight = { intensity: 0.8, falloff: 0.33, colour: [255, 255, 192] };
const blazeLight = { intensity: 0.8, falloff: 0.5, colour: [255, 200, 110] };

export const FIRE_TUNING = {
  fueled: { wetFactor: 0.75 },
  flicker: { offset: 0.025, amplitude: 0.0125 },
  /** `lightRadius` and `heat` are by level. */
  flames: {
    campfirefire: { ...hearthLight, lightRadius: [2, 3, 4, 5], heat: [70, 85, 100, 115] },
    portablefirepitfire: { ...hearthLight, lightRadius: [2.5, 3, 3.5], heat: [70, 77.5, 85] },
    coldfirefire: { ...hearthLight, colour: [0, 183, 255], lightRadius: [2, 3, 4, 5], heat: [-10, -20, -30, -40] },
    fire: { ...blazeLight, lightRadius: [2, 3, 4, 5, 6, 7], heat: [30, 70, 120, 180, 220, 240] },
    character_fire: { ...blazeLight, lightRadius: [2, 3, 4], heat: [50, 65, 80] },
  },
  hearths: {
    campfire,
    quagmire_campfire: campfire,
    coldfire: campfire,
    firepit: { ...firepit, ...rareHaunt },
    coldfirepit: { ...firepit, ...rareHaunt },
    portablefirepit: { ...firepit, ...rareHaunt, maxFuel: 270, startFuel: 0, sections: 3, blows: 2 },
  },
  /** The lists are by section. */
  campfire: { spreadRange: [1, 2, 3, 4], heatOutput: [2, 5, 5, 10], lingerTime: 2 },
  portable: { storedFuel: 1 / 3, unfoldTicks: 13, burnTime: 30, flameLevel: 2 },
  haunt: { duration: 10, value: 3 },
  ash: { lifetime: between(26.1, 36.1) },
  stump: { burnTime: 10, flameLevel: 2 },
  spreads: {
    small: {
      flashpoint: between(5, 10),
      range: between(3, 5),
      heatOutput: between(3, 5),
      damageRange: 2,
      decayRate: 0.5,
    },
    medium: {
      flashpoint: between(15, 25),
      range: between(5, 7),
      heatOutput: between(5, 8.5),
      damageRange: 3,
      decayRate: 0.5,
    },
    large: {
      flashpoint: between(45, 55),
      range: between(6, 8),
      heatOutput: between(6, 9.5),
      damageRange: 3,
      decayRate: 0.5,
    },
  },
  spread: {
    period: 0.5,
    firstDelay: between(0.5, 1.17),
    /** A heat budget is divided by up to one more than this. */
    budgetResistance: 3,
    defaultFlashpoint: 100,
    leastHeatShare: 0.1,
    springFactor: 0.67,
    burntTreeDelay: 0.5,
  },
  smolder: {
    period: 2,
    timeWithoutSpread: between(15, 30),
    heatRadius: 12,
    /** The heat nearby over which smoldering goes from its usual pace to `fastestPace`. */
    hasteningHeat: between(20, 90),
    fastestPace: 2.2,
    rainGainWhenHot: 3.6,
    rainGainWhenCold: 6,
    rainedOutFactor: 1.1,
  },
  wither: {
    witherPoint: between(70, 94),
    recoveryPoint: between(45, 55),
    wait: between(30, 60),
    witheredPause: 480,
    recoveredPause: 15,
  },
  wildfire: { temperature: 80, period: 45, chance: 0.2, radius: 25 },
  detector: {
    range: 15,
    period: 1,
    firstScanTicks: 13,
    skipTime: 2,
    emergencyLevelMax: 2,
    fireThreshold: 5,
    warningTime: 3,
    responseTime: 15,
    shutdownTime: 30,
  },
  flingomatic: {
    maxFuel: 2400,
    sections: 10,
    fuelBonus: 5,
    lowFuelShare: 0.25,
    spinUpTicks: 8,
    throwTick: 7,
    detectTick: 9,
    swingTicks: 16,
    windDownTicks: 8,
  },
  snowball: {
    launchHeight: 2.5,
    baseSpeed: 15,
    /** The speed added for a target `referenceDistance` away; it grows with the square of the distance. */
    extraSpeed: 3,
    referenceDistance: 15,
    gravity: 25,
    landingHeight: 0.05,
    splashRadius: 4,
    protectionTime: 60,
    heatShare: -4,
  },
};
