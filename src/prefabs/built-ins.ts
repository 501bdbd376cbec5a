import { FIGURES } from "../catalog/figures.js";
import type { BuiltIns, Prefab } from "../engine/definitions.js";
import { Lifetime } from "../engine/lifetime.js";
import { SNAPSHOT_TOOLS } from "../engine/snapshot/tools.js";
import { Burnable } from "../fire/burnable.js";
import { FireCensus } from "../fire/fire-census.js";
import { FireFX } from "../fire/fire-fx.js";
import { FIREFX_LIGHT, Light } from "../fire/light.js";
import { Propagator } from "../fire/spread/propagator.js";
import { Witherable } from "../fire/witherable.js";
import { FireDetector } from "../flingomatic/fire-detector.js";
import { FLINGOMATIC_CALLBACKS, Flingomatic } from "../flingomatic/flingomatic.js";
import { FlingomaticArm } from "../flingomatic/flingomatic-arm.js";
import { Snowball } from "../flingomatic/snowball.js";
import { ForgeRepairable } from "../fuel/forge-repairable.js";
import { Fuel, Fueler } from "../fuel/fuel.js";
import { FuelMaster } from "../fuel/fuel-master.js";
import { Fueled } from "../fuel/fueled.js";
import { RateModifiers } from "../fuel/rate-modifiers.js";
import { WEAR_CALLBACKS } from "../gear/wear.js";
import { Hearth } from "../hearths/hearth.js";
import { PackedPit, PortablePit } from "../hearths/portable-pit.js";
import { RainImmunity } from "../hearths/rain-immunity.js";
import { Cookable, Cooker } from "../play/cooker.js";
import { Craving } from "../play/craving.js";
import { Picked } from "../play/gathering.js";
import { Hauntable } from "../play/hauntable.js";
import { Inspectable } from "../play/inspectable.js";
import { Workable } from "../play/workable.js";
import { QuagmireHangriness } from "../quagmire/quagmire-hangriness.js";
import { Edible } from "../survival/edible.js";
import { Heater } from "../survival/heater.js";
import { SporeCloud } from "../survival/spore-cloud.js";
import { Climate } from "../weather/climate.js";
import { GNAW, PLAYER, PLAYER_PARTS, SPORE_CLOUD } from "./characters.js";
import { defineThing, THING_PARTS } from "./define-thing.js";
import { FLAMES } from "./flames.js";
import { FLINGOMATIC, SNOWBALL } from "./flingomatic.js";
import { withGear } from "./gear.js";
import { HEARTH_PREFABS } from "./hearths.js";
import { GEAR_PARTS } from "./kits/gear.js";
import { WORLD } from "./kits/things.js";
import { THING_PREFABS } from "./things.js";
import { YEAR_PARTS, YEAR_PREFABS } from "./year.js";

/** Takes up a place and does nothing: what an imported base holds in place of a rock or an ice box. */
const OBSTACLE: Prefab = { name: "obstacle" };

const fires = [...HEARTH_PREFABS, ...FLAMES, FIREFX_LIGHT];
const special = [
  WORLD,
  ...YEAR_PREFABS,
  ...THING_PREFABS,
  ...fires,
  FLINGOMATIC,
  SNOWBALL,
  PLAYER,
  GNAW,
  SPORE_CLOUD,
  OBSTACLE,
];

const defined = new Map<string, Prefab>(
  special.map((prefab) => [prefab.name, { figures: FIGURES.get(prefab.name), ...prefab }]),
);

/** A thing of the catalog is defined when a world first asks for it. */
function prefabNamed(name: string): Prefab | undefined {
  const figures = defined.has(name) ? undefined : FIGURES.get(name);
  if (figures) defined.set(name, withGear(defineThing(name, figures)));
  return defined.get(name);
}

export const BUILT_INS: BuiltIns = {
  prefabs: { get: prefabNamed, keys: () => new Map<string, unknown>([...FIGURES, ...defined]).keys() },
  snapshots: SNAPSHOT_TOOLS,
  callbacks: { ...FLINGOMATIC_CALLBACKS, ...WEAR_CALLBACKS },
  components: [
    ...[Lifetime, FireCensus, Climate, Burnable, Propagator, Witherable, FireFX, Light, Heater],
    ...[Fueled, RateModifiers, Fuel, Fueler, FuelMaster, ForgeRepairable, Inspectable],
    ...[Hearth, PortablePit, PackedPit, Cooker, Cookable, Workable, Hauntable, RainImmunity],
    ...YEAR_PARTS,
    ...THING_PARTS,
    ...GEAR_PARTS,
    ...[FireDetector, Flingomatic, FlingomaticArm, Snowball],
    ...[...PLAYER_PARTS, Edible, Picked, SporeCloud, QuagmireHangriness, Craving],
  ],
};
