import type { Prefab } from "../engine/definitions.js";
import { Burnable } from "../fire/burnable.js";
import { Propagator } from "../fire/spread/propagator.js";
import { BloodOver } from "../overlays/blood-over.js";
import { FireOver } from "../overlays/fire-over.js";
import { FumeOver } from "../overlays/fume-over.js";
import { HeatOver } from "../overlays/heat-over.js";
import { IceOver } from "../overlays/ice-over.js";
import { Craving } from "../play/craving.js";
import { Walker } from "../play/walker.js";
import { QuagmireHangriness } from "../quagmire/quagmire-hangriness.js";
import { Health } from "../survival/health.js";
import { Hunger } from "../survival/hunger.js";
import { Inventory } from "../survival/inventory.js";
import { SporeCloud } from "../survival/spore-cloud.js";
import { Temperature } from "../survival/temperature.js";
import { Resident } from "../weather/resident.js";

export const PLAYER_PARTS = [
  Health,
  Hunger,
  Temperature,
  BloodOver,
  FumeOver,
  FireOver,
  IceOver,
  HeatOver,
  Walker,
  Inventory,
];

export const PLAYER: Prefab = {
  name: "player",
  tags: ["player"],
  build(entity) {
    const { player, spreads } = entity.world.tuning;
    for (const type of PLAYER_PARTS) entity.add<InstanceType<typeof type>>(type);
    const { burnTime, flameLevel } = player;
    entity.add(Burnable).configure({ burnTime, flameLevel, flame: "character_fire", burnsTo: "itself" });
    entity.add(Propagator).configure(spreads.small).acceptsHeat = false;
    if (entity.world.weatherSource) entity.add(Resident);
  },
};

export const GNAW: Prefab = {
  name: "gnaw",
  build(entity) {
    entity.add(QuagmireHangriness);
    entity.add(Craving);
  },
};

export const SPORE_CLOUD: Prefab = {
  name: "sporecloud",
  tags: ["NOCLICK"],
  build: (entity) => entity.add(SporeCloud),
};
