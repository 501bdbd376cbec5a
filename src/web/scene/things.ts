import { saturate, TAU } from "../../render/canvas.js";
import { scatter } from "../../render/scatter.js";
import { INK, mix, ORANGE } from "../art/colour.js";
import {
  cloud,
  crackedEarth,
  disc,
  droplet,
  flame as flameArt,
  glow,
  hoop,
  patch,
  snowball,
  sparkle,
  thought,
} from "../art/effects.js";
import { FLINGOMATIC, flingomaticArm } from "../art/hearths.js";
import { ART_UNITS } from "../art/pen.js";
import { costumeFor } from "../art/wardrobe.js";
import type { Actor } from "./actors.js";
import type { Brush } from "./brush.js";
import { TILT } from "./camera.js";
import { drawAboveFlames, drawFlames, drawSmolder } from "./flames.js";
import { drawCharge } from "./lightning.js";
import type { Style } from "./quads.js";
import {
  armOf,
  cravingOf,
  isBareFlame,
  isCharged,
  isHearth,
  isPlayer,
  isProtected,
  isSmoldering,
  lampOf,
  lampsOf,
  sporeRadiusOf,
} from "./read.js";

const LAMPS = { on: 0x6cf09a, armed: 0x64b8ff, warning: 0xffc030, emergency: 0xff3c30 };
const SPORES = [0x8aa83c, 0xb4c85a, 0x9a78b4];
/** With more fires than this in view, each has fewer sparks and less smoke, and none casts shadows. */
const FEW_FIRES = 12;

/** Snowballs and spores are drawn above everything, a boat below, and a bare flame has no body at all. */
export const standsUp = ({ entity, kind }: Actor): boolean =>
  kind !== "flat" && entity.prefab !== "snowball" && entity.prefab !== "sporecloud" && !isBareFlame(entity);

/** Draws an actor's own picture, in its pose. */
export function drawBody(brush: Brush, actor: Actor, style?: Style): void {
  const { art, height, size, wide, tall, lean, alpha, condition } = actor;
  brush.stand(art, actor, 0, height, size, { wide, tall, lean, alpha, ...style }, condition);
}

function drawFloor(brush: Brush, actor: Actor): void {
  const { entity, condition, kind } = actor;
  if (condition === "withered") brush.stand(crackedEarth, actor, 0, 0, 1, { flat: true });
  if (condition === "burnt" || (actor.flame && kind !== "special")) {
    brush.lay(patch, actor, kind === "tree" ? 2.2 : 1.4, { tint: 0x241c26, alpha: actor.flame ? 0.3 : 0.55 });
  }
  if (isProtected(entity)) {
    brush.lay(disc, actor, 0.95, { tint: 0x58bdf0, alpha: 0.4 });
    brush.lay(hoop, actor, 0.95, { tint: 0xd8f4ff, shine: 0.4 });
  }
  if (entity.prefab === "snowball") brush.lay(patch, actor, 0.45, { tint: INK, alpha: 0.35 });
  else if (entity.prefab === "sporecloud")
    brush.lay(patch, actor, sporeRadiusOf(entity) * 1.2, { tint: 0x66842c, alpha: 0.5 });
  else if (isHearth(entity)) brush.lay(patch, actor, 2.8, { tint: 0x8a6848, alpha: 0.6 });
}

/** Things near a fire throw long shadows away from it. */
function drawShadows(brush: Brush, actors: readonly Actor[], fire: Actor, gloom: number): void {
  const reach = (fire.flame?.radius ?? 0) * 1.9;
  const { camera } = brush;
  for (const actor of actors) {
    const [right, down] = [camera.across(actor) - camera.across(fire), camera.nearness(actor) - camera.nearness(fire)];
    if (Math.abs(right) > reach || Math.abs(down) > reach || actor.flame || actor.height > 0 || !standsUp(actor))
      continue;
    const distance = Math.hypot(right, down);
    if (distance < 0.5) continue;
    const length = (0.75 + distance * 0.07) / distance;
    // A shadow that fell exactly sideways would be a line, so it always keeps some depth.
    const depth = Math.max(0.28, Math.abs(down) * length * TILT) * (down > 0 ? -1 : 1);
    const alpha = 0.5 * gloom * saturate(2 * (1 - distance / reach));
    drawBody(brush, actor, { lean: right * length, tall: depth, tint: 0x120c24, alpha, flat: true });
  }
}

function drawMachine(brush: Brush, actor: Actor): void {
  brush.stand(flingomaticArm, actor, 0, FLINGOMATIC.pivot / ART_UNITS, 1, { angle: armOf(actor.entity) });
  const lamp = lampOf(actor.entity);
  if (!lamp) return;
  const urgent = lamp === "warning" || lamp === "emergency";
  const [tint, up] = [LAMPS[lamp], FLINGOMATIC.lamp / ART_UNITS];
  brush.stand(disc, actor, 0, up, 0.16, { tint, shine: 1 });
  const size = urgent ? 1.3 + 0.4 * Math.sin(brush.time * 6) : 0.6;
  brush.stand(glow, actor, 0, up, size, { tint, alpha: 0.7, additive: true, shine: 1 });
}

