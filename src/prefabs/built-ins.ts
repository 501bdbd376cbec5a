import { FIGURES } from "../catalog/figures.js";
import type { BuiltIns, Prefab } from "../engine/definitions.js";
import { SNAPSHOT_TOOLS } from "../engine/snapshot/tools.js";
import { FIREFX_LIGHT } from "../fire/light.js";
import { GNAW, PLAYER, SPORE_CLOUD } from "./characters.js";
import { defineThing } from "./define-thing.js";
import { FLAMES } from "./flames.js";
import { FLINGOMATIC, SNOWBALL } from "./flingomatic.js";
import { withGear } from "./gear.js";
import { HEARTH_PREFABS } from "./hearths.js";
import { CHARACTERS } from "./kits/characters.js";
import { FLINGOMATICS } from "./kits/flingomatics.js";
import { GEAR } from "./kits/gear.js";
import { HEARTHS } from "./kits/hearths.js";
import { THINGS, WORLD } from "./kits/things.js";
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
  callbacks: { ...FLINGOMATICS.callbacks, ...GEAR.callbacks },
  components: [
    ...[HEARTHS, THINGS, FLINGOMATICS, CHARACTERS, GEAR].flatMap(({ components = [] }) => components),
    ...YEAR_PARTS,
  ],
};
