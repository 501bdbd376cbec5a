/** Everything that the scene reads from components, in the terms that it draws with. */
import type { Entity } from "../../engine/entity.js";
import { lerp } from "../../engine/math.js";
import type { Simulation } from "../../engine/simulation.js";
import { Burnable } from "../../fire/burnable.js";
import { FireFX } from "../../fire/fire-fx.js";
import { Light } from "../../fire/light.js";
import { Propagator } from "../../fire/spread/propagator.js";
import { Witherable } from "../../fire/witherable.js";
import { FireDetector } from "../../flingomatic/fire-detector.js";
import { FlingomaticArm } from "../../flingomatic/flingomatic-arm.js";
import { Snowball } from "../../flingomatic/snowball.js";
import { Hearth } from "../../hearths/hearth.js";
import { Craving } from "../../play/craving.js";
import { Picked } from "../../play/gathering.js";
import { Walker } from "../../play/walker.js";
import { QuagmireHangriness } from "../../quagmire/quagmire-hangriness.js";
import { saturate, TAU } from "../../render/canvas.js";
import type { Season } from "../../rules/weather.js";
import { Inventory } from "../../survival/inventory.js";
import { Sturdiness } from "../../things/sturdiness.js";
import { HoundFire } from "../../weather/hazards/hound-fire.js";
import { LightningRod } from "../../weather/hazards/lightning.js";
import { Sky } from "../../weather/sky.js";
import { type Colour, rgb } from "../art/colour.js";
import type { Mood } from "../art/figures.js";
import type { Condition } from "../art/pen.js";
import { type Costume, costumeFor } from "../art/wardrobe.js";

export interface Shine {
  /** A flame whose light is more blue than red is drawn blue. */
  readonly cold: boolean;
  readonly colour: Colour;
  readonly intensity: number;
  readonly radius: number;
  /** The radius with its flicker. */
  readonly flickering: number;
}

export interface Flame extends Shine {
  readonly level: number;
  readonly percent: number;
}

export type Range = "detector" | "spread" | "warmth" | "light";

/** The arm's angles from upright: lying back at rest, and drawn back for a throw. */
const ARM = { rest: -1, drawn: -1.9 };

/** Flames and lights are drawn with their owners, and carried things not at all. */
export const standsAlone = (entity: Entity) => !entity.parent && !entity.givenTags.has("INLIMBO");

/** A point of a boat's deck that can burn. */
export const BOAT_FIRE = "boatfire";
const TREE_SIZES: Readonly<Record<string, number>> = { 1: 0.72, short: 0.72, 3: 1.18, tall: 1.18 };
/** Things are drawn with snow on them once this much of it lies. */
const SNOWY = 0.2;

/** Its prefab's, unless it is a tree that was cut down, or is young or old. */
export function costumeOf(entity: Entity): Costume {
  if (entity.givenTags.has("stump")) return costumeFor("evergreen_stump");
  const costume = costumeFor(entity.prefab);
  const size = costume.kind === "tree" && TREE_SIZES[entity.find(Sturdiness)?.stage ?? ""];
  return size ? { ...costume, size } : costume;
}

/** From 0 to 1. Without a calendar, it lies all winter. */
export const snowCoverOf = ({ root, weather }: Simulation): number =>
  root.find(Sky)?.state.snow ?? Number(weather.season === "winter");

/** The season whose pictures things wear. Winter's have snow on them. */
export function dressOf(world: Simulation): Season {
  if (snowCoverOf(world) >= SNOWY) return "winter";
  return world.weather.season === "winter" ? "autumn" : world.weather.season;
}

export interface Fall {
  /** From 0 to 1. */
  readonly rate: number;
  readonly frozen: boolean;
}

/** What is falling. Without a calendar, rain in freezing air is snow. */
export function fallOf({ root, weather }: Simulation): Fall {
  const sky = root.find(Sky)?.state;
  if (sky?.precipitation === "snow") return { rate: sky.peak, frozen: true };
  return { rate: weather.rain, frozen: !sky && weather.temperature <= 0 };
}

export const isCharged = (entity: Entity) => entity.find(LightningRod)?.charged === true;
/** A fire with nothing under it. */
export const isBareFlame = (entity: Entity) =>
  entity.givenTags.has("FX") || entity.prefab === BOAT_FIRE || entity.has(HoundFire);
