import type { Base } from "../../base/base.js";
import { costOf } from "../../base/costs.js";
import { edited } from "../../base/edits.js";
import type { Amounts } from "../../catalog/thing.js";
import type { Remedy } from "./evidence.js";
import type { FixSearch } from "./fix-search.js";
import { type Difference, differenceOf, type Outlook, outlookOf } from "./outlook.js";
import type { Year } from "./play-year.js";
import { ROUGH, SHARP } from "./precision.js";

/** A remedy, with the outlook once it and those before it are done. */
export interface Fix extends Remedy, Outlook {
  /** Ingredients, and fuel as logs. */
  readonly cost: Amounts;
  /** What it adds to those before it. */
  readonly effect: Difference;
}

/** Plays the verdict's seeds until the mean loss is known to a share of itself. Undefined if it was stopped. */
export type Measure = (base: Base, precision: number, known?: readonly Year[]) => Promise<readonly Year[] | undefined>;

const MOST_FIXES = 8;
const MOST_REFUSALS = 2;

/** The base with some fixes done. */
export const fixedBase = (base: Base, fixes: readonly Remedy[]): Base =>
  edited(
    base,
    fixes.flatMap(({ edits }) => edits),
  );

/**
 * Gives the list of fixes each time it grows. One that spares nothing in years that it was not made for is left out.
 * The last is measured as closely as a verdict, so a check of the fixed base gives the same figures.
 */
export async function* listFixes(
  start: Base,
  verdict: Outlook,
  search: FixSearch,
  measure: Measure,
): AsyncGenerator<Fix[]> {
  let fixes: Fix[] = [];
  let latest: { base: Base; years: readonly Year[] } = { base: start, years: [] };
  for (let refused = 0; fixes.length < MOST_FIXES && refused < MOST_REFUSALS; ) {
    const before = fixes.at(-1) ?? verdict;
    const found = before.structuresLost.mean > 0 ? await search.next() : undefined;
    const years = found && (await measure(found.base, ROUGH));
    if (!found || !years) break;
    const after = outlookOf(found.base, years);
    const effect = differenceOf(before, after);
    if (effect.structures.mean < 0 && after.structuresLost.mean < before.structuresLost.mean) {
      fixes = [...fixes, { ...found.remedy, cost: costOf(latest.base, found.remedy.edits), effect, ...after }];
      latest = { base: found.base, years };
      search.take(found);
      yield fixes;
    } else {
      search.refuse(found);
      refused++;
    }
  }
  const last = fixes.at(-1);
  const years = last && (await measure(latest.base, SHARP, latest.years));
  if (!years) return;
  const after = outlookOf(latest.base, years);
  yield fixes.with(-1, { ...last, effect: differenceOf(fixes.at(-2) ?? verdict, after), ...after });
}
