// How heat moves, for a body and a thermal stone alike.
import { clamp } from "../engine/math.js";
import type { Tuning } from "../rules/tuning.js";
import type { Phase } from "../rules/weather.js";

type Figures = Tuning["temperature"];

/** The summer insulation that the time of day gives. */
export function insulationOfPhase(phase: Phase, figures: Figures): number {
  return phase === "day" ? 0 : phase === "dusk" ? figures.duskInsulation : figures.nightInsulation;
}

/**
 * Degrees a second. Only the way toward the weather is slowed by `insulation`: winter's in cold air, and summer's
 * in warm air.
 */
export function rateOf(pull: number, current: number, coldAir: boolean, insulation: number, figures: Figures): number {
  const { baseInsulation, recoveryRate, urgentRecoveryRate } = figures;
  const insulated = baseInsulation / (baseInsulation + insulation);
  if (coldAir) return clamp(pull, -insulated, current <= figures.freezingPoint ? urgentRecoveryRate : recoveryRate);
  return clamp(pull, -(current >= figures.overheatPoint ? urgentRecoveryRate : recoveryRate), insulated);
}
