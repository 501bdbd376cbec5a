import { nonNegative } from "../engine/checks.js";
import type { Prefab } from "../engine/definitions.js";
import type { Entity } from "../engine/entity.js";
import { Lifetime } from "../engine/lifetime.js";
import { Health } from "./health.js";

export type DebuffKind = "fume" | "corrosive" | "lunarBurn";

const DEBUFF: Prefab = { name: "debuff", tags: ["FX", "NOCLICK"] };

/** Puts a debuff on an entity for a time. The debuff is a child entity: remove it to end it early. */
export function addDebuff(owner: Entity, kind: DebuffKind, seconds: number): Entity {
  nonNegative("A debuff's time", seconds);
  const health = kind === "lunarBurn" ? owner.get(Health) : undefined;
  const debuff = owner.world.spawn(DEBUFF, { parent: owner });
  if (!debuff.isValid) return debuff;
  debuff.add(Lifetime).start(seconds);
  if (health) health.addLunarBurn(debuff);
  else owner.emit(kind === "fume" ? "startfumedebuff" : "startcorrosivedebuff", { owner, debuff });
  return debuff;
}
