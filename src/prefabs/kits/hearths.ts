import { KINDLING } from "../../catalog/kindling.js";
import type { Kit } from "../../engine/definitions.js";
import { Lifetime } from "../../engine/lifetime.js";
import { Stack } from "../../engine/stack.js";
import { Burnable } from "../../fire/burnable.js";
import { FireCensus } from "../../fire/fire-census.js";
import { FireFX } from "../../fire/fire-fx.js";
import { FIREFX_LIGHT, Light } from "../../fire/light.js";
import { FireMade, Loot } from "../../fire/remains.js";
import { Propagator } from "../../fire/spread/propagator.js";
import { ForgeRepairable } from "../../fuel/forge-repairable.js";
import { Fuel, Fueler } from "../../fuel/fuel.js";
import { FuelMaster } from "../../fuel/fuel-master.js";
import { Fueled } from "../../fuel/fueled.js";
import { RateModifiers } from "../../fuel/rate-modifiers.js";
import { Hearth } from "../../hearths/hearth.js";
import { PackedPit, PortablePit } from "../../hearths/portable-pit.js";
import { RainImmunity } from "../../hearths/rain-immunity.js";
import { Cookable, Cooker } from "../../play/cooker.js";
import { Hauntable } from "../../play/hauntable.js";
import { Inspectable } from "../../play/inspectable.js";
import { Workable } from "../../play/workable.js";
import { Health } from "../../survival/health.js";
import { Heater } from "../../survival/heater.js";
import { FLAMES } from "../flames.js";
import { HEARTH_PREFABS } from "../hearths.js";
import { assemble, blowingAway, burning, fuelling, spreading } from "../parts.js";

const kindling = Object.entries(KINDLING).map(([name, thing]) =>
  assemble(name, thing, name === "ash" ? [() => blowingAway] : [burning, spreading, fuelling]),
);

/** What every world has: fuel, fire and the hearths. */
export const HEARTHS: Kit = {
  prefabs: [
    { name: "world", build: (root) => root.add(FireCensus) },
    ...HEARTH_PREFABS,
    ...FLAMES,
    FIREFX_LIGHT,
    ...kindling,
  ],
  components: [
    ...[Lifetime, Stack, FireCensus, Burnable, Propagator, FireFX, Light, Heater, Health, Loot, FireMade],
    ...[Fueled, RateModifiers, Fuel, Fueler, FuelMaster, ForgeRepairable, Inspectable],
    ...[Hearth, PortablePit, PackedPit, Cooker, Cookable, Workable, Hauntable, RainImmunity],
  ],
};
