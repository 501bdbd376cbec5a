import { atStake, type Base } from "../../base/base.js";
import type { Loss } from "../../base/loss.js";
import { lossTeller } from "../../base/loss.js";
import type { Position } from "../../base/points.js";
import type { FireCause } from "../../rules/game-events.js";
import { estimateLoss, estimateLossChance, sum } from "../risk/losses.js";
import { type ChanceEstimate, estimateDifference, type MeanEstimate } from "../statistics/estimates.js";
import type { Year } from "./play-year.js";

export const CAUSES = ["wildfire", "lightning", "hounds"] as const satisfies readonly FireCause[];

/** A year that only one in ten is worse than, or else the mildest that lost anything. */
export interface BadYear {
  /** For `yearScenario`. */
  readonly seed: number;
  /** The share of years that were at least as bad. */
  readonly share: number;
  readonly loss: Loss;
  /** Those that took structures, in order of time. */
  readonly fires: readonly {
    readonly cause: FireCause;
    readonly at: Position;
    readonly seconds: number;
    readonly lost: number;
  }[];
}

/** What a base's years come to. Every interval is a 95% one. */
export interface Outlook {
  /** How many years it rests on. */
  readonly trials: number;
  /** In one year: the wildfires started, the bolts that no rod or canopy took, and the red hounds that died. */
  readonly starts: Readonly<Record<FireCause, MeanEstimate>>;
  readonly structuresLost: MeanEstimate;
  readonly itemsLost: MeanEstimate;
  /** That some one fire takes `atLeast` so many structures. */
  readonly seriousFire: ChanceEstimate & { readonly atLeast: number };
  /** The mean of structures lost, by what started the fire. `other` is a hearth, a lamp or a dwarf star. */
  readonly lostTo: Readonly<Record<FireCause | "other", number>>;
  /** Absent if no year lost anything. */
  readonly badYear?: BadYear;
  /** Of loss, for every one of the base's things, in its order. */
  readonly chances: readonly number[];
  /** Each year's losses, in the order of its seed. */
  readonly rows: readonly { readonly structures: number; readonly items: number }[];
}

const SERIOUS = 3;
const BAD_SHARE = 0.1;

export const itemCount = ({ items }: Pick<Year, "items">): number => sum(Object.values(items));

export function outlookOf(base: Base, years: readonly Year[]): Outlook {
  const rows = years.map((year) => ({ structures: year.structures.length, items: itemCount(year) }));
  const byCause = <T>(figure: (cause: FireCause) => T) =>
    Object.fromEntries(CAUSES.map((cause) => [cause, figure(cause)])) as Record<FireCause, T>;
  const fires = years.flatMap((year) => year.fires);
  const lost = byCause((cause) => sum(fires.map((fire) => (fire.cause === cause ? fire.lost.length : 0))));
  const unexplained = sum(rows.map(({ structures }) => structures)) - sum(Object.values(lost));
  const atLeast = Math.max(1, Math.min(SERIOUS, atStake(base).length));
  const serious = years.filter((year) => largestFire(year) >= atLeast);
  const timesLost = base.things.map(() => 0);
  for (const { destroyed, structures } of years) {
    for (const index of new Set([...destroyed, ...structures])) timesLost[index] = (timesLost[index] ?? 0) + 1;
  }
  const badYear = badYearOf(base, years);
  return {
    trials: years.length,
    starts: byCause((cause) => estimateLoss(years.map(({ starts }) => starts[cause]))),
    structuresLost: estimateLoss(rows.map(({ structures }) => structures)),
    itemsLost: estimateLoss(rows.map(({ items }) => items)),
    seriousFire: { ...estimateLossChance(serious.length, years.length), atLeast },
    lostTo: { ...byCause((cause) => lost[cause] / years.length), other: unexplained / years.length },
    ...(badYear && { badYear }),
    chances: timesLost.map((times) => times / years.length),
    rows,
  };
}

/** What no outbreak explains counts as one fire. */
function largestFire({ fires, structures }: Year): number {
  const sizes = fires.map(({ lost }) => lost.length);
  return Math.max(structures.length - sum(sizes), ...sizes);
}

function badYearOf(base: Base, years: readonly Year[]): BadYear | undefined {
  const costly = years
    .filter((year) => year.structures.length + itemCount(year) > 0)
    .sort((a, b) => b.structures.length - a.structures.length || itemCount(b) - itemCount(a));
  const rank = Math.min(costly.length, Math.ceil(BAD_SHARE * years.length));
  const year = costly[rank - 1];
  return (
    year && {
      seed: year.seed,
      share: rank / years.length,
      loss: lossTeller(base)([...new Set([...year.structures, ...year.destroyed])], year.items),
      fires: year.fires.map(({ cause, at, seconds, lost }) => ({ cause, at, seconds, lost: lost.length })),
    }
  );
}

/** `after` less `before`, year for year over the seeds that both played, so it is sharper than either. */
export interface Difference {
  readonly trials: number;
  readonly structures: MeanEstimate;
  readonly items: MeanEstimate;
}

/** Both must come from checks with the same `seed`. */
export function differenceOf(before: Pick<Outlook, "rows">, after: Pick<Outlook, "rows">): Difference {
  const trials = Math.min(before.rows.length, after.rows.length);
  const column = ({ rows }: typeof before, key: "structures" | "items") => rows.slice(0, trials).map((row) => row[key]);
  const change = (key: "structures" | "items") => estimateDifference(column(before, key), column(after, key));
  return { trials, structures: change("structures"), items: change("items") };
}
