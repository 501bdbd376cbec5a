import type { WorldOptions } from "../engine/simulation.js";
import { CoreReplica } from "./core-replica.js";
import { World } from "./world.js";

/**
 * A world that follows a `Master`. Each message brings it up to the master's tick. Step it yourself in between
 * for smooth overlays and hangriness; nothing else moves until the master says so.
 */
export class Replica extends CoreReplica<World> {
  /** @internal */
  override newWorld(settings: WorldOptions): World {
    return new World(settings, "replica");
  }
}
