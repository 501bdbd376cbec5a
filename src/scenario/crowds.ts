import { LimitError } from "../engine/errors.js";
import type { Simulation } from "../engine/simulation.js";
import { heatFieldOf } from "../fire/spread/propagator.js";
import { LIMITS } from "./limits.js";

/** A few fires in a crowd cost little. It is when the crowd itself catches that a run would never end. */
const SPARE_NEIGHBOURS = 1_000_000;

/** Stops a run with a `LimitError` when fire takes hold of more things in one place than the limit allows. */
export function refuseCrowds(world: Simulation): void {
  let neighbours = 0;
  heatFieldOf(world).watchCrowds({
    most: LIMITS.crowd,
    notice({ x, z }, count) {
      neighbours += count;
      if (neighbours <= SPARE_NEIGHBOURS) return;
      const [things, most] = [count, LIMITS.crowd].map((figure) => figure.toLocaleString("en-US"));
      throw new LimitError(
        `A fire at [${x}, ${z}] has ${things} burnable things within its reach; the limit is ${most}. ` +
          'Spread them out, or place fewer with a "stack" each.',
      );
    },
  });
}
