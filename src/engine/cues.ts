import type { SoundName } from "../rules/sounds.js";
import type { Entity } from "./entity.js";

/** Asks renderers, on replicas too, to play a sound once. Nothing happens if the entity is gone. */
export function playSound(entity: Entity, name: SoundName): void {
  if (entity.isValid) entity.announce("sound", { name, loop: false });
}

/** Asks renderers, on replicas too, to play an animation. Nothing happens if the entity is gone. */
export function playAnimation(entity: Entity, name: string, loop = false, queued = false): void {
  if (entity.isValid) entity.announce("animation", { name, loop, queued });
}
