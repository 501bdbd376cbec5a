import { FLOORING } from "../../../base/costs.js";
import { type Edit, edited, thingAt } from "../../../base/edits.js";
import type { Position } from "../../../base/points.js";
import { mayStand } from "../../../base/spots.js";
import { gridCorner, tileAround } from "../../../base/tiles.js";
import { Ground } from "../../../engine/ground.js";
import { TILE } from "../../../rules/measures.js";
import type { Placement } from "../../../scenario/scenario.js";
import { sum } from "../../risk/losses.js";
import { type Evidence, harmOfLosing, type Proposal } from "../evidence.js";

const [CHEST, SCALED_CHEST] = ["treasurechest", "dragonflychest"];
/** One scale makes this many tiles. */
const TILES_IN_A_BATCH = 4;
const MOST_BATCHES = 3;
/** A further batch joins the same fix if it adds this share of what the first spares. */
const WORTH_JOINING = 0.4;

/** Lay scaled flooring under the structures that spreading fire takes most. Nothing on it takes heat. */
export function proposeFlooring({ base, fires }: Evidence): Proposal[] {
  const ground = new Ground(base.ground);
  const corner = gridCorner(base.ground);
  const tiles = new Map<string, { at: Position; harm: number }>();
  for (const { index, via } of fires.flatMap(({ lost }) => lost)) {
    const { from } = tileAround((base.things[index] as Placement).at, corner);
    const at: Position = [from[0] + TILE / 2, from[1] + TILE / 2];
    if (via.length === 0 || !ground.isLand(...at) || ground.turfAt(...at) === "scale") continue;
    tiles.set(String(at), { at, harm: (tiles.get(String(at))?.harm ?? 0) + harmOfLosing(base, index) });
  }
  const ranked = [...tiles.values()].sort((a, b) => b.harm - a.harm);
  const batches = Array.from({ length: MOST_BATCHES }, (_, i) =>
    ranked.slice(i * TILES_IN_A_BATCH, (i + 1) * TILES_IN_A_BATCH),
  );
  const harmOf = (some: typeof ranked = []) => sum(some.map(({ harm }) => harm));
  const laid = batches.filter((batch) => harmOf(batch) >= WORTH_JOINING * harmOf(batches[0])).flat();
  const places = laid.map(({ at }) => at);
  const edits = places.map((at): Edit => ({ do: "floor", at }));
  return [{ remedy: { do: "floor", prefab: FLOORING, places, edits }, hope: harmOf(laid) }];
}

/** Put a scaled chest in the place of the chest whose loss costs the most. */
export function proposeScaledChest({ base, fires }: Evidence): Proposal[] {
  const losses = fires.flatMap(({ lost }) => lost).filter(({ index }) => base.things[index]?.prefab === CHEST);
  const chests = [...new Set(losses.map(({ index }) => index))]
    .map((index) => ({
      thing: thingAt(base.things[index] as Placement),
      hope: harmOfLosing(base, index) * losses.filter((loss) => loss.index === index).length,
    }))
    .sort((a, b) => b.hope - a.hope);
  const best = chests.find(({ thing }) => mayStand(SCALED_CHEST, edited(base, [{ do: "remove", thing }]))(thing.at));
  if (!best) return [];
  const edits: Edit[] = [{ do: "replace", thing: best.thing, prefab: SCALED_CHEST }];
  return [{ remedy: { do: "replace", prefab: SCALED_CHEST, places: [best.thing.at], edits }, hope: best.hope }];
}
