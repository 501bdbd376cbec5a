import { displayName } from "../catalog/names.js";
import type { Entity } from "../engine/entity.js";
import { FireCensus } from "../fire/fire-census.js";
import { FireDetector } from "../flingomatic/fire-detector.js";
import type { World } from "../prefabs/world.js";
import { eventText, stepText } from "../report/event-wording.js";
import { counted, figure, percent, timeOf } from "../report/format.js";
import { readerOf } from "../scenario/readings.js";
import type { RunEvent, RunResult } from "../scenario/run-scenario.js";
import type { Scenario } from "../scenario/scenario.js";
import { chartLines, valueText } from "./chart.js";
import { bold, columns, dim, type Line, type Piece, red, wrap } from "./terminal.js";

const MOST_ROWS = 40;
/** Events whose news another event of the same moment tells. */
const IMPLIED_BY: Partial<Record<RunEvent["event"], RunEvent["event"]>> = {
  stopsmoldering: "onignite",
  onextinguish: "onburnt",
  worked: "workfinished",
  startsmoldering: "wildfire",
};
const FLAGS = {
  burning: "burning",
  smoldering: "smoldering",
  "tag:burnt": "burnt",
  withered: "withered",
};
const FIGURES = ["fuel", "storedFuel", "status", "health", "hunger", "temperature", "hangriness"];

/** Keeps both ends of a long list. */
function shortened(rows: Piece[][]): Line[] {
  const lines = columns(
    rows.length > MOST_ROWS ? [...rows.slice(0, MOST_ROWS / 2), ...rows.slice(-MOST_ROWS / 2)] : rows,
  );
  if (rows.length > MOST_ROWS)
    lines.splice(MOST_ROWS / 2, 0, dim(`  … ${figure(rows.length - MOST_ROWS)} more; --json lists them all`));
  return lines;
}

function storyRows({ events, steps }: RunResult): Piece[][] {
  const keyOf = ({ tick, entity }: RunEvent, event: string | undefined) => `${tick} ${event} ${entity}`;
  const told = new Set(events.map((event) => keyOf(event, event.event)));
  const rows = [
    ...steps
      .filter(({ refusal }) => !refusal)
      .map(({ tick, step }) => ({ tick, text: `» ${stepText(step)}`, times: 1 })),
    ...events
      .filter((event) => !told.has(keyOf(event, IMPLIED_BY[event.event])))
      .map(({ tick, entity, event, data }) => ({ tick, text: `${entity} ${eventText(event, data)}`, times: 1 })),
  ].sort((a, b) => a.tick - b.tick);
  const merged: ((typeof rows)[number] & { until?: number })[] = [];
  for (const row of rows) {
    const last = merged.at(-1);
    if (last?.text === row.text) Object.assign(last, { times: last.times + 1, until: row.tick });
    else merged.push(row);
  }
  return merged.map(({ tick, text, times, until = tick }) => [
    dim(timeOf(tick)),
    times === 1 ? text : `${text}, ${times} times${until > tick ? ` until ${timeOf(until)}` : ""}`,
  ]);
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

function finalLines(scenario: Scenario, { world }: RunResult): Line[] {
  const ids = [...scenario.entities, ...scenario.timeline].flatMap((entry) =>
    "id" in entry && entry.id !== undefined ? [entry.id] : [],
  );
  const rows = ids
    .filter((id) => world.named(id)?.components.length !== 0)
    .map((id) => {
      const entity = world.named(id);
      return entity ? [id, dim(displayName(entity.prefab)), stateOf(world, entity)] : [id, "", "gone"];
    });
  const { burnt, burning, smoldering } = world.root.get(FireCensus);
  return [
    ...shortened(rows),
    `  In all: ${figure(burnt)} burnt, ${figure(burning)} burning, ${figure(smoldering)} smoldering.`,
  ];
}

/** A run for people to read: what happened, a chart of each reading, the final state and the skipped steps. */
export function runAccount(scenario: Scenario, title: string, result: RunResult): Line[] {
  const { samples, world } = result;
  const { season, phase, temperature, rain } = scenario.world;
  const chance = world.roll === undefined ? `seed ${world.seed}` : `every draw ${world.roll}`;
  const setting = `${season} ${phase}, ${figure(temperature)}°, ${rain > 0 ? `${percent(rain)} rain` : "dry"} · ${chance}`;
  const story = storyRows(result);
  const skipped = result.steps.flatMap(({ tick, step, refusal }) =>
    refusal ? [[dim(timeOf(tick)), stepText(step), red(refusal)]] : [],
  );
  return [
    bold(title),
    ...(scenario.description ? wrap(scenario.description) : []),
    dim(`${timeOf(samples.tick[0] ?? 0)} to ${timeOf(world.tick)} · ${setting}`),
    "",
    bold("What happened"),
    ...(story.length > 0 ? shortened(story) : ["  Nothing, to anything that has an id."]),
    ...scenario.watch.flatMap((reading) => {
      const values = samples[reading] ?? [];
      return ["", [bold(reading), dim(`  ends at ${valueText(values.at(-1))}`)], ...chartLines(samples.tick, values)];
    }),
    "",
    bold(`At ${timeOf(world.tick)}`),
    ...finalLines(scenario, result),
    ...(skipped.length > 0 ? ["", bold(`${counted(skipped.length, "step")} skipped`), ...shortened(skipped)] : []),
    "",
    dim(`hash ${world.hash()}`),
  ];
}
