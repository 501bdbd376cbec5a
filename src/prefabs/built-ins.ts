import type { BuiltIns, Prefab } from "../engine/definitions.js";
import { Lifetime } from "../engine/lifetime.js";
import { Burnable } from "../fire/burnable.js";
import { Climate } from "../fire/climate.js";
import { FireCensus } from "../fire/fire-census.js";
import { FireFX } from "../fire/fire-fx.js";
import { FireDetector } from "../fire/flingomatic/fire-detector.js";
import { FLINGOMATIC_CALLBACKS, Flingomatic } from "../fire/flingomatic/flingomatic.js";
import { FlingomaticArm } from "../fire/flingomatic/flingomatic-arm.js";
import { Snowball } from "../fire/flingomatic/snowball.js";
import { ForgeRepairable } from "../fire/forge-repairable.js";
import { Fuel, Fueler } from "../fire/fuel.js";
import { FuelMaster } from "../fire/fuel-master.js";
import { Fueled } from "../fire/fueled.js";
import { Cookable, Cooker } from "../fire/hearth/cooker.js";
import { Hauntable } from "../fire/hearth/hauntable.js";
import { Hearth } from "../fire/hearth/hearth.js";
import { PackedPit, PortablePit } from "../fire/hearth/portable-pit.js";
import { RainImmunity } from "../fire/hearth/rain-immunity.js";
import { Workable } from "../fire/hearth/workable.js";
import { Inspectable } from "../fire/inspectable.js";
import { FIREFX_LIGHT, Light } from "../fire/light.js";
import { RateModifiers } from "../fire/rate-modifiers.js";
import { Propagator } from "../fire/spread/propagator.js";
import { Witherable } from "../fire/witherable.js";
import { Craving } from "../play/craving.js";
import { Picked } from "../play/gathering.js";
import { QuagmireHangriness } from "../quagmire/quagmire-hangriness.js";
import { Edible } from "../survival/edible.js";
import { Heater } from "../survival/heater.js";
import { SporeCloud } from "../survival/spore-cloud.js";
import { catalog } from "./catalog.js";
import { GNAW, PLAYER, PLAYER_PARTS, SPORE_CLOUD } from "./characters.js";
import { FLAMES } from "./flames.js";
import { FLINGOMATIC, SNOWBALL } from "./flingomatic.js";
import { HEARTHS } from "./hearths.js";
import { ASH, defineThing } from "./things.js";

const WORLD: Prefab = {
  name: "world",
  build(root) {
    root.add(FireCensus);
    root.add(Climate);
  },
};

/** Takes up a place and does nothing: what an imported base holds in place of a rock or an ice box. */
const OBSTACLE: Prefab = { name: "obstacle" };

const things = [...catalog].map(([name, thing]) => defineThing(name, thing));
const special = [WORLD, ASH, ...HEARTHS, ...FLAMES, FIREFX_LIGHT, FLINGOMATIC, SNOWBALL, PLAYER, GNAW, SPORE_CLOUD];

export const BUILT_INS: BuiltIns = {
  prefabs: new Map([...things, ...special, OBSTACLE].map((prefab) => [prefab.name, prefab])),
  callbacks: FLINGOMATIC_CALLBACKS,
  components: [
    ...[Lifetime, FireCensus, Climate, Burnable, Propagator, Witherable, FireFX, Light, Heater],
    ...[Fueled, RateModifiers, Fuel, Fueler, FuelMaster, ForgeRepairable, Inspectable],
    ...[Hearth, PortablePit, PackedPit, Cooker, Cookable, Workable, Hauntable, RainImmunity],
    ...[FireDetector, Flingomatic, FlingomaticArm, Snowball],
    ...[...PLAYER_PARTS, Edible, Picked, SporeCloud, QuagmireHangriness, Craving],
  ],
};
