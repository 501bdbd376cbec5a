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
import { type Colour, rgb } from "../art/colour.js";
import type { Mood } from "../art/figures.js";
import type { Condition } from "../art/pen.js";

export interface Flame {
  readonly level: number;
  readonly percent: number;
  /** A flame whose light is more blue than red is drawn blue. */
  readonly cold: boolean;
  readonly colour: Colour;
  readonly intensity: number;
  readonly radius: number;
  /** The radius with its flicker. */
  readonly flickering: number;
}

export type Range = "detector" | "spread" | "warmth" | "light";

/** The arm's angles from upright: lying back at rest, and drawn back for a throw. */
const ARM = { rest: -1, drawn: -1.9 };

/** Flames and lights are drawn with their owners, and carried things not at all. */
export const standsAlone = (entity: Entity) => !entity.parent && !entity.givenTags.has("INLIMBO");

/** The prefab whose picture it wears: a tree that was cut down keeps its own name. */
export const lookOf = (entity: Entity) => (entity.givenTags.has("stump") ? "evergreen_stump" : entity.prefab);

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
  entity.children.length > 0 || isSmoldering(entity) || canMove(entity) || entity.has(FireDetector);

export function conditionOf(entity: Entity): Condition {
  if (entity.find(Burnable)?.burnt || entity.find(Hearth)?.spent) return "burnt";
  if (entity.find(Witherable)?.withered) return "withered";
  return entity.has(Picked) ? "picked" : "whole";
}

export function flameOf(entity: Entity): Flame | undefined {
  const effect = entity.find(FireFX) ?? entity.children.find((child) => child.has(FireFX))?.find(FireFX);
  const light = effect?.light.find(Light);
  if (!effect?.level || !light?.enabled) return undefined;
  const [red, green, blue] = light.colour;
  return {
    level: effect.level,
    percent: effect.percent,
    cold: blue > red,
    colour: rgb(saturate(red) * 255, saturate(green) * 255, saturate(blue) * 255),
    intensity: light.intensity,
    radius: light.steadyRadius,
    flickering: light.radius,
  };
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
