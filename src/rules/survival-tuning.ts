import { GEAR_TUNING } from "./gear-tuning.js";
import { between } from "./spread-profile.js";

export const SURVIVAL_TUNING = {
  player: { health: 150, hunger: 150, temperature: 35, burnTime: 3.3, flameLevel: 2 },
  hunger: { period: 1, drainRate: 0.15625, hurtRate: 1.25 },
  temperature: {
    limits: between(-20, 90),
    freezingPoint: 0,
    overheatPoint: 70,
    /** From this air temperature up, summer insulation counts; below it, winter insulation. */
    warmAirPoint: 35,
    flameRadius: 10,
    baseInsulation: 30,
    duskInsulation: 60,
    nightInsulation: 120,
    recoveryRate: 1,
    urgentRecoveryRate: 5,
    hurtRate: 1.25,
  },
  ...GEAR_TUNING,
  fireDamage: { grace: 1, capPerWindow: 120, window: 1, timeout: 0.5 },
  sporeCloud: { period: 1, damage: 20, radius: 3.5, lifetime: 60, lingerTime: 3 },
  overlays: {
    snapGap: 0.025,
    longestFrame: 0.1,
    blood: { level: 0.5, speed: 5, flashSpeed: 1.33 },
    fume: { level: 0.5, speed: 5, radius: 4, edgeDepth: 3.75, slowPeriod: 0.5, fullPeriod: 0.2 },
    fire: { fadeIn: 2, fadeOut: 1, lowAlpha: 0.25, brightenTime: 0.5, dimTime: 0.25, headStart: 1 / 60 },
    /** `targets` starts with stage 0. */
    ice: { thresholds: [5, 0, -5, -10], targets: [1, 0.7, 0.5, 0.3, 0], speed: 2, hiddenFrom: 0.99 },
    heat: { thresholds: [65, 70, 75, 80], targets: [1, 0.4, 0.3, 0.1, 0], speed: 1, hiddenFrom: 0.99 },
  },
  hangriness: {
    max: 6000,
    bands: 15,
    bandWidth: 25,
    baseAcceleration: 0.018,
    accelerationPerBand: 0.002,
    finalAcceleration: 0.05,
    level2Speed: 4,
    level3Speed: 8,
    rumbleWait: between(8, 12),
    level3RumblePace: 1.5,
    syncPeriod: 10,
    matchGain: 1000,
    mismatchGain: 200,
  },
  /** Walking, carrying and gathering, which are this project's own. */
  play: { walkSpeed: 6, reach: 3, slots: 8, regrowTime: 20 },
};