export const isPlayer = (entity: Entity) => entity.givenTags.has("player");
export const isGhost = (entity: Entity) => entity.hasTag("playerghost");
export const isHearth = (entity: Entity) => entity.has(Hearth);
export const isSmoldering = (entity: Entity) => entity.find(Burnable)?.smoldering === true;
export const isProtected = (entity: Entity) => entity.find(Witherable)?.protected === true;
export const spotOf = (entity: Entity) => entity.find(Snowball)?.position ?? { x: entity.x, z: entity.z, height: 0 };
export const sporeRadiusOf = (entity: Entity) => entity.world.tuning.sporeCloud.radius;
export const playersOf = (world: Simulation) => world.all(Walker).map(({ entity }) => entity);

export const canMove = (entity: Entity) => isPlayer(entity) || entity.has(Snowball) || entity.prefab === "sporecloud";

/** Whether it looks different from one moment to the next even from far away. */
export const isLively = (entity: Entity) =>
  entity.children.length > 0 ||
  isSmoldering(entity) ||
  canMove(entity) ||
  entity.has(FireDetector) ||
  entity.has(LightningRod);

export function conditionOf(entity: Entity): Condition {
  if (entity.find(Burnable)?.burnt || entity.find(Hearth)?.spent) return "burnt";
  if (entity.find(Witherable)?.withered) return "withered";
  return entity.has(Picked) ? "picked" : "whole";
}

export function flameOf(entity: Entity): Flame | undefined {
  const effect = entity.find(FireFX) ?? entity.children.find((child) => child.has(FireFX))?.find(FireFX);
  const light = effect?.light.find(Light);
  if (!effect?.level || !light?.enabled) return undefined;
  return { level: effect.level, percent: effect.percent, ...shineOf(light) };
}

function shineOf(light: Light): Shine {
  const [red, green, blue] = light.colour;
  return {
    cold: blue > red,
    colour: rgb(saturate(red) * 255, saturate(green) * 255, saturate(blue) * 255),
    intensity: light.intensity,
    radius: light.steadyRadius,
    flickering: light.radius,
  };
}

/** The light of a lantern, a torch or a hot stone: the thing's own, or that of what a player has on them. */
export function lampsOf(entity: Entity): Shine[] {
  const lights = [entity, ...(entity.find(Inventory)?.items ?? [])].map((thing) => thing.find(Light));
  return lights.flatMap((light) => (light?.enabled ? [shineOf(light)] : []));
}

export function moodOf(gnaw: Entity): Mood {
  const hangriness = gnaw.find(QuagmireHangriness);
  if (!hangriness?.running) return "asleep";
  return ({ 1: "hungry", 2: "starving", 3: "ravenous" } as const)[hangriness.getLevel()];
}

/** The prefab that the Gnaw is asking for, if it is awake. */
export const cravingOf = (gnaw: Entity) => (moodOf(gnaw) === "asleep" ? undefined : gnaw.find(Craving)?.current);

/** The arm's angle from upright. Each swing is a full turn that is at the top as the snowball leaves. */
export function armOf(machine: Entity): number {
  const arm = machine.find(FlingomaticArm);
  if (!arm || arm.phase === "idle") return ARM.rest;
  const { spinUpTicks, throwTick, detectTick, windDownTicks } = machine.world.tuning.flingomatic;
  const ticks = machine.world.tick - arm.since;
  if (arm.phase === "spinUp") return lerp(ARM.rest, ARM.drawn, saturate(ticks / spinUpTicks));
  if (arm.phase === "windDown") return lerp(ARM.drawn, ARM.rest, saturate(ticks / windDownTicks));
  if (ticks <= throwTick) return ARM.drawn * (1 - (ticks / throwTick) ** 2);
  return (TAU + ARM.drawn) * saturate((ticks - throwTick) / (detectTick - throwTick + 1));
}

export function lampOf(machine: Entity): "on" | "armed" | "warning" | "emergency" | undefined {
  const detector = machine.find(FireDetector);
  if (!detector || detector.mode === "off") return undefined;
  return detector.mode === "armed" && detector.emergencyLevel > 0 ? "warning" : detector.mode;
}

/** How far something reaches, and whether it is doing so now. */
export function rangeOf(entity: Entity, range: Range): { radius: number; active: boolean } | undefined {
  if (range === "detector") {
    const detector = entity.find(FireDetector);
    return detector && { radius: detector.range, active: detector.mode !== "off" };
  }
  if (range === "spread") {
    const spread = entity.find(Propagator);
    const canSpread = spread && spread.reach > 0 && conditionOf(entity) !== "burnt";
    return canSpread ? { radius: spread.reach, active: spread.spreading !== false } : undefined;
  }
  const flame = flameOf(entity);
  return (
    flame && { radius: range === "light" ? flame.radius : entity.world.tuning.temperature.flameRadius, active: true }
  );
}
