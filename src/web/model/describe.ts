import { displayName } from "../../catalog/names.js";
import type { Entity } from "../../engine/entity.js";
import { Burnable } from "../../fire/burnable.js";
import { FireFX } from "../../fire/fire-fx.js";
import { Propagator } from "../../fire/spread/propagator.js";
import { Witherable } from "../../fire/witherable.js";
import { FireDetector } from "../../flingomatic/fire-detector.js";
import { Fuel } from "../../fuel/fuel.js";
import { Fueled } from "../../fuel/fueled.js";
import { Hearth } from "../../hearths/hearth.js";
import { PackedPit } from "../../hearths/portable-pit.js";
import { Cookable } from "../../play/cooker.js";
import { Craving } from "../../play/craving.js";
import { yieldOf } from "../../play/gathering.js";
import { QuagmireHangriness } from "../../quagmire/quagmire-hangriness.js";
import { figure, percent } from "../../report/format.js";
import { TILE } from "../../rules/measures.js";
import { Edible } from "../../survival/edible.js";
import { Health } from "../../survival/health.js";
import { Hunger } from "../../survival/hunger.js";
import { outfitOf } from "../../survival/inventory.js";
import { SporeCloud } from "../../survival/spore-cloud.js";
import { Temperature } from "../../survival/temperature.js";
import { Container } from "../../things/container.js";
import { Crop } from "../../things/crop.js";
import { Explosive } from "../../things/explosive.js";
import { LightningRod } from "../../weather/hazards/lightning.js";
import { Resident } from "../../weather/resident.js";
import { gear } from "./describe-gear.js";
import type { Session } from "./session.js";
import { lasting } from "./words.js";

type Sentences = (string | false | undefined)[];

const OWN_NAMES: Readonly<Record<string, string>> = { resident: "Resident", houndfire: "Hound Fire" };

/** What a player would call it. A crop goes by what it yields. */
export function nameOf(entity: Entity, session: Session): string {
  const farm = entity.find(Crop)?.farm;
  const crop = farm && session.originOf(farm)?.crop;
  if (crop) return `${displayName(crop.prefab)} crop`;
  const name = Object.hasOwn(OWN_NAMES, entity.prefab) ? OWN_NAMES[entity.prefab] : undefined;
  return (name ?? displayName(entity.prefab)) + (entity.hasTag("stump") ? " stump" : "");
}

/** A thing's state in plain sentences, the most pressing first. Times assume that nothing changes. */
export function describe(entity: Entity): string[] {
  const parts = [body, gear, resident, gnaw, hearth, machine, rod, tinder, plant, item, store];
  const sentences = parts.flatMap((part) => part(entity));
  const told = sentences.filter((sentence) => typeof sentence === "string");
  return told.length > 0 ? told : ["Fire does nothing to it."];
}

const about = (value: number) => figure(Math.round(value * 10) / 10);
const timeLeft = (fueled: Fueled) => lasting(fueled.currentFuel / fueled.effectiveRate);
const fuelLevel = (fueled: Fueled) => `Fuel: ${Math.ceil(fueled.currentFuel)} of ${figure(fueled.maxFuel)}.`;

function hearth(entity: Entity): Sentences {
  const [fire, fueled] = [entity.find(Hearth), entity.find(Fueled)];
  if (!fire || !fueled) return [];
  if (fire.spent) return ["It has gone out for good."];
  if (!fueled.consuming) return [entity.hasTag("NOCLICK") ? "It is unfolding." : "It is out. Fuel will relight it."];
  const flame = entity.find(Burnable)?.flame?.find(FireFX);
  return [
    `Burning at level ${fueled.getCurrentSection()} of ${fueled.sections}. It goes out in ${timeLeft(fueled)}.`,
    fuelLevel(fueled),
    fueled.rate > 1 && `Rain makes it burn ${percent(fueled.rate - 1)} faster.`,
    flame?.currentRadius !== undefined && `Its light has a radius of ${about(flame.currentRadius)}.`,
    entity.has(Propagator) && `It heats things within ${about(entity.get(Propagator).reach)}, and can set them alight.`,
    fire.queuedCharcoal && "It will leave charcoal.",
  ];
}

function machine(entity: Entity): Sentences {
  const [detector, fueled] = [entity.find(FireDetector), entity.find(Fueled)];
  if (!detector || !fueled) return [];
  const states = {
    on: "On: it throws at every fire, smolder and dry plant in range.",
    armed: "Off, but armed: it wakes when enough burns down in range.",
    emergency: "Emergency: it throws until the fires are out.",
    off: "Empty. It needs fuel.",
  };
  return [
    states[detector.mode],
    fueled.consuming && `It runs dry in ${timeLeft(fueled)}.`,
    fuelLevel(fueled),
    detector.mode === "armed" && detector.emergencyLevel > 0 && `Its warning level is ${detector.emergencyLevel}.`,
    `Its range is ${figure(detector.range)}.`,
  ];
}

