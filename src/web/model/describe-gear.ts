import { displayName } from "../../catalog/names.js";
import type { Entity } from "../../engine/entity.js";
import { Fueled } from "../../fuel/fueled.js";
import { Lamp } from "../../gear/lamp.js";
import { Sewing } from "../../gear/sewing.js";
import { FRIDGE_TAG, storedIn, ThermalStone } from "../../gear/thermal-stone.js";
import { Wear } from "../../gear/wear.js";
import { STONE_STATES } from "../../report/event-wording.js";
import { counted, figure, percent } from "../../report/format.js";
import { Equippable } from "../../survival/equippable.js";
import { Inventory } from "../../survival/inventory.js";
import { Shade } from "../../survival/shade.js";
import { Temperature } from "../../survival/temperature.js";
import { Wetness } from "../../survival/wetness.js";
import { lasting } from "./words.js";

type Sentences = (string | false | undefined)[];

const WHERE = { head: "on the head", body: "on the body", hands: "in the hand" };

export const stateOfStone = (stone: ThermalStone) => STONE_STATES[stone.range - 1];

function clothing(item: Entity): Sentences {
  const piece = item.find(Equippable);
  if (!piece) return [];
  return [
    `It goes ${WHERE[piece.slot]}.`,
    piece.winter > 0 && `Winter insulation: ${figure(piece.winter)}.`,
    piece.summer > 0 && `Summer insulation: ${figure(piece.summer)}.`,
    piece.waterproof > 0 && `It keeps off ${percent(piece.waterproof)} of the rain.`,
    piece.cools !== undefined && `It cools its wearer toward ${figure(piece.cools)}°.`,
  ];
}

function wear(item: Entity): Sentences {
  const fueled = item.find(Fueled);
  if (!fueled || !item.has(Wear)) return [];
  if (fueled.isEmpty()) return ["It is empty."];
  const left = `${percent(fueled.getPercent())} of it is left`;
  if (fueled.effectiveRate <= 0) return [`${left}.`];
  return [`${left}: ${lasting(fueled.currentFuel / fueled.effectiveRate)} of ${item.has(Lamp) ? "light" : "use"}.`];
}

function wearer(player: Entity): Sentences {
  const [inventory, warmth] = [player.find(Inventory), player.find(Temperature)];
  if (!inventory || !warmth) return [];
  const wetness = Math.round(player.find(Wetness)?.current ?? 0);
  return [
    inventory.worn.length > 0 && `Wearing: ${inventory.worn.map(({ prefab }) => displayName(prefab)).join(", ")}.`,
    (inventory.worn.length > 0 || warmth.beard > 0) &&
      `Insulation: ${figure(warmth.totalWinterInsulation)} in winter, ${figure(warmth.totalSummerInsulation)} in summer.`,
    wetness > 0 && `Wetness: ${wetness}.`,
    player.find(Shade)?.sheltered && "In the shade.",
  ];
}

/** Of gear, of whoever wears it, and of an ice box. */
export function gear(entity: Entity): Sentences {
  const stone = (storedIn(entity) ?? entity).find(ThermalStone);
  const warmth = stone && `${stateOfStone(stone)}, at ${Math.round(stone.temperature)}°`;
  const kit = entity.find(Sewing);
  return [
    entity.hasTag(FRIDGE_TAG)
      ? stone
        ? `A stone in it is ${warmth}.`
        : "It chills a thermal stone."
      : stone && `It is ${warmth}.`,
    kit && `It mends clothes and stones, ${counted(kit.uses, "more time")}.`,
    ...clothing(entity),
    ...wear(entity),
    ...wearer(entity),
  ];
}
