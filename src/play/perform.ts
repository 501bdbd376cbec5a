import { playSound } from "../engine/cues.js";
import type { Entity } from "../engine/entity.js";
import { distanceSquared, type Point } from "../engine/math.js";
import { useOne } from "../engine/stack.js";
import { Flingomatic } from "../flingomatic/flingomatic.js";
import { Fueled } from "../fuel/fueled.js";
import { needsSewing, Sewing } from "../gear/sewing.js";
import { FRIDGE_TAG, storedIn, ThermalStone } from "../gear/thermal-stone.js";
import { Wear } from "../gear/wear.js";
import { PackedPit, PIT_USER_TAG, PortablePit } from "../hearths/portable-pit.js";
import { QuagmireHangriness } from "../quagmire/quagmire-hangriness.js";
import { Edible } from "../survival/edible.js";
import { Equippable } from "../survival/equippable.js";
import { isHeld } from "../survival/holding.js";
import { Hunger } from "../survival/hunger.js";
import { Inventory } from "../survival/inventory.js";
import type { Action } from "./action.js";
import { Cookable, Cooker } from "./cooker.js";
import { Craving } from "./craving.js";
import { Picked, yieldOf } from "./gathering.js";
import { courseAlong, Walker } from "./walker.js";

/** Why an action is refused, in words for the player; or the deed itself, not yet done. */
type Verdict = string | (() => void);

const WORK_ON_OWN_THINGS: readonly Action["type"][] = ["unequip", "sew", "addFuel"];

export function inReach(player: Entity, target: Point): boolean {
  const { reach } = player.world.tuning.play;
  return distanceSquared(player, target) <= reach * reach;
}

/** Does what a player asks, or changes nothing and says why not. */
export function perform(player: Entity, action: Action): string | undefined {
  const verdict = judge(player, action, true);
  if (typeof verdict === "string") return verdict;
  verdict();
  return undefined;
}

/** Why the action would be refused even within reach, if it would. It changes nothing, so a replica may ask. */
export function refusalOf(player: Entity, action: Action): string | undefined {
  const verdict = judge(player, action, false);
  return typeof verdict === "string" ? verdict : undefined;
}

function judge(player: Entity, action: Action, needsReach: boolean): Verdict {
  const walker = player.find(Walker);
  const inventory = player.find(Inventory);
  if (!walker || !inventory) return "Only a player can do that.";
  if (action.type === "walk") return () => walker.setCourse(courseAlong(...action.direction));
  if (action.type === "walkTo") return () => walker.walkTo({ x: action.to[0], z: action.to[1] });
  if (player.hasTag("playerghost")) return "A ghost cannot do that.";

  const item = "slot" in action ? inventory.slots[action.slot] : player;
  if (!item) return "That slot is empty.";
  const thing = "thing" in action ? player.world.entity(action.thing) : player;
  if (!thing || thing === player.world.root) return "It is gone.";
  if (isHeld(thing) && !(inventory.holds(thing) && WORK_ON_OWN_THINGS.includes(action.type))) return "It is gone.";
  if (thing.hasTag("NOCLICK")) return "It cannot be used now.";
  const place = action.type === "deploy" ? { x: action.to[0], z: action.to[1] } : thing;
  if (needsReach && !inReach(player, place)) return "It is too far away.";

  switch (action.type) {
    case "pickUp":
      return pickUp(inventory, storedIn(thing) ?? thing);
    case "drop":
      return () => inventory.drop(action.slot);
    case "eat":
      return eat(player, item);
    case "equip":
      return equip(inventory, item);
    case "unequip":
      return unequip(inventory, thing);
    case "sew":
      return sew(thing, item);
    case "store":
      return store(thing, item);
    case "addFuel":
      return addFuel(player, thing, item);
    case "cook":
      return cook(inventory, thing, item);
    case "offer":
      return offer(thing, item);
    case "deploy":
      return deploy(player, item, place);
    case "pack":
      return pack(inventory, thing);
    case "switch":
      return flip(thing);
  }
}

