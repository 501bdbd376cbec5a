import type { MeanEstimate } from "../../analysis/statistics/estimates.js";
import type { Bin, Summary } from "../../analysis/statistics/summary.js";
import type { Comparison } from "../../analysis/trials/run-trials.js";
import type { ReadingOdds, TrialsResult } from "../../analysis/trials/tally.js";
import { LOST } from "../../analysis/trials/tally.js";
import type { Stake } from "../../analysis/trials/trial.js";
import { tuningOf } from "../../base/base.js";
import { FLINGOMATIC } from "../../base/clusters.js";
import { displayName } from "../../catalog/names.js";
import { isBuiltStructure } from "../../catalog/questions.js";
import { placesOf } from "../../scenario/place.js";
import type { Scenario } from "../../scenario/scenario.js";
import { chanceText, clockTime, counted, figure, percent, span } from "../format.js";
import {
  type LossMap,
  type MapRing,
  paragraph,
  paragraphs,
  type Report,
  type Section,
  section,
  table,
} from "../report.js";

const MOST_LISTED = 8;
const MOST_ROWS = 200;

export interface TriedScenario {
  readonly scenario: Scenario;
  readonly title: string;
  /** As it was typed, if it came from a file. */
  readonly file?: string;
}

/** How likely each outcome of a scenario is. */
export function trialsAnswer({ scenario, title, file }: TriedScenario, result: TrialsResult): Report {
  const { trials, firstSeed, interrupted, final, lost, things } = result;
  const seeds = trials === 1 ? `seed ${firstSeed}` : `seeds ${firstSeed} to ${firstSeed + trials - 1}`;
  const readings = Object.entries(final);
  const lossIsTold = things.length === 0 || final["world.burnt"]?.mean === lost.mean;
  if (!lossIsTold) readings.push([LOST, { ...lost, missing: 0 }]);
  return {
    title,
    subtitle: `${counted(trials, "trial")}, ${seeds}${interrupted ? ", stopped early" : ""}. Intervals are 95%.`,
    verdict: verdictOf(scenario, result),
    sections: [
      ...readings.map(([reading, odds]) => readingSection(titleOf(reading), odds, trials)),
      section("Map", [lossMap(scenario, result)], "file"),
      lossSection(result),
      seedsSection(result, file ?? "FILE"),
    ],
  };
}

/** Each scenario's answer, and then how the others differ from the first. */
export function comparisonAnswers(tried: readonly TriedScenario[], { results, differences }: Comparison): Report[] {
  const answers = tried.map((one, i) => trialsAnswer(one, results[i] as TrialsResult));
  const sections = differences.map((difference, i) =>
    section(`${tried[i + 1]?.file} against ${tried[0]?.file}, seed for seed`, [
      table(["Reading", "Difference", "95% interval", ""], Object.entries(difference).map(differenceCells)),
    ]),
  );
  return sections.length > 0 ? [...answers, { title: "Scenarios compared", sections }] : answers;
}

const titleOf = (reading: string) => (reading === LOST ? "Things lost" : reading);

const stakeName = ({ id, prefab, x, z }: Stake) =>
  `${displayName(prefab)}${id === undefined ? "" : ` "${id}"`} at ${figure(x)}, ${figure(z)}`;

function verdictOf({ duration }: Scenario, { lost, things, trials }: TrialsResult): string | undefined {
  if (things.length === 0) return undefined;
  const by = `by ${clockTime(duration)}`;
  return lost.max === 0
    ? `Nothing burns down ${by} in ${counted(trials, "trial")}. If nothing here starts a fire, add an ignite step, or ask for the risk of a wildfire.`
    : `Lost ${by}, on average: ${figure(lost.mean)} (${span(lost.interval)}) of ${counted(things.length, "thing")}.`;
}

function summaryLines({ mean, sd, interval, min, max, percentiles: p }: Summary, always: boolean): string[] {
  if (min === max) return [`${figure(mean)} ${always ? "every time" : "when not gone"}`];
  const marks = { least: min, "5%": p.p5, "25%": p.p25, median: p.p50, "75%": p.p75, "95%": p.p95, most: max };
  return [
    `mean ${figure(mean)} (${span(interval)}), deviation ${figure(sd)}`,
    Object.entries(marks)
      .map(([name, value]) => `${name} ${figure(value)}`)
      .join(" · "),
  ];
}

function readingSection(title: string, odds: ReadingOdds, trials: number): Section {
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
    return section(title, [{ kind: "bars", bars: [...bars, ...missing] }]);
  }
  if (!odds.histogram) return section(title, [paragraph("gone, or without this reading, at the end of every trial")]);
  const bars = [...odds.histogram.map(binBar), ...missing];
  const lines = summaryLines(odds as Summary, odds.missing === 0);
  return section(title, [...paragraphs(lines), bars.length > 1 && { kind: "bars", bars }]);
}

function lossMap(scenario: Scenario, { things }: TrialsResult): LossMap {
  const radius = tuningOf(scenario).detector.range;
  const flingomatics = scenario.entities.filter(({ prefab }) => prefab === FLINGOMATIC).flatMap(placesOf);
  const label = displayName(FLINGOMATIC);
  return {
    kind: "map",
    ground: scenario.ground,
    rings: flingomatics.map(({ x, z }): MapRing => ({ kind: "running", at: [x, z], radius, label })),
    things: things.map((thing) => ({
      at: [thing.x, thing.z],
      chance: thing.chance,
      label: `${stakeName(thing)}: ${chanceText(thing)}`,
      built: isBuiltStructure(thing.prefab),
    })),
    darkest: 1,
  };
}

function lossSection({ things }: TrialsResult): Section {
  const atRisk = things.filter(({ chance }) => chance > 0).sort((a, b) => b.chance - a.chance);
  const safe = things.filter(({ chance }) => chance === 0);
  const rows = atRisk
    .filter(({ id }, rank) => rank < MOST_ROWS || id !== undefined)
    .map((stake, rank) => ({
      cells: [stakeName(stake), chanceText(stake)],
      thing: { prefab: stake.prefab, at: [stake.x, stake.z] as const },
      minor: rank >= MOST_LISTED && stake.id === undefined,
    }));
  const spared =
    safe[0] &&
    `${counted(safe.length, "thing was", "things were")} never lost: a chance of at most ${percent(safe[0].interval[1])} each.`;
  return section("Chance of loss", [
    table(undefined, rows),
    atRisk.length > rows.length && paragraph(`In all, ${figure(atRisk.length)} things were lost in some trial.`),
    spared !== undefined && rows.length > 0 && paragraph(spared),
  ]);
}

function seedsSection({ seeds: { best, median, worst, rankedBy } }: TrialsResult, file: string): Section {
  const quoted = /^[\w./\\:-]+$/.test(file) ? file : JSON.stringify(file);
  const ranking = `By ${rankedBy === LOST ? "things lost" : rankedBy}: best run seed ${best}, median seed ${median}, worst seed ${worst}.`;
  const replay = `Replay the worst: emberwatch run ${quoted} --seed ${worst}`;
  return section("Runs to replay", [paragraph(ranking), paragraph(replay, "command")], "commands");
}

function differenceCells([reading, { mean, interval }]: [string, MeanEstimate]): string[] {
  const verdict =
    interval && interval[0] > 0 ? "higher" : interval && interval[1] < 0 ? "lower" : "no clear difference";
  return [titleOf(reading), `${mean > 0 ? "+" : ""}${figure(mean)}`, span(interval), verdict];
}
