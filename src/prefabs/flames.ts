import type { Prefab } from "../engine/definitions.js";
import { atLevel } from "../engine/math.js";
import { FireFX, type FireLevel } from "../fire/fire-fx.js";
import type { Colour } from "../fire/light.js";
import { FLAME_LOOPS } from "../rules/sounds.js";
import { deepFreeze, type FlameName, type Tuning } from "../rules/tuning.js";
import { Heater } from "../survival/heater.js";
import { perTuning } from "./per-tuning.js";

function levelsOf(name: FlameName, tuning: Tuning): readonly FireLevel[] {
  const { lightRadius, heat, intensity, falloff, colour } = tuning.flames[name];
  const tint = colour.map((part) => part / 255) as unknown as Colour;
  return deepFreeze(
    lightRadius.map((radius, index) => ({
      radius,
      intensity,
      falloff,
      colour: tint,
      heat: atLevel(heat, index + 1),
      anim: `level${index + 1}`,
      sound: FLAME_LOOPS[name],
      soundIntensity: (index + 1) / lightRadius.length,
    })),
  );
}

function defineFlame(name: FlameName): Prefab {
  const levels = perTuning((tuning) => levelsOf(name, tuning));
  return {
    name,
    tags: ["FX", "NOCLICK"],
    build(entity) {
      entity.add(Heater);
      const effect = entity.add(FireFX);
      effect.levels = levels(entity.world.tuning);
      effect.useDayParamForSound = FLAME_LOOPS[name] !== "blazeLoop";
    },
  };
}

export const FLAMES: readonly Prefab[] = (Object.keys(FLAME_LOOPS) as FlameName[]).map(defineFlame);