function pickUp(inventory: Inventory, thing: Entity): Verdict {
  const crop = yieldOf(thing);
  if (!thing.hasTag("item") && crop === undefined) return "It cannot be picked up.";
  if (thing.hasTag("fire") || thing.hasTag("smolder")) return "It is too hot to touch.";
  if (["burnt", "withered", "picked"].some((tag) => thing.hasTag(tag))) return "There is nothing to gather from it.";
  if (inventory.full) return "Your hands are full.";
  return () => {
    if (crop !== undefined) thing.add(Picked);
    inventory.give(crop === undefined ? thing : thing.world.spawn(crop, { x: thing.x, z: thing.z }));
    playSound(inventory.entity, "pickUp");
  };
}

function eat(player: Entity, item: Entity): Verdict {
  const food = item.find(Edible);
  if (!food) return "That is not food.";
  return () => {
    useOne(item);
    player.find(Hunger)?.doDelta(food.hungerValue);
    playSound(player, "eat");
  };
}

function equip(inventory: Inventory, item: Entity): Verdict {
  if (!item.has(Equippable)) return "That cannot be worn.";
  return () => {
    inventory.equip(item);
    playSound(inventory.entity, "pickUp");
  };
}

/** With no pocket free, it falls to the ground. */
function unequip(inventory: Inventory, item: Entity): Verdict {
  if (!inventory.worn.includes(item)) return "You are not wearing that.";
  return inventory.full ? () => inventory.dropItem(item) : () => inventory.unequip(item);
}

function sew(thing: Entity, item: Entity): Verdict {
  const kit = item.find(Sewing);
  if (!kit) return "You cannot sew with that.";
  return needsSewing(thing) ? () => kit.sew(thing) : "It needs no sewing.";
}

function store(thing: Entity, item: Entity): Verdict {
  const stone = item.find(ThermalStone);
  if (!thing.hasTag(FRIDGE_TAG)) return "Nothing can be chilled in it.";
  return stone ? () => stone.storeIn(thing) : "Only a thermal stone is worth chilling.";
}

function addFuel(player: Entity, thing: Entity, item: Entity): Verdict {
  const fueled = thing.find(Fueled);
  if (!fueled?.accepting) return "It takes no fuel.";
  return fueled.canAcceptFuelItem(item, player) ? () => fueled.takeFuelItem(item, player) : "It does not burn that.";
}

function cook(inventory: Inventory, thing: Entity, item: Entity): Verdict {
  const cooker = thing.find(Cooker);
  if (!cooker) return "Nothing can be cooked on it.";
  if (!item.has(Cookable)) return "That cannot be cooked.";
  if (!cooker.canCook(item)) return "The fire is out.";
  return () => {
    const cooked = cooker.cookItem(item);
    if (cooked?.isValid && inventory.attached) inventory.give(cooked);
  };
}

function offer(thing: Entity, item: Entity): Verdict {
  const craving = thing.find(Craving);
  if (!craving) return "It wants nothing.";
  if (!item.has(Edible) && item.prefab !== craving.current) return "The Gnaw takes only food.";
  if (!thing.find(QuagmireHangriness)?.running) return "The Gnaw is not hungry.";
  return () => craving.offer(item);
}

function deploy(player: Entity, item: Entity, place: Point): Verdict {
  const packed = item.find(PackedPit);
  if (!packed) return "That cannot be set up.";
  if (!packed.canDeploy(player)) return "You do not know how to set it up.";
  return player.world.ground.isLand(place.x, place.z) ? () => packed.deploy(place, player) : "It needs solid ground.";
}

function pack(inventory: Inventory, thing: Entity): Verdict {
  const pit = thing.find(PortablePit);
  if (!pit) return "It cannot be packed up.";
  if (!inventory.entity.hasTag(PIT_USER_TAG)) return "You do not know how to pack it up.";
  return () => {
    const item = pit.changeToItem();
    if (item.isValid && inventory.attached) inventory.give(item);
  };
}

function flip(thing: Entity): Verdict {
  const lamp = thing.find(Wear);
  const machine = lamp?.switchable ? lamp : thing.find(Flingomatic);
  if (!machine) return "It has no switch.";
  if (machine.on) return () => machine.turnOff();
  return thing.hasTag("fueldepleted") ? "It has no fuel." : () => machine.turnOn();
}
