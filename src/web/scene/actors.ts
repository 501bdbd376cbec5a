import type { Entity } from "../../engine/entity.js";
import { scatter } from "../../render/scatter.js";
import { ghost, gnaw, MOODS, PLAYER_COLOURS, wanderer } from "../art/figures.js";
import { flingomaticBody } from "../art/hearths.js";
import type { Art, Condition } from "../art/pen.js";
import type { Costume } from "../art/wardrobe.js";
import { dressed, lookOfGear } from "./attire.js";
import type { Camera } from "./camera.js";
import type { Gait } from "./motion.js";
import { conditionOf, costumeOf, type Flame, flameOf, isGhost, isPlayer, moodOf } from "./read.js";

/** An entity as it is drawn in one frame. */
export interface Actor {
  x: number;
  z: number;
  readonly entity: Entity;
  readonly kind: Costume["kind"];
  readonly condition: Condition;
  readonly flame: Flame | undefined;
  /** The same from frame to frame and different from its neighbours', in [0, 1). */
  readonly luck: number;
  art: Art;
  size: number;
  /** Off the ground, in world units. */
  height: number;
  wide: number;
  tall: number;
  lean: number;
  alpha: number;
}

export interface Direction {
  readonly time: number;
  /** Where the entity is to be drawn, if that is not simply where it is. */
  gaitOf(entity: Entity): Gait | undefined;
  /** An index into `PLAYER_COLOURS`. */
  colourOf(player: Entity): number;
  /** Whether the Gnaw has just been given what it craved. */
  readonly pleased: boolean;
}

const STRIDES = [0, 1, 0, -1];
const STEPS_PER_UNIT = 1.7;
/** The items of a pile lie on a sunflower's spiral, about this many units apart. */
const PILE = { gap: 0.55, turn: 2.4 };
const PLAYERS = PLAYER_COLOURS.map((cloak) => ({
  ghost: ghost(cloak),
  strides: new Map(STRIDES.map((stride) => [stride, wanderer(cloak, stride)])),
}));
const GNAWS = new Map(MOODS.map((mood) => [mood, gnaw(mood)]));

function posePlayer(actor: Actor, gait: Gait | undefined, { time, colourOf }: Direction): void {
  const outfit = PLAYERS[colourOf(actor.entity) % PLAYERS.length];
  const steps = (gait?.walked ?? 0) * STEPS_PER_UNIT;
  actor.wide = gait?.facing ?? 1;
  if (isGhost(actor.entity)) {
    actor.art = outfit?.ghost ?? actor.art;
    actor.height = 0.2 + 0.15 * Math.sin(time * 2 + actor.luck * 9);
    actor.alpha = 0.78;
    return;
  }
  const figure = outfit?.strides.get(STRIDES[Math.ceil(steps) % STRIDES.length] ?? 0) ?? actor.art;
  actor.art = dressed(figure, actor.entity);
  actor.tall = 1 + (steps ? 0.035 * Math.cos(steps * Math.PI) : 0.012 * Math.sin(time * 2.4 + actor.luck * 9));
  actor.lean = steps ? 0.07 * actor.wide : 0;
}

function poseGnaw(actor: Actor, { time, pleased }: Direction): void {
  const mood = pleased ? "pleased" : moodOf(actor.entity);
  const temper = MOODS.indexOf(mood);
  actor.art = GNAWS.get(mood) ?? actor.art;
  actor.tall = 1 + 0.018 * Math.sin(time * (1.2 + temper * temper * 0.5));
  actor.wide = 2 - actor.tall;
}

/** No two plants are quite alike, and all lean with the wind that passes over them. */
function posePlant(actor: Actor, { time }: Direction): void {
  actor.size *= 0.92 + 0.16 * actor.luck;
  if (actor.condition === "burnt") return;
  const gust = Math.sin(time * 1.3 + actor.x * 0.25 + actor.luck * 2);
  actor.lean = (actor.luck - 0.5) * 0.05 + gust * (actor.kind === "tree" ? 0.012 : 0.04);
}

function castActor(entity: Entity, direction: Direction): Actor {
  const { art, kind, size } = costumeOf(entity);
  const gait = direction.gaitOf(entity);
  const { x, z } = gait ?? entity;
  const actor: Actor = {
    entity,
    x,
    z,
    kind,
    art,
    size,
    condition: conditionOf(entity),
    flame: flameOf(entity),
    luck: scatter(entity.id),
    height: gait?.height ?? 0,
    wide: 1,
    tall: 1,
    lean: 0,
    alpha: 1,
  };
  if (kind === "tree" || kind === "plant") posePlant(actor, direction);
  else if (kind === "item") actor.art = lookOfGear(entity) ?? art;
  else if (entity.prefab === "resident") actor.alpha = 0.75;
  else if (isPlayer(entity)) posePlayer(actor, gait, direction);
  else if (entity.prefab === "gnaw") poseGnaw(actor, direction);
  else if (entity.prefab === "firesuppressor") actor.art = flingomaticBody;
  return actor;
}

/** What a chest spills lies all on one spot, where only the last would show. */
function spreadPiles(actors: readonly Actor[]): void {
  const piles = new Map<string, Actor[]>();
  for (const actor of actors) {
    if (actor.kind !== "item") continue;
    const spot = `${actor.x} ${actor.z}`;
    if (!piles.get(spot)?.push(actor)) piles.set(spot, [actor]);
  }
  for (const pile of piles.values()) {
    if (pile.length === 1) continue;
    for (const [index, actor] of pile.sort((a, b) => a.entity.id - b.entity.id).entries()) {
      const reach = PILE.gap * Math.sqrt(index + 2);
      actor.x += reach * Math.cos(index * PILE.turn);
      actor.z += reach * Math.sin(index * PILE.turn);
    }
  }
}

/** In the order in which they are drawn: what lies flat, and then the rest from far to near. */
export function castActors(entities: readonly Entity[], direction: Direction, camera: Camera): Actor[] {
  const actors = entities.map((entity) => castActor(entity, direction));
  spreadPiles(actors);
  return actors.sort(
    (a, b) =>
      Number(b.kind === "flat") - Number(a.kind === "flat") ||
      camera.nearness(a) - camera.nearness(b) ||
      a.entity.id - b.entity.id,
  );
}
