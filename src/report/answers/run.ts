import { displayName } from "../../catalog/names.js";
import type { Entity } from "../../engine/entity.js";
import { FireCensus } from "../../fire/fire-census.js";
import { FireDetector } from "../../flingomatic/fire-detector.js";
import type { World } from "../../prefabs/world.js";
import type { ReadingValue } from "../../scenario/readings.js";
import { readerOf } from "../../scenario/readings.js";
import type { RunEvent, RunResult } from "../../scenario/run-scenario.js";
import type { Scenario } from "../../scenario/scenario.js";
import { eventText, stepText } from "../event-wording.js";
import { counted, figure, percent, timeOf, valueText } from "../format.js";
import { type Block, paragraph, type Report, section, type Table, table } from "../report.js";

const MOST_ROWS = 40;
const MOST_CHANGES = 12;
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
function shortened(rows: string[][]): Table {
  if (rows.length <= MOST_ROWS) return table(undefined, rows);
  const gap = ["…", `${figure(rows.length - MOST_ROWS)} more; --json lists them all`];
  return table(undefined, [...rows.slice(0, MOST_ROWS / 2), gap, ...rows.slice(-MOST_ROWS / 2)]);
}

function storyRows({ events, steps }: RunResult): string[][] {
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
    timeOf(tick),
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

function finalState(scenario: Scenario, { world }: RunResult): Block[] {
  const ids = [...scenario.entities, ...scenario.timeline].flatMap((entry) =>
    "id" in entry && entry.id !== undefined ? [entry.id] : [],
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

/** A chart for numbers that vary; for words and flags, when each value began. */
function history(ticks: readonly number[], values: readonly ReadingValue[]): Block {
  if (new Set(values.filter((value) => typeof value === "number")).size >= 3) return { kind: "chart", ticks, values };
  const changes = values.flatMap((value, i) => (i > 0 && value === values[i - 1] ? [] : [i]));
  if (changes.length === 1) return paragraph(`${valueText(values[0])} throughout`);
  const shown = changes.slice(0, MOST_CHANGES).map((i) => `${timeOf(ticks[i] ?? 0)} ${valueText(values[i])}`);
  const more = changes.length > MOST_CHANGES ? ` and ${changes.length - MOST_CHANGES} more changes` : "";
  return paragraph(shown.join(" → ") + more);
}

/** One run: what happened, each reading over time, the final state and the skipped steps. */
export function runAnswer(scenario: Scenario, title: string, result: RunResult): Report {
  const { samples, world } = result;
  const { season, phase, temperature, rain } = scenario.world;
  const chance = world.roll === undefined ? `seed ${world.seed}` : `every draw ${world.roll}`;
  const setting = `${season} ${phase}, ${figure(temperature)}°, ${rain > 0 ? `${percent(rain)} rain` : "dry"} · ${chance}`;
  const story = storyRows(result);
  const skipped = result.steps.flatMap(({ tick, step, refusal }) =>
    refusal ? [[timeOf(tick), stepText(step), refusal]] : [],
  );
  return {
    title,
    subtitle: `${timeOf(samples.tick[0] ?? 0)} to ${timeOf(world.tick)} · ${setting}`,
    notes: scenario.description ? [scenario.description] : [],
    sections: [
      section("What happened", [
        story.length > 0 ? shortened(story) : paragraph("Nothing, to anything that has an id."),
      ]),
      ...scenario.watch.map((reading) => {
        const values = samples[reading] ?? [];
        return section(`${reading}  ends at ${valueText(values.at(-1))}`, [history(samples.tick, values)]);
      }),
      section(`At ${timeOf(world.tick)}`, [
        ...finalState(scenario, result),
        paragraph(`hash ${world.hash()}`, "command"),
      ]),
      section(`${counted(skipped.length, "step")} skipped`, [shortened(skipped)]),
    ],
  };
}
