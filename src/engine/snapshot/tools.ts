import { hashOf, sharedHashOf } from "./hash.js";
import { restoreWorld } from "./restore.js";
import { writeSnapshot } from "./write.js";

/** A world is handed these, and does not import them, so that a game that never saves does not ship them. */
export const SNAPSHOT_TOOLS = { write: writeSnapshot, restore: restoreWorld, hash: hashOf, sharedHash: sharedHashOf };

export type SnapshotTools = typeof SNAPSHOT_TOOLS;
