import type { Entity } from "../../engine/entity.js";
import type { Simulation } from "../../engine/simulation.js";
import { ART_UNITS } from "../art/pen.js";
import { type Actor, castActors, type Direction } from "./actors.js";
import type { Brush } from "./brush.js";
import { TILT } from "./camera.js";
import { BOAT_FIRE, standsAlone } from "./read.js";

/** A miss by this many pixels from a thing's middle still picks it, which matters to a finger. */
const FORGIVENESS = 20;
/** No art is taller or wider than this many units. */
const REACH = 10;

/** Whether the actor's picture is solid at a point on screen. */
export function covers({ atlas, camera }: Brush, actor: Actor, x: number, y: number): boolean {
  const scale = ART_UNITS / (camera.zoom * actor.size);
  const [right, down] = [x - camera.screenX(actor), y - camera.screenY(actor) + actor.height * camera.zoom];
  return atlas.frame(actor.art, actor.condition).outline.covers(right * scale * Math.sign(actor.wide), down * scale);
}

/** The nearest thing drawn at a point; else the closest near miss. Trees give way to what stands behind them. */
export function pickAt(
  brush: Brush,
  world: Simulation,
  direction: Direction,
  x: number,
  y: number,
): Entity | undefined {
  const { camera } = brush;
  const at = camera.toWorld(x, y);
  const reach = Math.max(REACH, FORGIVENESS / (camera.zoom * TILT));
  const things = world
    .within(at.x - reach, at.z - reach, at.x + reach, at.z + reach)
    .filter((entity) => standsAlone(entity) && entity.prefab !== "snowball" && entity.prefab !== BOAT_FIRE);
  const actors = castActors(things, direction, camera);
  const miss = (actor: Actor) => Math.hypot(camera.screenX(actor) - x, camera.screenY(actor) - 0.5 * camera.zoom - y);
  const hits = actors.filter((actor) => covers(brush, actor, x, y)).reverse();
  const nearMisses = actors.filter((actor) => miss(actor) < FORGIVENESS).sort((a, b) => miss(a) - miss(b));
  return (
    hits.find(({ kind }) => kind !== "tree" && kind !== "flat") ??
    hits.find(({ kind }) => kind === "tree") ??
    nearMisses[0] ??
    hits[0]
  )?.entity;
}
