import { FIGURES } from "../catalog/figures.js";
import type { Prefab } from "../engine/definitions.js";
import { Burnable } from "../fire/burnable.js";
import { Propagator } from "../fire/spread/propagator.js";
import { Canopy } from "../weather/hazards/canopy.js";
import { HazardCensus } from "../weather/hazards/hazard-census.js";
import { HoundFire } from "../weather/hazards/hound-fire.js";
import { Hounds } from "../weather/hazards/hounds.js";
import { LightningRod } from "../weather/hazards/lightning.js";
import { Resident } from "../weather/resident.js";
import { Sky } from "../weather/sky.js";
import { defineThing } from "./things.js";

const figuresOf = (prefab: string) => FIGURES.get(prefab) ?? {};

/** A player with no body, for forecasts. */
const RESIDENT: Prefab = { name: "resident", tags: ["player"], build: (entity) => entity.add(Resident) };

function lightningRod(name: string): Prefab {
  const thing = defineThing(name, figuresOf(name));
  return {
    ...thing,
    build(entity) {
      thing.build?.(entity);
      entity.add(LightningRod);
    },
  };
}

/** Only its cover is modelled: it does not burn. */
function canopy(name: string): Prefab {
  const { tags = [], shades = 0, blocksLightning = 0 } = figuresOf(name);
  return { name, tags, build: (entity) => entity.add(Canopy, { shades, blocksLightning }) };
}

const HOUND_FIRE: Prefab = {
  name: "houndfire",
  build(entity) {
    const { burnTimeRange = [0, 0], flameLevel = 1 } = figuresOf("houndfire");
    entity.add(Burnable).configure({ burnTime: entity.randomIn(burnTimeRange), flameLevel, burnsTo: "ash" });
    entity.add(Propagator).configure(entity.world.tuning.spreads.large);
    entity.add(HoundFire);
  },
};

export const YEAR_PREFABS = [
  RESIDENT,
  HOUND_FIRE,
  lightningRod("lightning_rod"),
  canopy("watertree_pillar"),
  canopy("oceantree_pillar"),
];

export const YEAR_PARTS = [Sky, Hounds, HazardCensus, Resident, LightningRod, Canopy, HoundFire];
