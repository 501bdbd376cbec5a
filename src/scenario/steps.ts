import type { Component, ComponentType } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Simulation } from "../engine/simulation.js";
import { Burnable } from "../fire/burnable.js";
import { Flingomatic } from "../flingomatic/flingomatic.js";
import { Fueled } from "../fuel/fueled.js";
import { ThermalStone } from "../gear/thermal-stone.js";
import { Wear } from "../gear/wear.js";
import { Hearth } from "../hearths/hearth.js";
import { PackedPit, PortablePit } from "../hearths/portable-pit.js";
import { Cookable, Cooker } from "../play/cooker.js";
import { Hauntable } from "../play/hauntable.js";
import { perform } from "../play/perform.js";
import { Workable } from "../play/workable.js";
import { QuagmireHangriness } from "../quagmire/quagmire-hangriness.js";
import { addDebuff } from "../survival/debuffs.js";
import { Health } from "../survival/health.js";
import { holderOf } from "../survival/holding.js";
import { Hunger } from "../survival/hunger.js";
import { Temperature } from "../survival/temperature.js";
import { smother } from "../weather/hazards/wildfires.js";
import { OUTFIT_STEPS } from "./outfits.js";
import type { Step } from "./scenario.js";
import { findTarget, giveId } from "./targets.js";

export type TargetedStep = Extract<Step, { target: string }>;

/** Why a step changed nothing, or undefined if it was done. */
type Refusal = string | undefined;
type Doer<K> = (target: Entity, step: TargetedStep & { do: K }) => Refusal;

/** A step for a target that has some component; without it the step is refused as `lacking`. */
function needing<C extends Component, K>(
  type: ComponentType<C>,
  lacking: string,
  act: (component: C, step: TargetedStep & { do: K }) => Refusal,
): Doer<K> {
  return (target, step) => {
    const component = target.find(type);
    return component ? act(component, step) : lacking;
  };
}

const done = (_result: unknown): Refusal => undefined;
const unless = (worked: boolean, refusal: string): Refusal => (worked ? undefined : refusal);

function whyNoFire({ state, entity }: Burnable): string {
  if (state === "burnt") return "it is burnt";
  if (state === "burning") return "it is burning already";
  if (entity.find(Hearth)?.spent) return "it has gone out for good";
  if (entity.hasTag("fireimmune")) return "it is immune to fire";
  return state === "smoldering" ? "it is smoldering already" : "it has no fuel";
}

function addFuel(fueled: Fueled, { item, count, wet }: TargetedStep & { do: "addFuel" }): Refusal {
  if (!fueled.accepting) return "it takes no more fuel";
  for (let i = 0; i < count && fueled.attached; i++) {
    const fuel = fueled.world.spawn(item, { x: fueled.entity.x, z: fueled.entity.z });
    if (wet) fuel.addTag("wet");
    if (fueled.takeFuelItem(fuel)) continue;
    fuel.remove();
    return `it does not burn ${item}`;
  }
  return undefined;
}

function cook(cooker: Cooker, { item }: TargetedStep & { do: "cook" }): Refusal {
  const raw = cooker.world.spawn(item, { x: cooker.entity.x, z: cooker.entity.z });
  const refusal = raw.has(Cookable) ? unless(cooker.cookItem(raw) !== undefined, "it is out") : `${item} does not cook`;
  raw.remove();
  return refusal;
}

function hammer(workable: Workable, { count, id }: TargetedStep & { do: "hammer" }): Refusal {
  let packed: Entity | undefined;
  const packing = workable.entity.on("ondismantle", ({ item }) => {
    packed = item;
  });
  if (count > 0) workable.workedBy(undefined, count);
  packing.close();
  if (packed) giveId(packed, id);
  return undefined;
}

function deploy(packed: PackedPit, { to, id }: TargetedStep & { do: "deploy" }): Refusal {
  const pit = packed.deploy(to ? { x: to[0], z: to[1] } : packed.entity);
  if (pit) giveId(pit, id);
  return undefined;
}

