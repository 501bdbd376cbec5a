import type { Entity } from "../engine/entity.js";
import { distanceSquared, type Point } from "../engine/math.js";
import type { Simulation } from "../engine/simulation.js";
import type { Snapshot } from "../engine/snapshot/format.js";
import { Hearth } from "../hearths/hearth.js";
import { PIT_USER_TAG } from "../hearths/portable-pit.js";
import { courseAlong, Walker } from "../play/walker.js";
import { World } from "../prefabs/world.js";
import { Playback } from "../scenario/playback.js";
import type { Scenario } from "../scenario/scenario.js";
import { Shade } from "../survival/shade.js";
import { Wetness } from "../survival/wetness.js";
import { Camper } from "./camper.js";
import { CAMP_DEFINITIONS, Round } from "./round.js";

/** Where each seat's character appears, from the middle of the camp: warm, but out of the flames. */
const PLACES: readonly Point[] = [
  { x: -3.5, z: 2 },
  { x: 3.5, z: 2 },
  { x: 0, z: 4 },
  { x: -3.5, z: -2 },
  { x: 3.5, z: -2 },
  { x: 0, z: -4 },
];
/** As a share of a walk. */
const DRIFT_PACE = 0.12;

/** A scenario's world with a round in it, paused until the round begins. */
export function buildCampsite(scenario: Scenario, seed: number): Playback {
  const playback = new Playback(scenario, { ...CAMP_DEFINITIONS, seed, onPlaced: setAdrift });
  const round = playback.world.root.add(Round);
  round.title = scenario.name ?? "Camp";
  round.description = scenario.description ?? "";
  round.lastTick = playback.lastTick;
  playback.world.pause();
  return playback;
}

export function restoreCampsite(scenario: Scenario, snapshot: Snapshot): Playback {
  const restore = (saved: Snapshot) => World.restore(saved, { ...CAMP_DEFINITIONS, onLostListener: () => {} });
  // Damage that would only spoil the next save must show now, while the file can still be set aside.
  const world = restore(restore(snapshot).snapshot());
  world.root.get(Round);
  return new Playback(scenario, { world, onPlaced: setAdrift });
}

/** In a camp `withGear` a camper gets wet and takes shade, as there is something to be done about it. */
export function spawnCamper(world: Simulation, seat: number, withGear: boolean): Camper {
  const middle = middleOf(world);
  const places = [...PLACES.slice(seat), ...PLACES].map(({ x, z }) => ({ x: middle.x + x, z: middle.z + z }));
  const { x, z } = places.find((place) => world.ground.isLand(place.x, place.z)) ?? middle;
  const camper = world.spawn("player", { x, z }).addTag(PIT_USER_TAG).add(Camper);
  camper.seat = seat;
  if (withGear) {
    camper.entity.add(Wetness);
    camper.entity.add(Shade);
  }
  return camper;
}

/** The oldest hearth, or failing that the oldest thing. */
function middleOf(world: Simulation): Point {
  return world.all(Hearth)[0]?.entity ?? world.entities()[0] ?? { x: 0, z: 0 };
}

/** Things tagged `drifting` move slowly towards the middle of the camp, and on past it. */
function setAdrift(things: readonly Entity[]): void {
  for (const thing of things) {
    if (!thing.isValid || !thing.hasTag("drifting")) continue;
    const middle = middleOf(thing.world);
    const scale = DRIFT_PACE / Math.max(1, Math.sqrt(distanceSquared(thing, middle)));
    thing.add(Walker).setCourse(courseAlong((middle.x - thing.x) * scale, (middle.z - thing.z) * scale));
  }
}
