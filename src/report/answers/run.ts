import { displayName } from "../../catalog/names.js";
import type { Entity } from "../../engine/entity.js";
import { FireCensus } from "../../fire/fire-census.js";
import { FireDetector } from "../../flingomatic/fire-detector.js";
import type { World } from "../../prefabs/world.js";
import { belongingsOf } from "../../scenario/belongings.js";
import type { ReadingValue } from "../../scenario/readings.js";
import { readerOf } from "../../scenario/readings.js";
import type { Recording, RunEvent, StepOutcome } from "../../scenario/run-scenario.js";
import type { Scenario } from "../../scenario/scenario.js";
import type { Series } from "../../scenario/series.js";
import type { SampleTicks } from "../../scenario/size.js";
import { eventText, stepText } from "../event-wording.js";
import { counted, figure, percent, timeOf, valueText } from "../format.js";
import { type Block, type Chart, paragraph, paragraphs, type Report, section, type Table, table } from "../report.js";
import { gearFindings } from "./gear.js";

const MOST_ROWS = 40;
const MOST_CHANGES = 12;
const MOST_SPANS = 30_000;
/** Events whose news another event of the same moment tells. */
const IMPLIED_BY: Partial<Record<RunEvent["event"], RunEvent["event"]>> = {
  stopsmoldering: "onignite",
  onextinguish: "onburnt",
  worked: "workfinished",
  startsmoldering: "wildfire",
  lightning: "firestarted",
  hounddeath: "firestarted",
};
/** Three a day would crowd out the rest. */
const UNTOLD = "phasechanged";
const FLAGS = {
  burning: "burning",
  smoldering: "smoldering",
  "tag:burnt": "burnt",
  withered: "withered",
};
const FIGURES = ["fuel", "storedFuel", "uses", "status", "health", "hunger", "temperature", "hangriness"];

/** Keeps both ends of a long list. */
function shortened(rows: Iterable<string[]>): Table {
  const kept: string[][] = [];
  let dropped = 0;
  for (const row of rows) if (kept.push(row) > MOST_ROWS) dropped += kept.splice(MOST_ROWS / 2, 1).length;
  if (dropped > 0) kept.splice(MOST_ROWS / 2, 0, ["…", `${figure(dropped)} more; --json lists them all`]);
  return table(undefined, kept);
}

/** The steps and the events that are worth telling, in order: on each tick, the steps first. */
function* happenings({ events, steps }: Recording): Generator<{ tick: number; text: string }> {
  const done = steps.filter(({ refusal }) => !refusal).sort((a, b) => a.tick - b.tick);
  let [nextStep, nextEvent] = [0, 0];
  while (nextStep < done.length || nextEvent < events.length) {
    const tick = Math.min(done[nextStep]?.tick ?? Infinity, events[nextEvent]?.tick ?? Infinity);
    while (done[nextStep]?.tick === tick) yield { tick, text: `» ${stepText((done[nextStep++] as StepOutcome).step)}` };
    const first = nextEvent;
    while (events[nextEvent]?.tick === tick) nextEvent++;
    const moment = events.slice(first, nextEvent);
    const told = new Set(moment.map(({ entity, event }) => `${event} ${entity}`));
    for (const { entity, event, data } of moment) {
      if (event === UNTOLD || told.has(`${IMPLIED_BY[event]} ${entity}`)) continue;
      yield { tick, text: `${entity} ${eventText(event, data)}` };
    }
  }
}

function* storyRows(recording: Recording): Generator<string[]> {
  let run: { tick: number; text: string; times: number; until: number } | undefined;
  const rowOf = ({ tick, text, times, until }: NonNullable<typeof run>) => [
    timeOf(tick),
    times === 1 ? text : `${text}, ${times} times${until > tick ? ` until ${timeOf(until)}` : ""}`,
  ];
  for (const { tick, text } of happenings(recording)) {
    if (run && run.text !== text) yield rowOf(run);
    run = run?.text === text ? { ...run, times: run.times + 1, until: tick } : { tick, text, times: 1, until: tick };
  }
  if (run) yield rowOf(run);
}

function stateOf(world: World, entity: Entity): string {
  const read = (reading: string) => readerOf(`#${entity.id}.${reading}`)(world);
  const machine = entity.find(FireDetector);
  if (machine) return `${machine.emergency ? "on, in an emergency" : machine.mode}, fuel ${valueText(read("fuel"))}`;
  const flags = Object.entries(FLAGS).flatMap(([reading, word]) => (read(reading) ? [word] : []));
  const figures = FIGURES.flatMap((reading) =>
    read(reading) === null ? [] : [`${reading} ${valueText(read(reading))}`],
  );
  return [...(read("tag:playerghost") ? ["dead"] : flags), ...figures].join(", ") || "unharmed";
}

