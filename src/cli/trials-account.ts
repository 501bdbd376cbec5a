import type { Comparison } from "../analysis/trials/run-trials.js";
import type { TrialsResult } from "../analysis/trials/tally.js";
import { chanceText, figure } from "../report/format.js";
import {
  differenceCells,
  neverLostLine,
  type Panel,
  panelsOf,
  runsLine,
  seedsLine,
  stakeName,
  thingsAtRisk,
} from "../report/trials-wording.js";
import { bold, columns, dim, ember, type Line, wrap } from "./terminal.js";

const BAR_WIDTH = 36;
const MOST_LISTED = 8;

interface Source {
  /** As it was typed. */
  readonly file: string;
  readonly title: string;
}

function panelLines({ title, lines, bars }: Panel): Line[] {
  const tallest = Math.max(...bars.map(({ share }) => share));
  const margin = Math.max(...bars.map(({ label }) => label.length)) + 2;
  const barLines = bars.map(({ label, share, note }) => {
    const length = Math.round((BAR_WIDTH * share) / tallest);
    return [
      dim(`${label.padStart(margin)} │`),
      ember(length === 0 && share > 0 ? "▏" : "█".repeat(length)),
      ` ${note}`,
    ];
  });
  return ["", bold(title), ...lines.map((line) => `  ${line}`), ...barLines];
}

function lossLines(result: TrialsResult): Line[] {
  if (result.things.length === 0) return [];
  const atRisk = thingsAtRisk(result);
  const listed = atRisk.filter(({ id }, rank) => rank < MOST_LISTED || id !== undefined);
  const neverLost = neverLostLine(result);
  return [
    "",
    bold("Chance of loss"),
    ...columns(listed.map((thing) => [stakeName(thing), chanceText(thing)])),
    ...(atRisk.length > listed.length
      ? [dim(`  … ${figure(atRisk.length - listed.length)} more; --html and --json have them all`)]
      : []),
    ...(neverLost ? wrap(neverLost).map((line) => `  ${line}`) : []),
  ];
}

function resultLines({ file, title }: Source, result: TrialsResult): Line[] {
  const quoted = /^[\w./\\:-]+$/.test(file) ? file : JSON.stringify(file);
  return [
    bold(title),
    dim(runsLine(result)),
    ...panelsOf(result).flatMap(panelLines),
    ...lossLines(result),
    "",
    seedsLine(result),
    dim(`Replay the worst: emberwatch run ${quoted} --seed ${result.seeds.worst}`),
  ];
}

/** Trials for people to read: each scenario's outcomes, then how the others differ from the first. */
export function trialsAccount(sources: readonly Source[], { results, differences }: Comparison): Line[] {
  const each = sources.flatMap((source, i) => [
    ...(i > 0 ? ["", ""] : []),
    ...resultLines(source, results[i] as TrialsResult),
  ]);
  const compared = differences.flatMap((difference, i) => [
    "",
    bold(`${sources[i + 1]?.file} against ${sources[0]?.file}, seed for seed`),
    ...columns([
      ["Reading", "Difference", "95% interval", ""].map(dim),
      ...Object.entries(difference).map((entry) => differenceCells(...entry)),
    ]),
  ]);
  return [...each, ...compared];
}
