import type { Point } from "../../engine/math.js";
import { scatter } from "../../render/scatter.js";
import type { Colour } from "../art/colour.js";
import { cloud, disc, FLAME_HEIGHT, flame, glow } from "../art/effects.js";
import type { Actor } from "./actors.js";
import type { Brush } from "./brush.js";
import { type Flame, isBareFlame, isHearth } from "./read.js";

/** Where flames cling to a thing, as shares of its width and height, and their size. A tall thing has them all. */
const PERCHES = [
  { right: 0.02, up: 0.46, size: 1.2 },
  { right: -0.22, up: 0.24, size: 0.72 },
  { right: 0.24, up: 0.17, size: 0.58 },
];
const LOOPS_PER_SECOND = 1.25;

const bedOf = ({ entity }: Actor) => (entity.prefab === "portablefirepit" ? 0.62 : 0.05);

/** How tall the flame is, in world units. */
function statureOf(actor: Actor, { level, percent }: Flame): number {
  return isHearth(actor.entity) ? 0.75 + 0.55 * (level - 1 + percent) : 0.8 + 0.42 * level;
}

function extentOf({ atlas }: Brush, { entity, kind, art, condition, size }: Actor): { width: number; height: number } {
  if (kind === "flat" || isBareFlame(entity)) return { width: 1, height: 1 };
  const { left, right, top } = atlas.frame(art, condition);
  return { width: (right - left) * size, height: -top * size };
}

export function drawFlames(brush: Brush, actor: Actor, fire: Flame): void {
  const size = statureOf(actor, fire) / FLAME_HEIGHT;
  const tongue = (right: number, up: number, scale: number, offset: number) => {
    const beat = brush.time + actor.luck * 7 + offset;
    const style = {
      shine: 1,
      lean: 0.06 * Math.sin(beat * 2.3),
      tall: 1 + 0.05 * Math.sin(beat * 9),
      wide: offset % 2 ? -1 : 1,
    };
    brush.stand(flame(fire.cold, beat * LOOPS_PER_SECOND), actor, right, up, size * scale, style);
  };
  const { width, height } = extentOf(brush, actor);
  if (isHearth(actor.entity) || height < 2.9) {
    tongue(0, bedOf(actor), 1, 0);
    return;
  }
  const side = actor.luck < 0.5 ? -1 : 1;
  for (const [index, perch] of PERCHES.entries())
    tongue(perch.right * width * side, perch.up * height, perch.size, index);
}

interface Plume {
  readonly from: number;
  readonly rise: number;
  readonly size: number;
  readonly puffs: number;
  readonly tint: Colour;
  readonly alpha: number;
}

/** Smoke is worked out from the time alone, so it needs no particles and is right at once after a rewind. */
function drawPlume(brush: Brush, at: Point, luck: number, { from, rise, size, puffs, tint, alpha }: Plume): void {
  for (let puff = 0; puff < puffs; puff++) {
    const age = (brush.time * 0.3 + luck + puff / puffs) % 1;
    const drift = age * age * rise * 0.35 + 0.2 * Math.sin(age * 7 + puff * 2);
    const style = { tint, alpha: alpha * Math.min(1, age * 7) * (1 - age), angle: puff + age * 1.5, shine: 0.25 };
    brush.stand(cloud, at, drift, from + age * rise, size * (0.3 + age * 0.9), style);
  }
}

function drawSparks(brush: Brush, actor: Actor, count: number, from: number, rise: number, tint: Colour): void {
  for (let spark = 0; spark < count; spark++) {
    const life = brush.time * (0.45 + 0.1 * (spark % 4)) + scatter(spark, actor.entity.id);
    const [age, side] = [life % 1, scatter(Math.floor(life), spark) - 0.5];
    const right = side * (0.8 + 1.6 * age) + 0.2 * Math.sin(age * 9 + spark);
    brush.stand(disc, actor, right, from + age * rise, 0.075 * (1 - age * 0.7), {
      tint,
      alpha: 3 * (1 - age),
      shine: 1,
    });
  }
}

/** What a fire puts into the air. `detail` falls from 1 as fires crowd the view; `gloom` rises to 1 at night. */
export function drawAboveFlames(brush: Brush, actor: Actor, fire: Flame, detail: number, gloom: number): void {
  const stature = statureOf(actor, fire);
  const hearth = isHearth(actor.entity);
  const middle = hearth ? bedOf(actor) + stature * 0.3 : extentOf(brush, actor).height * 0.5;
  if (!fire.cold && actor.luck < detail * 2) {
    const smoke = hearth
      ? { tint: 0xd8ccd0, alpha: 0.3, size: 0.55 }
      : { tint: 0x4a4050, alpha: 0.7, size: stature * 0.4 };
    drawPlume(brush, actor, actor.luck, { ...smoke, from: middle + stature * 0.6, rise: 2 + stature, puffs: 4 });
  }
  const halo = {
    tint: fire.cold ? 0x3c9cff : 0xff7a24,
    alpha: (0.14 + 0.26 * gloom) * (0.3 + 0.7 * detail),
    additive: true,
    shine: 1,
  };
  if (actor.luck < detail * 3) brush.stand(glow, actor, 0, middle, stature * 1.25, halo);
  drawSparks(
    brush,
    actor,
    Math.round((2 + fire.level * 2) * detail),
    middle,
    stature * 1.5,
    fire.cold ? 0xc8f4ff : 0xffd070,
  );
}

/** Pale smoke over a pulsing ember: not yet a fire. */
export function drawSmolder(brush: Brush, actor: Actor): void {
  const from = Math.min(1.6, extentOf(brush, actor).height * 0.35);
  const pulse = 0.75 + 0.2 * Math.sin(brush.time * 4 + actor.luck * 9);
  brush.stand(glow, actor, 0, from, 1, { tint: 0xff4410, alpha: pulse, shine: 1 });
  drawPlume(brush, actor, actor.luck, { from, rise: 3.4, size: 0.8, puffs: 6, tint: 0xf0eaea, alpha: 1.1 });
  drawSparks(brush, actor, 4, from - 0.3, 0.9, 0xffa838);
}
