/** Counts by prefab, the commonest first. */
export type Counts = Readonly<Record<string, number>>;

/** A stack of items, which may hold others. */
export interface Items {
  readonly prefab: string;
  readonly stack?: number | undefined;
  readonly holds?: readonly Items[] | undefined;
}

/** Adds up amounts by prefab. */
export class Tally {
  readonly #amounts = new Map<string, number>();

  add(prefab: string, amount = 1): void {
    this.#amounts.set(prefab, (this.#amounts.get(prefab) ?? 0) + amount);
  }

  addAll(counts: Counts, factor = 1): void {
    for (const [prefab, amount] of Object.entries(counts)) this.add(prefab, amount * factor);
  }

  /** Whatever came to more than 0. */
  get counts(): Counts {
    return Object.fromEntries([...this.#amounts].filter(([, amount]) => amount > 0).sort((a, b) => b[1] - a[1]));
  }
}

export const totalOf = (counts: Counts): number => Object.values(counts).reduce((total, count) => total + count, 0);

/** Each thing counts once. */
export function countPrefabs(things: readonly { readonly prefab: string }[]): Counts {
  const tally = new Tally();
  for (const { prefab } of things) tally.add(prefab);
  return tally.counts;
}

/** Each stack at its count, and all that it holds. */
export function countItems(items: readonly Items[]): Counts {
  const tally = new Tally();
  const add = ({ prefab, stack = 1, holds = [] }: Items) => {
    tally.add(prefab, stack);
    holds.forEach(add);
  };
  items.forEach(add);
  return tally.counts;
}
