// What a run says about gear: how long each item and each player lasted.
import { gearCatalog } from "../../catalog/gear.js";
import { TICKS_PER_SECOND } from "../../engine/clock.js";
import { belongingsOf } from "../../scenario/belongings.js";
import { usesGear } from "../../scenario/outfits.js";
import type { Recording, RunEvent } from "../../scenario/run-scenario.js";
import type { Scenario } from "../../scenario/scenario.js";
import { placementsIn } from "../../scenario/size.js";
import { Temperature } from "../../survival/temperature.js";
import { figure, timeOf } from "../format.js";

/** A crowd is better read in the story and the charts. */
const MOST_TOLD = 8;
const DISTRESS: Partial<Record<RunEvent["event"], string>> = {
  startfreezing: "freeze",
  startoverheating: "overheat",
};

/** How long a player held out, from when it last moved or else from the start. */
interface Spell {
  readonly id: string;
  readonly ticks: number;
  /** What it then began to do, unless the run ended first. */
  readonly distress: string | undefined;
  readonly setOut: boolean;
}

function lasting(ticks: number): string {
  const seconds = Math.round(ticks / TICKS_PER_SECOND);
  return seconds < 60 ? `${figure(seconds)} s` : `${figure(seconds)} s (${timeOf(seconds * TICKS_PER_SECOND)})`;
}

/** The last tick, up to `tick`, on which one of these steps was done to something. */
function lastStep({ steps }: Recording, id: string, verbs: readonly string[], tick: number): number | undefined {
  return steps.findLast(
    ({ step, refusal, tick: at }) =>
      !refusal &&
      at <= tick &&
      verbs.includes(step.do) &&
      ("target" in step ? step.target : "id" in step && step.id) === id,
  )?.tick;
}

function spellOf(id: string, recording: Recording): Spell {
  const { events, world } = recording;
  const setOutAt = lastStep(recording, id, ["move"], world.tick);
  const own = events.filter(({ entity }) => entity === id);
  const distresses = own.filter(({ event }) => DISTRESS[event] !== undefined);
  const end = distresses.find(({ tick }) => tick >= (setOutAt ?? 0)) ?? distresses[0];
  const endTick = end?.tick ?? own.find(({ event }) => event === "onremove")?.tick ?? world.tick;
  const movedAt = lastStep(recording, id, ["move"], endTick);
  const start = movedAt ?? lastStep(recording, id, ["spawn"], endTick) ?? 0;
  return { id, ticks: endTick - start, distress: end && DISTRESS[end.event], setOut: movedAt !== undefined };
}

function spellText({ id, ticks, distress, setOut }: Spell, { world }: Recording): string {
  const span = `${lasting(ticks)}${setOut ? " after setting out" : ""}`;
  if (distress) return `${id} starts to ${distress} ${setOut ? "" : "after "}${span}.`;
  const temperature = world.named(id)?.find(Temperature)?.current;
  const ending = temperature === undefined ? "" : `, and is at ${figure(temperature)}°`;
  return `${id} has neither frozen nor overheated ${setOut ? "" : "in "}${span}${ending}.`;
}

/** The one who lasted longest against the next. */
function comparisonText(spells: readonly Spell[]): string[] {
  const [best, next] = spells.toSorted((a, b) => b.ticks - a.ticks);
  if (!best || !next?.distress) return [];
  const lead = best.ticks - next.ticks;
  if (lead < TICKS_PER_SECOND / 2)
    return best.distress ? [`${best.id} and ${next.id} last as long as each other.`] : [];
  return [`So ${best.id} lasts ${best.distress ? "" : "at least "}${lasting(lead)} longer than ${next.id}.`];
}

/** For an item whose fuel ran out: since it was last put on or lit. */
function itemText(id: string, recording: Recording): string[] {
  const end = recording.events.find(
    ({ entity, event, data }) => entity === id && event === "onfueldsectionchanged" && data?.newSection === 0,
  );
  if (!end) return [];
  const start = lastStep(recording, id, ["equip", "turnOn", "spawn"], end.tick) ?? 0;
  return [`${id} runs out after ${lasting(end.tick - start)}.`];
}

/** Sentences about what has an id, with the weightiest last. A run without gear, or one that was resumed, has none. */
export function gearFindings(scenario: Scenario, recording: Recording): string[] {
  if (!usesGear(scenario) || recording.ticks.at(0) > 0) return [];
  const placed = placementsIn(scenario).flatMap((placement) => [placement, ...belongingsOf(placement)]);
  const idsOf = (matches: (prefab: string) => boolean) =>
    placed.flatMap(({ id, prefab }) => (id !== undefined && matches(prefab) ? [id] : [])).slice(0, MOST_TOLD);
  const items = idsOf((prefab) => gearCatalog.has(prefab)).flatMap((id) => itemText(id, recording));
  const spells = idsOf((prefab) => prefab === "player").map((id) => spellOf(id, recording));
  if (items.length > 0 && !spells.some(({ distress }) => distress)) return items;
  return [...items, ...spells.map((spell) => spellText(spell, recording)), ...comparisonText(spells)];
}
