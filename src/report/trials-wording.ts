import type { MeanEstimate } from "../analysis/statistics/estimates.js";
import type { Bin, Summary } from "../analysis/statistics/summary.js";
import { LOST, type ReadingOdds, type TrialsResult } from "../analysis/trials/tally.js";
import type { Stake } from "../analysis/trials/trial.js";
import { displayName } from "../catalog/names.js";
import { chanceText, counted, figure, percent, span } from "./format.js";

/** What the terminal and the page both say about a set of trials. */

export interface Bar {
  label: string;
  /** Of all the trials. */
  share: number;
  note: string;
}

/** One reading's outcome: some lines of figures, and the bars of its histogram. */
export interface Panel {
  title: string;
  lines: string[];
  bars: Bar[];
}

const titleOf = (reading: string) => (reading === LOST ? "Things lost" : reading);

export function stakeName({ id, prefab, x, z }: Stake): string {
  return `${displayName(prefab)}${id === undefined ? "" : ` "${id}"`} at ${figure(x)}, ${figure(z)}`;
}

export function runsLine({ trials, firstSeed, interrupted }: TrialsResult): string {
  const seeds = trials === 1 ? `seed ${firstSeed}` : `seeds ${firstSeed} to ${firstSeed + trials - 1}`;
  return `${counted(trials, "trial")}, ${seeds}${interrupted ? ", stopped early" : ""}. Intervals are 95%.`;
}

function summaryLines({ mean, sd, interval, min, max, percentiles: p }: Summary): string[] {
  if (min === max) return [`${figure(mean)} every time`];
  const marks = { least: min, "5%": p.p5, "25%": p.p25, median: p.p50, "75%": p.p75, "95%": p.p95, most: max };
  return [
    `mean ${figure(mean)} (${span(interval)}), deviation ${figure(sd)}`,
    Object.entries(marks)
      .map(([name, value]) => `${name} ${figure(value)}`)
      .join(" · "),
  ];
}

function panelOf(title: string, odds: ReadingOdds, trials: number): Panel {
  const bar = (label: string, count: number) => ({
    label,
    share: count / trials,
    note: count > 0 ? percent(count / trials) : "",
  });
  const binBar = ({ from, to, count }: Bin) => bar(from === to ? figure(from) : span([from, to]), count);
  const missing = odds.missing > 0 ? [bar("gone", odds.missing)] : [];
  if (odds.outcomes) {
    const bars = Object.entries(odds.outcomes).map(([label, seen]) => ({
      label,
      share: seen.chance,
      note: chanceText(seen),
    }));
    return { title, lines: [], bars: [...bars, ...missing] };
  }
  if (!odds.histogram) return { title, lines: ["gone, or without this reading, at the end of every trial"], bars: [] };
  const bars = [...odds.histogram.map(binBar), ...missing];
  const lines = summaryLines(odds as Summary).map((line) =>
    missing.length > 0 ? line.replace("every time", "when not gone") : line,
  );
  return { title, lines, bars: bars.length > 1 ? bars : [] };
}

/** The watched readings, and the things lost unless a reading tells the same. */
export function panelsOf({ final, lost, things, trials }: TrialsResult): Panel[] {
  const readings = Object.entries(final);
  const told = things.length === 0 || final["world.burnt"]?.mean === lost.mean;
  if (!told) readings.push([LOST, { ...lost, missing: 0 }]);
  return readings.map(([reading, odds]) => panelOf(titleOf(reading), odds, trials));
}

/** The things that were ever lost, likeliest first. */
export function thingsAtRisk({ things }: TrialsResult): TrialsResult["things"] {
  return things.filter(({ chance }) => chance > 0).sort((a, b) => b.chance - a.chance);
}

export function neverLostLine({ things }: TrialsResult): string | undefined {
  const safe = things.filter(({ chance }) => chance === 0);
  if (!safe[0]) return undefined;
  if (safe.length === things.length) {
    return "Nothing burnt down in any trial. If nothing here starts a fire, add an ignite step, or use `emberwatch risk` for the odds of a wildfire.";
  }
  return `${counted(safe.length, "thing was", "things were")} never lost: a chance of at most ${percent(safe[0].interval[1])} each.`;
}

export function seedsLine({ seeds: { best, median, worst, rankedBy } }: TrialsResult): string {
  return `By ${rankedBy === LOST ? "things lost" : rankedBy}: best run seed ${best}, median seed ${median}, worst seed ${worst}.`;
}

export function differenceCells(reading: string, { mean, interval }: MeanEstimate): string[] {
  const verdict =
    interval && interval[0] > 0 ? "higher" : interval && interval[1] < 0 ? "lower" : "no clear difference";
  return [titleOf(reading), `${mean > 0 ? "+" : ""}${figure(mean)}`, span(interval), verdict];
}
