import type { Entity } from "../../engine/entity.js";
import { ThermalStone } from "../../gear/thermal-stone.js";
import { Wear } from "../../gear/wear.js";
import { Inventory } from "../../survival/inventory.js";
import { type Attire, attired, DARK_LANTERN, LOOSE_STONES } from "../art/gear.js";
import type { Art } from "../art/pen.js";

/** By the bare figure and then by attire, so that each picture is baked once. */
const figures = new Map<Art, Map<string, Art>>();

/** The picture of an item whose state shows: a stone by its range, and a lantern that is off. */
export function lookOfGear(item: Entity): Art | undefined {
  const stone = item.find(ThermalStone);
  if (stone) return LOOSE_STONES[stone.range - 1];
  return item.prefab === "lantern" && item.find(Wear)?.on === false ? DARK_LANTERN : undefined;
}

function attireOf(inventory: Inventory): Attire {
  return {
    head: inventory.wornOn("head")?.prefab,
    body: inventory.wornOn("body")?.prefab,
    hands: inventory.wornOn("hands")?.prefab,
    stone: inventory.slots.find((item) => item?.has(ThermalStone))?.get(ThermalStone).range,
  };
}

/** A player's bare `figure` in what the player wears. */
export function dressed(figure: Art, player: Entity): Art {
  const inventory = player.find(Inventory);
  if (!inventory || player.children.length === 0) return figure;
  const attire = attireOf(inventory);
  const key = Object.values(attire).join();
  const known = figures.get(figure) ?? new Map<string, Art>();
  const art = known.get(key) ?? attired(figure, attire);
  figures.set(figure, known.set(key, art));
  return art;
}