function rod(entity: Entity): Sentences {
  if (!entity.hasTag("lightningrod")) return [];
  const charge = entity.find(LightningRod)?.charge ?? 0;
  return [
    charge > 0 && `Charged, for ${charge === 1 ? "one more dawn" : `${charge} more dawns`}.`,
    `It takes the lightning that is aimed within ${figure(entity.world.tuning.lightning.reach / TILE)} tiles.`,
  ];
}

const resident = (entity: Entity): Sentences => [
  entity.has(Resident) &&
    !entity.has(Health) &&
    "It stands in for a player: wildfires, lightning and hounds come to it.",
];

function store(entity: Entity): Sentences {
  const container = entity.find(Container);
  if (!container || entity.hasTag("burnt")) return [];
  if (container.contents.length === 0) return ["It is empty."];
  const fate = container.spills ? "what it holds falls out" : "what it holds is lost";
  return [entity.has(Burnable) && `If it burns down, ${fate}.`];
}

function tinder(entity: Entity): Sentences {
  const [burnable, spread] = [entity.find(Burnable), entity.find(Propagator)];
  if (!burnable || entity.has(Hearth) || entity.has(Hunger)) return [];
  const { burnTimeLeft, smolderTimeLeft, traits } = burnable;
  if (burnable.burnt) return ["Burnt. It will not burn again."];
  if (burnable.burning) {
    return [
      burnTimeLeft === undefined ? "Burning." : `Burning. It burns down in ${lasting(burnTimeLeft)}.`,
      spread && `It heats things within ${about(spread.reach)}.`,
    ];
  }
  if (burnable.smoldering) return [`Smoldering. It catches fire within about ${lasting(smolderTimeLeft ?? 0)}.`];
  return [
    entity.world.ground.turfAt(entity.x, entity.z) === "scale"
      ? "It stands on Scaled Flooring, so it takes no heat."
      : spread && `Its heat is ${about(spread.heat)}; it smolders above ${about(spread.flashpoint)}.`,
    traits.burnTime !== undefined && `Once lit, it burns for ${lasting(traits.burnTime)}.`,
  ];
}

function plant(entity: Entity): Sentences {
  if (entity.hasTag("burnt") || entity.hasTag("fire")) return [];
  const [leaves, crop] = [entity.find(Witherable), yieldOf(entity)];
  const gathering =
    crop && (entity.hasTag("picked") ? "It is growing back." : `Gathering gives: ${displayName(crop)}.`);
  if (leaves?.withered) return [`Withered. It recovers in rain, or in air below ${leaves.recoveryPoint}°.`];
  if (leaves?.protected) return [`Watered: it cannot wither for ${lasting(leaves.protectionLeft)}.`, gathering];
  return [leaves && `It withers in dry air above ${leaves.witherPoint}°.`, gathering];
}

function item(entity: Entity): Sentences {
  const [fuel, food, raw, packed] = [
    entity.find(Fuel),
    entity.find(Edible),
    entity.find(Cookable),
    entity.find(PackedPit),
  ];
  return [
    entity.has(Explosive) && "It explodes as it burns down.",
    packed && `It unfolds with ${percent(Math.min(1, packed.fuel))} of its fuel.`,
    fuel && `As fuel it is worth ${figure(fuel.fuelValue)}.`,
    food && `Eating it gives ${figure(food.hungerValue)} hunger.`,
    raw?.product !== undefined && `It cooks to ${displayName(raw.product)}.`,
    entity.has(SporeCloud) && `It hurts players within ${entity.world.tuning.sporeCloud.radius}.`,
  ];
}

function body(entity: Entity): Sentences {
  const [health, hunger, warmth] = [entity.find(Health), entity.find(Hunger), entity.find(Temperature)];
  if (!health || !hunger || !warmth) return [];
  if (health.dead) return ["A ghost. Rewind to try again."];
  const feeling = warmth.freezing ? "Freezing at" : warmth.overheating ? "Overheating at" : "Body heat:";
  return [
    health.takingFireDamage && "Being scorched.",
    health.lunarBurning && "Burning with lunar fire.",
    `Health: ${Math.ceil(health.current)} of ${health.max}.`,
    hunger.starving
      ? "Starving."
      : `Starts to starve in ${lasting(hunger.current / (entity.world.tuning.hunger.drainRate * outfitOf(entity).hungerRate))}.`,
    `${feeling} ${Math.round(warmth.current)}°.`,
  ];
}

function gnaw(entity: Entity): Sentences {
  const [hangriness, craving] = [entity.find(QuagmireHangriness), entity.find(Craving)];
  if (!hangriness || !craving) return [];
  if (!hangriness.running) return ["It is asleep."];
  return [
    hangriness.current === 0
      ? "Its patience has run out."
      : `Its patience runs out in ${lasting(hangriness.levelStart + hangriness.getTimeRemaining())}.`,
    `It craves ${displayName(craving.current)}.`,
    `Dishes so far: ${craving.matches} right, ${craving.mismatches} wrong.`,
  ];
}
