import type { Entity } from "../../engine/entity.js";
import { FireFX } from "../../fire/fire-fx.js";
import { FireOver } from "../../overlays/fire-over.js";
import { Sky } from "../../weather/sky.js";

/**
 * The loop that an entity is sounding, from its state, so that a restored world or a replica sounds right at once.
 * The root's is the rain, which without a calendar is silent snow in freezing air.
 */
export function loopOf(entity: Entity): { name: string; loudness: number } | undefined {
  if (entity === entity.world.root) {
    const { rain, temperature } = entity.world.weather;
    return rain > 0 && (temperature > 0 || entity.has(Sky))
      ? { name: "rainLoop", loudness: Math.sqrt(rain) }
      : undefined;
  }
  const flame = entity.find(FireFX);
  if (flame?.soundPlaying && flame.playingSound !== undefined) {
    const { intensity, daytime } = flame.soundParameters;
    return { name: flame.playingSound, loudness: (0.45 + 0.55 * intensity) * (daytime === 1 ? 0.7 : 1) };
  }
  const overlay = entity.find(FireOver);
  return overlay?.burning ? { name: "burning", loudness: overlay.alphaMult } : undefined;
}
