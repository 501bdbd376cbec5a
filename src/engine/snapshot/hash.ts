import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import { typeOf } from "../component.js";
import type { Simulation } from "../simulation.js";
import { Encoder } from "./encoder.js";
import { fieldsOf } from "./fields.js";
import { encodeField, writeSnapshot } from "./write.js";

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
      return runsOnReplicas ? key : [key, fieldsOf(component).map((field) => encodeField(encoder, component, field))];
    }),
  ]);
  return digest([world.weather, entities]);
}