function drawSpores(brush: Brush, actor: Actor): void {
  const radius = sporeRadiusOf(actor.entity);
  const alpha = actor.entity.hasTag("sporecloud") ? 0.5 : 0.18;
  for (let puff = 0; puff < 26; puff++) {
    const angle = puff * 2.4 + brush.time * (puff % 2 ? 0.14 : -0.1);
    const reach = Math.sqrt(scatter(puff)) * radius * 0.82;
    const at = { x: actor.x + Math.cos(angle) * reach, z: actor.z + Math.sin(angle) * reach };
    const bob = Math.sin(brush.time + puff);
    const tint = SPORES[puff % SPORES.length] ?? 0;
    if (puff < 15) brush.stand(cloud, at, 0, 0.7 + 0.15 * bob, 0.95 + 0.1 * bob, { tint, alpha, angle, shine: 0.3 });
    else brush.stand(disc, at, 0, 1.4 + 0.7 * bob, 0.08, { tint: 0xf0f8a0, alpha: alpha * 2, shine: 1 });
  }
}

function drawCraving(brush: Brush, gnaw: Actor): void {
  const prefab = cravingOf(gnaw.entity);
  if (prefab === undefined) return;
  const [right, up] = [3.3, 3.9 + 0.08 * Math.sin(brush.time * 2)];
  const { art } = costumeFor(prefab);
  const picture = brush.atlas.frame(art);
  const size = 1.35 / Math.max(picture.right - picture.left, picture.bottom - picture.top);
  brush.stand(thought, gnaw, right, up, 1, { shine: 0.85 });
  brush.stand(art, gnaw, right, up + (size * (picture.top + picture.bottom)) / 2, size, { shine: 1 });
}

function drawAir(brush: Brush, actor: Actor, detail: number, gloom: number): void {
  const { entity, flame } = actor;
  if (flame) drawAboveFlames(brush, actor, flame, detail, gloom);
  else if (isSmoldering(entity)) drawSmolder(brush, actor);
  if (isProtected(entity)) {
    const beat = brush.time * 2 + actor.luck * TAU;
    brush.stand(droplet, actor, 0.75, 1.35 + 0.08 * Math.sin(beat), 0.75, { shine: 0.6 });
    brush.stand(sparkle, actor, -0.6, 1, 0.16 + 0.08 * Math.cos(beat), { shine: 1 });
  }
  if (isCharged(entity)) drawCharge(brush, actor);
  if (entity.prefab === "gnaw") drawCraving(brush, actor);
  else if (entity.prefab === "sporecloud") drawSpores(brush, actor);
  else if (entity.prefab === "snowball")
    brush.stand(snowball, actor, 0, actor.height, 1, { angle: brush.time * 8, shine: 0.7 });
}

/** What lies on the ground: scorch marks, cracks, puddles and shadows. `gloom` is 0 by day and 1 at night. */
export function drawFloors(brush: Brush, actors: readonly Actor[], gloom: number): void {
  for (const actor of actors) drawFloor(brush, actor);
  const fires = actors.filter((actor) => actor.flame);
  if (gloom > 0.05 && fires.length <= FEW_FIRES) for (const fire of fires) drawShadows(brush, actors, fire, gloom);
}

/** From far away, a fire is a bright spot of a fixed size, and the finer signs are left out. */
export function drawDistantThings(brush: Brush, actors: readonly Actor[]): void {
  const pixel = 1 / brush.camera.zoom;
  for (const actor of actors) if (standsUp(actor)) drawBody(brush, actor);
  for (const actor of actors) {
    const { flame, entity, luck } = actor;
    if (flame)
      brush.stand(flameArt(flame.cold, brush.time + luck), actor, 0, 0, Math.max(1.3, 5 * pixel), { shine: 1 });
    else if (isSmoldering(entity)) brush.stand(cloud, actor, 0, 2, Math.max(1, 3 * pixel), { alpha: 0.8, shine: 0.6 });
  }
}

/** The things themselves, which must come sorted from far to near, and then what floats above them. */
export function drawThings(brush: Brush, actors: readonly Actor[], gloom: number): void {
  let fires = 0;
  for (const actor of actors) {
    const { flame, kind, luck } = actor;
    const scorched = flame && kind !== "special";
    const tint = scorched ? 0x8c6058 : kind === "tree" ? mix(0xffffff, 0xc8dce8, luck) : 0xffffff;
    // A little light of their own lifts things off the ground at dusk, and lets people find themselves at night.
    const glows = kind === "item" && lampsOf(actor.entity).length > 0;
    const shine = glows ? 1 : isPlayer(actor.entity) ? 0.3 : 0.75 * gloom * (1.06 - gloom);
    if (glows) brush.stand(glow, actor, 0, 0.3, 1.5, { tint: ORANGE, alpha: 0.6 * gloom, additive: true, shine: 1 });
    if (standsUp(actor)) drawBody(brush, actor, { tint, shine });
    if (actor.entity.prefab === "firesuppressor") drawMachine(brush, actor);
    if (!flame) continue;
    drawFlames(brush, actor, flame);
    fires++;
  }
  const detail = Math.min(1, FEW_FIRES / fires);
  for (const actor of actors) drawAir(brush, actor, detail, gloom);
}
