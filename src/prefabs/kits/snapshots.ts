import type { Kit } from "../../engine/definitions.js";
import { SNAPSHOT_TOOLS } from "../../engine/snapshot/tools.js";

/** `world.snapshot`, `World.restore`, `world.hash` and `world.sharedHash`. */
export const SNAPSHOTS: Kit = { snapshots: SNAPSHOT_TOOLS };
