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
import { thingWith } from "./things.js";

const figuresOf = (prefab: string) => FIGURES.get(prefab) ?? {};

/** A player with no body, for forecasts. */
const RESIDENT: Prefab = { name: "resident", tags: ["player"], build: (entity) => entity.add(Resident) };

const HOUND_FIRE: Prefab = {
  name: "houndfire",
  build(entity) {
    const { burnTimeRange = [0, 0], flameLevel = 1 } = figuresOf("houndfire");
    entity.add(Burnable).configure({ burnTime: entity.randomIn(burnTimeRange), flameLevel, burnsTo: "ash" });
    entity.add(Propagator).configure(entity.world.tuning.spreads.large);
    entity.add(HoundFire);
  },
};

export const YEAR_PREFABS = [RESIDENT, HOUND_FIRE, thingWith("lightning_rod", (rod) => rod.add(LightningRod))];

export const YEAR_PARTS = [Sky, Hounds, HazardCensus, Resident, LightningRod, Canopy, HoundFire];
