import type { Prefab } from "../engine/definitions.js";
import { Flingomatic } from "../flingomatic/flingomatic.js";
import { Snowball } from "../flingomatic/snowball.js";
import { Fueled } from "../fuel/fueled.js";
import { Inspectable } from "../play/inspectable.js";

export const FLINGOMATIC: Prefab = {
  name: "firesuppressor",
  tags: ["structure"],
  build(entity) {
    const { maxFuel, sections, fuelBonus } = entity.world.tuning.flingomatic;
    const machine = entity.add(Flingomatic);
    const fueled = entity.add(Fueled);
    fueled.sections = sections;
    fueled.bonusMult = fuelBonus;
    fueled.secondaryFuelType = "CHEMICAL";
    fueled.accepting = true;
    fueled.initializeFuelLevel(maxFuel);
    entity.add(Inspectable);
    machine.turnOn();
  },
};

export const SNOWBALL: Prefab = {
  name: "snowball",
  tags: ["NOCLICK", "projectile"],
  build: (entity) => entity.add(Snowball),
};
