import { FIGURES } from "../../catalog/figures.js";
import { finite, whole } from "../../engine/checks.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import type { Handlers } from "../../engine/events.js";
import type { Point } from "../../engine/math.js";
import type { Simulation } from "../../engine/simulation.js";
import { Burnable } from "../../fire/burnable.js";
import { Health } from "../../survival/health.js";
import { Dice } from "../dice.js";
import { Canopy } from "./canopy.js";
import { HazardCensus } from "./hazard-census.js";

const LIT_TAGS = ["item", "plant", "structure", "pickable"];
const SPARED_TAGS = ["player", "campfire", "wall", "INLIMBO"];

/** A rod's glow. Whatever is tagged `lightningrod` takes bolts, charged or not. */
export class LightningRod extends Component {
  static readonly key: string = "emberwatch:lightningrod";
  static readonly handlers: Handlers<LightningRod> = {
    lightningstrike: (self) => {
      self.charge = Math.ceil(self.world.tuning.lightning.rodCharge);
    },
  };

  #charge = 0;

  /** The dawns until it is no longer charged. */
  get charge(): number {
    return this.#charge;
  }
  set charge(value: number) {
    this.#charge = whole("lightningrod.charge", value);
  }

  get charged(): boolean {
    return this.#charge > 0;
  }

  /** @internal */
  fade(): void {
    if (this.charged) this.charge--;
  }
}

/** The catalog says it of the things that it lists. Of others, their tags do. */
function catchesLightning({ prefab, givenTags }: Entity): boolean {
  if (SPARED_TAGS.some((tag) => givenTags.has(tag))) return false;
  const figures = FIGURES.get(prefab);
  return figures ? !figures.lightningProof : LIT_TAGS.some((tag) => givenTags.has(tag));
}

const isRod = ({ givenTags }: Entity) => givenTags.has("lightningrod") && !givenTags.has("INLIMBO");
const isLivingPlayer = (entity: Entity) => entity.givenTags.has("player") && !entity.find(Health)?.dead;

/** Aims a bolt at a place. A canopy may swallow it, a rod take it or a player pull it; where it lands, things ignite. */
export function strikeLightning(world: Simulation, aim: Point): void {
  world.assertMaster("strikeLightning");
  const { reach, pullChance, damage } = world.tuning.lightning;
  const place = { x: finite("x", aim.x), z: finite("z", aim.z) };
  const dice = new Dice(world, "pull", world.tick, world.root.add(HazardCensus).strikes++);
  world.emit("lightning", place);
  const near = world.near(place, reach, (entity) => isRod(entity) || isLivingPlayer(entity) || entity.has(Canopy));
  const covered = (point: Point) => near.some((entity) => entity.find(Canopy)?.covers(point, "blocksLightning"));
  if (covered(place)) return;
  const rod = near.find(isRod);
  if (rod) {
    if (!covered(rod)) rod.emit("lightningstrike");
    return;
  }
  const player = near.find((entity) => isLivingPlayer(entity) && dice.random() <= pullChance);
  if (player && covered(player)) return;
  player?.find(Health)?.doDelta(-damage, "lightning");
  land(world, player ?? place);
}

function land(world: Simulation, { x, z }: Point): void {
  world.root.add(HazardCensus).strikesLanded++;
  const struck = world.near({ x, z }, world.tuning.lightning.igniteRadius, catchesLightning);
  const lit = struck.filter((entity) => entity.find(Burnable)?.ignite());
  world.emit("firestarted", { cause: "lightning", x, z, lit });
}
