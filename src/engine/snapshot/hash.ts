import { sha256 } from "@noble/hashes/sha2";
import { typeOf } from "../component.js";
import { jsonPieces } from "../json-pieces.js";
import type { Simulation } from "../simulation.js";
import { Encoder } from "./encoder.js";
import { fieldsOf } from "./fields.js";
import { shareField, streamSnapshot } from "./write.js";

const DIGEST_BYTES = 16;

/** The first half of the SHA-256 of a text that is given in pieces, in hexadecimal. */
export class Digest {
  readonly #hash = sha256.create();

  add(text: string): void {
    this.#hash.update(text);
  }

  finish(): string {
    const bytes = this.#hash.digest().subarray(0, DIGEST_BYTES);
    return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  }
}

/** The `Digest` of some JSON data. */
export function digest(data: unknown): string {
  const sum = new Digest();
  for (const piece of jsonPieces(data)) sum.add(piece);
  return sum.finish();
}

export function hashOf(world: Simulation): string {
  // How a world is driven and watched is no part of what it is.
  return digest({ ...streamSnapshot(world, "hash"), paused: false, owedTicks: 0, lostListeners: [] });
}

export function sharedHashOf(world: Simulation): string {
  const encoder = new Encoder(world, "replica", false);
  const entities = [world.root, ...world.entities()].map((entity) => [
    [entity.id, entity.prefab, entity.x, entity.z, entity.name, entity.parent?.id, entity.asleep],
    [...entity.givenTags].sort(),
    entity.components.map((component) => {
      const { key, runsOnReplicas } = typeOf(component);
      if (runsOnReplicas) return key;
      // A replica may have been given its fields in another order, and keeps one that the master deleted as undefined.
      const fields = fieldsOf(component)
        .sort()
        .map((field) => [field, shareField(encoder, component, field)]);
      return [key, fields.filter(([, value]) => value !== null)];
    }),
  ]);
  return digest([world.weather, entities]);
}
