import type { Entity } from "./entity.js";
import { mixNumber, mixWord } from "./random.js";

/** Gives each new entity a stream that depends on what, where and when it was born, and not on what else exists. */
export class Births {
  /** How many of each prefab and place were born on this tick, so that twins draw differently. */
  readonly counts = new Map<number, number>();

  startTick(): void {
    if (this.counts.size > 0) this.counts.clear();
  }

  /** Each birth's hash, and then its count. */
  pairs(): number[] {
    const pairs: number[] = [];
    for (const [birth, count] of this.counts) pairs.push(birth, count);
    return pairs;
  }

  seedStream(entity: Entity, prefabHash: number): void {
    const { seed, currentTick: tick } = entity.world;
    const birth = mixNumber(mixNumber(prefabHash, entity.atX), entity.atZ);
    const twins = this.counts.get(birth) ?? 0;
    this.counts.set(birth, twins + 1);
    const occasion = mixWord(mixNumber(mixNumber(0, seed), tick), twins);
    entity.streamKey = mixWord(occasion, birth);
    entity.streamPosition = mixWord(mixWord(birth, prefabHash), ~occasion);
  }
}
