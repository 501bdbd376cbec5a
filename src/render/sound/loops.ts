import type { Entity } from "../../engine/entity.js";
import { FireFX } from "../../fire/fire-fx.js";
import { FireOver } from "../../overlays/fire-over.js";

/** The loop that an entity is sounding, from its state, so that a restored world or a replica sounds right at once. */
export function loopOf(entity: Entity): { name: string; loudness: number } | undefined {
  const flame = entity.find(FireFX);
  if (flame?.soundPlaying && flame.playingSound !== undefined) {
    const { intensity, daytime } = flame.soundParameters;
    return { name: flame.playingSound, loudness: (0.45 + 0.55 * intensity) * (daytime === 1 ? 0.7 : 1) };
  }
  const overlay = entity.find(FireOver);
  return overlay?.burning ? { name: "burning", loudness: overlay.alphaMult } : undefined;
}
