import { displayName } from "../../catalog/names.js";
import type { Entity } from "../../engine/entity.js";
import { storedIn } from "../../gear/thermal-stone.js";
import type { Action } from "../../play/action.js";
import { Craving } from "../../play/craving.js";
import { yieldOf } from "../../play/gathering.js";
import { refusalOf } from "../../play/perform.js";
import { EQUIP_SLOTS } from "../../rules/gear.js";
import { Equippable } from "../../survival/equippable.js";
import { isHeld } from "../../survival/holding.js";
import { Inventory } from "../../survival/inventory.js";

/** Something that a player could do, and what to call it. */
export interface Choice {
  readonly label: string;
  readonly action: Action;
}

const VERBS = { offer: "Offer", addFuel: "Add", cook: "Cook", store: "Chill", sew: "Mend with" } as const;
/** A pit is set up this far in front of its owner. */
const PACE = 1.5;

export const slotsOf = (player: Entity): Inventory["slots"] => player.find(Inventory)?.slots ?? [];

/** Head, body, then hands. */
export const wornInOrder = (player: Entity): Entity[] =>
  EQUIP_SLOTS.flatMap((slot) => player.find(Inventory)?.wornOn(slot) ?? []);

const possible = (player: Entity) => (choice: Choice) => refusalOf(player, choice.action) === undefined;

/** What a player could do to a thing once in reach, the likeliest first. The `held` slot's item is preferred. */
export function choicesAt(player: Entity, thing: Entity, held?: number): Choice[] {
  if (isHeld(thing)) return [];
  const craved = thing.find(Craving)?.current;
  const carried = slotsOf(player).flatMap((item, slot) => (item ? [{ item, slot }] : []));
  const rank = ({ item, slot }: (typeof carried)[number]) => (slot === held ? 0 : item.prefab === craved ? 1 : 2);
  carried.sort((a, b) => rank(a) - rank(b));

  const withItems = (["offer", "addFuel", "cook", "store", "sew"] as const).flatMap((type) => {
    const each = carried.map(({ item, slot }) => ({
      label: `${VERBS[type]} ${displayName(item.prefab)}`,
      action: { type, thing: thing.id, slot },
    }));
    return each.find(possible(player)) ?? [];
  });
  const crop = yieldOf(thing);
  const name = displayName(crop ?? (storedIn(thing) ?? thing).prefab);
  const bare: Choice[] = [
    {
      label: `${crop ? "Gather" : storedIn(thing) ? "Take out" : "Pick up"} ${name}`,
      action: { type: "pickUp", thing: thing.id },
    },
    { label: `Switch ${name}`, action: { type: "switch", thing: thing.id } },
  ];
  const packing: Choice = { label: "Pack up", action: { type: "pack", thing: thing.id } };
  return [
    ...withItems.filter(({ action }) => action.slot === held),
    ...bare.filter(possible(player)),
    ...withItems.filter(({ action }) => action.slot !== held),
    ...[packing].filter(possible(player)),
  ];
}

/** What a player could do with a carried item, alone or on something else that the player holds. */
export function choicesWith(player: Entity, slot: number): Choice[] {
  const item = slotsOf(player)[slot];
  if (!item) return [];
  const name = displayName(item.prefab);
  const choices: Choice[] = [
    { label: `Eat ${name}`, action: { type: "eat", slot } },
    { label: `${item.find(Equippable)?.slot === "hands" ? "Hold" : "Wear"} ${name}`, action: { type: "equip", slot } },
    ...(player.find(Inventory)?.items ?? []).flatMap(({ id: thing, prefab }): Choice[] => [
      { label: `Refuel ${displayName(prefab)}`, action: { type: "addFuel", thing, slot } },
      { label: `Mend ${displayName(prefab)}`, action: { type: "sew", thing, slot } },
    ]),
    { label: "Set up", action: { type: "deploy", slot, to: [player.x + PACE, player.z] } },
    { label: "Drop", action: { type: "drop", slot } },
  ];
  return choices.filter(possible(player));
}

/** What the nearest thing in reach offers. Something that takes the `held` item comes before anything nearer. */
export function choicesNearby(player: Entity, held?: number): Choice[] {
  const offers = player.world
    .near(player, player.world.tuning.play.reach)
    .map((thing) => choicesAt(player, thing, held))
    .filter((choices) => choices.length > 0);
  const takesHeld = ({ action }: Choice) => "slot" in action && action.slot === held;
  return offers.find((choices) => choices.some(takesHeld)) ?? offers[0] ?? [];
}
