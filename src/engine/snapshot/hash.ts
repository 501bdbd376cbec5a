import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import { typeOf } from "../component.js";
import type { Simulation } from "../simulation.js";
import { Encoder } from "./encoder.js";
import { fieldsOf } from "./fields.js";
import { shareField, writeSnapshot } from "./write.js";

const DIGEST_BYTES = 16;

/** The first half of the SHA-256 of some JSON data, in hexadecimal. */
export function digest(data: unknown): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(data))).subarray(0, DIGEST_BYTES));
}

export function hashOf(world: Simulation): string {
  // How a world is driven and watched is no part of what it is.
  return digest({ ...writeSnapshot(world, "hash"), paused: false, owedTicks: 0, lostListeners: [] });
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
