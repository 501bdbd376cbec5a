import type { Kit, Prefab } from "../../engine/definitions.js";
import { FireCensus } from "../../fire/fire-census.js";
import { Witherable } from "../../fire/witherable.js";
import { Edible } from "../../survival/edible.js";
import { Climate } from "../../weather/climate.js";
import { Canopy } from "../../weather/hazards/canopy.js";
import { HazardCensus } from "../../weather/hazards/hazard-census.js";
import { BOAT_FIRE, THING_PARTS } from "../define-thing.js";

export const WORLD: Prefab = {
  name: "world",
  build(root) {
    root.add(FireCensus);
    root.add(Climate);
  },
};

/** All that the things of `defineThing` can be made of, and what the weather does to them: wildfires, and rain on plants. */
export const THINGS: Kit = {
  prefabs: [WORLD, BOAT_FIRE],
  components: [Climate, HazardCensus, Witherable, Edible, Canopy, ...THING_PARTS],
};
