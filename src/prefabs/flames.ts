import type { Prefab } from "../engine/definitions.js";
import { atLevel } from "../engine/math.js";
import { FireFX, type FireLevel } from "../fire/fire-fx.js";
import type { Colour } from "../fire/light.js";
import type { SoundName } from "../rules/sounds.js";
import { deepFreeze, type Tuning } from "../rules/tuning.js";
import { Heater } from "../survival/heater.js";
import { perTuning } from "./per-tuning.js";

export type FlameName = keyof Tuning["flames"];

const LOOPS: Readonly<Record<FlameName, SoundName>> = {
  campfirefire: "campfireLoop",
  portablefirepitfire: "campfireLoop",
  coldfirefire: "coldfireLoop",
  fire: "blazeLoop",
  character_fire: "blazeLoop",
};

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
      sound: LOOPS[name],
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
      effect.useDayParamForSound = LOOPS[name] !== "blazeLoop";
    },
  };
}

export const FLAMES: readonly Prefab[] = (Object.keys(LOOPS) as FlameName[]).map(defineFlame);
