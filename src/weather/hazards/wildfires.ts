import type { Entity } from "../../engine/entity.js";
import type { Point } from "../../engine/math.js";
import type { Simulation } from "../../engine/simulation.js";
import { Burnable } from "../../fire/burnable.js";
import { Witherable } from "../../fire/witherable.js";
import { isChilled } from "../../survival/air.js";
import { Health } from "../../survival/health.js";
import { Canopy } from "./canopy.js";
import { HazardCensus } from "./hazard-census.js";

/** No wildfire comes to a player with this tag. */
export const SANDSTORM_TAG = "insandstorm";

const SPARED_TAGS = ["NOCLICK", "INLIMBO", "fireimmune", "wildfireprotected"];

/** Whether a wildfire could start on an entity as it is now, if nothing sheltered it. */
function canStartWildfire(entity: Entity): boolean {
  const burnable = entity.find(Burnable);
  const plant = entity.find(Witherable);
  if (!burnable || burnable.burning || burnable.burnt || plant?.protected) return false;
  const tinder = burnable.traits.wildfireStarter || plant?.withered === true;
  return tinder && !SPARED_TAGS.some((tag) => entity.givenTags.has(tag));
}

/**
 * The things among which a wildfire picks evenly, for a player at this place. There are none for an entity that is in
 * the sandstorm. A favoured thing crowds out the rest even where it is sheltered.
 */
export function wildfireCandidates(world: Simulation, player: Point | Entity): Entity[] {
  if ("givenTags" in player && player.givenTags.has(SANDSTORM_TAG)) return [];
  const near = world.near(player, world.tuning.wildfire.radius, canStartWildfire);
  const favoured = near.filter((entity) => entity.givenTags.has("wildfirepriority"));
  const canopies = world.all(Canopy);
  const sheltered = (entity: Entity) =>
    isChilled(world, entity) || canopies.some((canopy) => canopy.covers(entity, "shades"));
  return (favoured.length > 0 ? favoured : near).filter((entity) => !sheltered(entity));
}

/** Stops a smolder by hand, which leaves the thing chilled and burns the `doer`. Returns whether it was smoldering. */
export function smother(burnable: Burnable, doer?: Entity): boolean {
  const { heatShare, damage } = burnable.world.tuning.smother;
  if (!burnable.stopSmoldering(heatShare)) return false;
  doer?.find(Health)?.doFireDamage(damage, true);
  return true;
}

/** One try near a player. A pick that smolders already is wasted. */
export function tryWildfire(player: Entity, chance: number, dice: { random(): number }, smothered = false): void {
  const { world } = player;
  if (dice.random() > chance || chance === 0) return;
  const candidates = wildfireCandidates(world, player);
  const chosen = candidates[Math.floor(dice.random() * candidates.length)];
  const burnable = chosen?.get(Burnable);
  if (!chosen || !burnable?.startSmoldering()) return;
  world.root.add(HazardCensus).wildfireStarts++;
  if (chosen.isValid) chosen.emit("wildfire");
  if (smothered && burnable.attached) smother(burnable);
  world.emit("firestarted", { cause: "wildfire", x: chosen.x, z: chosen.z, lit: burnable.smoldering ? [chosen] : [] });
}
