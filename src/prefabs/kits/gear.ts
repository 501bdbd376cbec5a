import { gearCatalog, givesShade, isFridge } from "../../catalog/gear.js";
import type { Kit } from "../../engine/definitions.js";
import type { Entity } from "../../engine/entity.js";
import { type Colour, Light } from "../../fire/light.js";
import { Fueled } from "../../fuel/fueled.js";
import { Lamp } from "../../gear/lamp.js";
import { OpenFlame } from "../../gear/open-flame.js";
import { Perishable } from "../../gear/perishable.js";
import { Sewing } from "../../gear/sewing.js";
import { FRIDGE_TAG, ThermalStone } from "../../gear/thermal-stone.js";
import { WEAR_CALLBACKS, Wear } from "../../gear/wear.js";
import type { Gear, GearFuel } from "../../rules/gear.js";
import { GEAR_TUNING } from "../../rules/gear-tuning.js";
import { Equippable } from "../../survival/equippable.js";
import { Heater } from "../../survival/heater.js";
import { SHELTER_TAG, Shade } from "../../survival/shade.js";
import { Wetness } from "../../survival/wetness.js";

export const GEAR_PARTS = [Equippable, Wear, Lamp, OpenFlame, Perishable, Sewing, ThermalStone, Wetness, Shade];

/** All that the items of `defineGear` can be made of, and a player's `Wetness` and `Shade`. */
export const GEAR: Kit = {
  components: GEAR_PARTS,
  callbacks: WEAR_CALLBACKS,
};
