import type { Kit } from "../../engine/definitions.js";
import { Lamp } from "../../gear/lamp.js";
import { OpenFlame } from "../../gear/open-flame.js";
import { Perishable } from "../../gear/perishable.js";
import { Sewing } from "../../gear/sewing.js";
import { ThermalStone } from "../../gear/thermal-stone.js";
import { WEAR_CALLBACKS, Wear } from "../../gear/wear.js";
import { Equippable } from "../../survival/equippable.js";
import { Shade } from "../../survival/shade.js";
import { Wetness } from "../../survival/wetness.js";

export const GEAR_PARTS = [Equippable, Wear, Lamp, OpenFlame, Perishable, Sewing, ThermalStone, Wetness, Shade];

/** All that the items of `defineGear` can be made of, and a player's `Wetness` and `Shade`. */
export const GEAR: Kit = {
  components: GEAR_PARTS,
  callbacks: WEAR_CALLBACKS,
};