function finalState(scenario: Scenario, { world }: Recording): Block[] {
  const ids = [...scenario.entities, ...scenario.timeline].flatMap((entry) =>
    [entry, ...("prefab" in entry ? belongingsOf(entry) : [])].flatMap((it) => ("id" in it ? (it.id ?? []) : [])),
  );
  const rows = ids
    .filter((id) => world.named(id)?.components.length !== 0)
    .map((id) => {
      const entity = world.named(id);
      return entity ? [id, displayName(entity.prefab), stateOf(world, entity)] : [id, "", "gone"];
    });
  const { burnt, burning, smoldering } = world.root.get(FireCensus);
  return [
    shortened(rows),
    paragraph(`In all: ${figure(burnt)} burnt, ${figure(burning)} burning, ${figure(smoldering)} smoldering.`),
  ];
}

/** Of a long series it keeps the lowest and the highest number of each short span, in their order, so that no spike is lost. */
function chartOf(ticks: SampleTicks, series: Series): Chart {
  if (series.length <= 2 * MOST_SPANS) return { kind: "chart", ticks: [...ticks], values: [...series] };
  const spanOf = (sample: number) => Math.floor((sample * MOST_SPANS) / series.length);
  const extremes: (readonly [earlier: number, later: number] | undefined)[] = Array(MOST_SPANS).fill(undefined);
  for (const { value, start, end } of series.stretches()) {
    if (typeof value !== "number") continue;
    for (let span = spanOf(start); span <= spanOf(end - 1); span++) {
      const pair = extremes[span] ?? [value, value];
      const [low, high] = [Math.min(...pair), Math.max(...pair)];
      extremes[span] = value < low ? [high, value] : value > high ? [low, value] : pair;
    }
  }
  const values = extremes.flatMap((pair): readonly ReadingValue[] => pair ?? [null, null]);
  const tickOf = (index: number) => ticks.at(Math.round((index * (series.length - 1)) / (values.length - 1)));
  return { kind: "chart", ticks: values.map((_, index) => tickOf(index)), values };
}

/** A chart for numbers that vary; for words and flags, when each value began. */
function history(ticks: SampleTicks, series: Series): Block {
  const numbers = new Set<number>();
  const shown: string[] = [];
  let changes = 0;
  for (const { value, start } of series.stretches()) {
    if (typeof value === "number" && numbers.add(value).size >= 3) return chartOf(ticks, series);
    if (++changes <= MOST_CHANGES) shown.push(`${timeOf(ticks.at(start))} ${valueText(value)}`);
  }
  if (changes === 1) return paragraph(`${valueText(series.last)} throughout`);
  return paragraph(shown.join(" → ") + (changes > MOST_CHANGES ? ` and ${changes - MOST_CHANGES} more changes` : ""));
}

/** One run: what happened, each reading over time, the final state and the skipped steps. */
export function runAnswer(scenario: Scenario, title: string, result: Recording): Report {
  const { ticks, series, world } = result;
  const { season, phase, temperature, rain } = scenario.world;
  const chance = world.roll === undefined ? `seed ${world.seed}` : `every draw ${world.roll}`;
  const setting = `${season} ${phase}, ${figure(temperature)}°, ${rain > 0 ? `${percent(rain)} rain` : "dry"} · ${chance}`;
  const story = shortened(storyRows(result));
  const skipped = result.steps.flatMap(({ tick, step, refusal }) =>
    refusal ? [[timeOf(tick), stepText(step), refusal]] : [],
  );
  return {
    title,
    subtitle: `${timeOf(ticks.at(0))} to ${timeOf(world.tick)} · ${setting}`,
    notes: scenario.description ? [scenario.description] : [],
    sections: [
      section("What happened", [story.rows.length > 0 ? story : paragraph("Nothing, to anything that has an id.")]),
      ...[...series].map(([reading, values]) =>
        section(`${reading}  ends at ${valueText(values.last)}`, [history(ticks, values)]),
      ),
      section(`At ${timeOf(world.tick)}`, [
        ...finalState(scenario, result),
        paragraph(`hash ${world.hash()}`, "command"),
      ]),
      section(`${counted(skipped.length, "step")} skipped`, [shortened(skipped)]),
      section("In short", paragraphs(gearFindings(scenario, result))),
    ],
  };
}