function smotherBy(burnable: Burnable, { by }: TargetedStep & { do: "smother" }): Refusal {
  const doer = by === undefined ? undefined : findTarget(burnable.world, by);
  if (by !== undefined && !doer) return `${by} does not exist now`;
  return unless(smother(burnable, doer), "it is not smoldering");
}

function flip(target: Entity, on: boolean): Refusal {
  const machine = target.find(Flingomatic) ?? target.find(Wear);
  if (!machine || (machine instanceof Wear && !machine.litOnGround)) return "it has no switch";
  if (machine instanceof Wear && !machine.switchable) return "it is not on the ground";
  if (!on) return unless(machine.turnOff(), "it is off already");
  return machine.on ? "it is on already" : unless(machine.turnOn(), "it has no fuel");
}

function setTemperature(target: Entity, { value }: TargetedStep & { do: "setTemperature" }): Refusal {
  const warmth = target.find(Temperature) ?? target.find(ThermalStone);
  return warmth ? done(warmth.setTemperature(value)) : "it is not a player or a thermal stone";
}

const NO_FUEL = "it takes no fuel";
const NO_FIRE = "it does not burn";
const NO_BODY = "it is not a player";
const NO_GNAW = "it is not the Gnaw";

const DOERS: { [K in TargetedStep["do"]]: Doer<K> } = {
  remove: (target) => done(target.remove()),
  move: (target, { to }) => (holderOf(target) ? "it is being held" : done(target.moveTo(to[0], to[1]))),
  act: (target, { action }) => perform(target, action),
  ignite: needing(Burnable, NO_FIRE, (burnable) => (burnable.ignite() ? undefined : whyNoFire(burnable))),
  smolder: needing(Burnable, NO_FIRE, (burnable) => (burnable.startSmoldering() ? undefined : whyNoFire(burnable))),
  extinguish: needing(Burnable, NO_FIRE, (burnable) =>
    unless(burnable.extinguish(0), "it is neither burning nor smoldering"),
  ),
  smother: needing(Burnable, NO_FIRE, smotherBy),
  haunt: needing(Hauntable, "it cannot be haunted", (hauntable) => done(hauntable.doHaunt())),
  turnOn: (target) => flip(target, true),
  turnOff: (target) => flip(target, false),
  addFuel: needing(Fueled, NO_FUEL, addFuel),
  setFuel: needing(Fueled, NO_FUEL, (fueled, { percent }) =>
    fueled.entity.find(Hearth)?.spent ? "it takes no more fuel" : done(fueled.setPercent(percent)),
  ),
  cook: needing(Cooker, "nothing can be cooked on it", cook),
  hammer: needing(Workable, "it cannot be hammered", hammer),
  deploy: needing(PackedPit, "it is not a packed fire pit", deploy),
  dismantle: needing(PortablePit, "it is not a portable fire pit", (pit, { id }) =>
    done(giveId(pit.changeToItem(), id)),
  ),
  attack: needing(Health, NO_BODY, (health, { damage }) => (health.dead ? "it is dead" : done(health.attack(damage)))),
  feed: needing(Hunger, NO_BODY, (hunger, { amount }) => done(hunger.doDelta(amount))),
  setTemperature,
  ...OUTFIT_STEPS,
  debuff: needing(Health, NO_BODY, ({ entity }, { kind, seconds }) => done(addDebuff(entity, kind, seconds))),
  lunarBurn: needing(Health, NO_BODY, ({ entity }, { seconds }) => done(addDebuff(entity, "lunarBurn", seconds))),
  start: needing(QuagmireHangriness, NO_GNAW, (gnaw, { grace }) => done(gnaw.start(grace))),
  stop: needing(QuagmireHangriness, NO_GNAW, (gnaw) => (gnaw.running ? done(gnaw.stop()) : "it is not running")),
  offer: needing(QuagmireHangriness, NO_GNAW, (gnaw, { match }) => unless(gnaw.offer(match), "it is not running")),
};

/** Does a step with full authority, or says why it changed nothing. */
export function doTargetedStep(world: Simulation, step: TargetedStep): Refusal {
  const target = findTarget(world, step.target);
  return target ? (DOERS[step.do] as Doer<typeof step.do>)(target, step) : "it does not exist now";
}
