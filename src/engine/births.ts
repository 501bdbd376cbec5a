import type { Entity } from "./entity.js";
import { mixNumber, mixWord } from "./random.js";

/** Gives each new entity a stream that depends on what, where and when it was born, and not on what else exists. */
export class Births {
  /** How many of each prefab and place were born on `tick`, so that twins draw differently. */
  private readonly counts = new Map<number, number>();
  private tick = -1;
  /** The seed and `tick`, mixed. */
  private occasion = 0;

  constructor(private readonly seed: number) {}

  /** Those of a tick: the present one, since no earlier one's are kept. */
  countsOn(tick: number): Map<number, number> {
    if (tick !== this.tick) {
      this.counts.clear();
      this.tick = tick;
      this.occasion = mixNumber(mixNumber(0, this.seed), tick);
    }
    return this.counts;
  }

  seedStream(entity: Entity, prefabHash: number): void {
    const counts = this.countsOn(entity.world.currentTick);
    const birth = mixNumber(mixNumber(prefabHash, entity.atX), entity.atZ);
    const twins = counts.get(birth) ?? 0;
    counts.set(birth, twins + 1);
    const occasion = mixWord(this.occasion, twins);
    entity.streamKey = mixWord(occasion, birth);
    entity.streamPosition = mixWord(mixWord(birth, prefabHash), ~occasion);
  }
}
