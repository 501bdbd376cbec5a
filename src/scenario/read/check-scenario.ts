import { isRecord } from "../../engine/records.js";
import { tuningFaults } from "../../engine/tuning-overrides.js";
import { SCENARIO_VERSION, type Scenario } from "../scenario.js";
import { checkCalendar } from "./check-calendar.js";
import { checkGroundPatch, checkPlacement } from "./check-layout.js";
import { checkOutfits, idsOfBelongings } from "./check-outfits.js";
import { checkReading } from "./check-reading.js";
import { checkSize } from "./check-size.js";
import { conform, type Draft, lookUp } from "./conform.js";
import type { Checking } from "./conform-scalar.js";
import { Faults } from "./faults.js";
import { Ids } from "./ids.js";
import { prefabReader } from "./prefab-names.js";
import { scenarioSchema } from "./scenario-schema.js";

export interface ScenarioOptions {
  /** What to call the input in messages. */
  readonly file?: string;
  /** Your own prefabs, or their names, which the scenario may then use. */
  readonly prefabs?: Iterable<string | { readonly name: string }> | undefined;
  /** Hears of text that was read, but perhaps not as it was meant. */
  readonly onWarning?: (message: string) => void;
}

const ENTITY_NUMBER = /^#\d{1,15}$/;
/** The keys of a step that name an entity. */
const NAMING_KEYS = ["target", "by", "in", "with"] as const;

/**
 * Checks data from a program and returns it as a new, normalised scenario.
 * @throws ScenarioError with every fault that it has.
 */
export function checkScenario(data: unknown, options: ScenarioOptions = {}): Scenario {
  return checkData(data, new Faults(options.file), options.prefabs);
}

/** As `checkScenario`, adding to the faults already found in the text that `data` came from. */
export function checkData(data: unknown, faults: Faults, ownPrefabs: ScenarioOptions["prefabs"] = []): Scenario {
  refuseNewerVersion(data, faults);
  const ownNames = Array.from(ownPrefabs, (prefab) => (typeof prefab === "string" ? prefab : prefab.name));
  const checking = { faults, readPrefab: prefabReader(ownNames, faults) };
  const scenario = conform(scenarioSchema, data, checking) ?? {};
  Reflect.deleteProperty(scenario, "$schema");
  checkTuning(scenario, faults);
  checkCalendar(scenario, data, faults);
  checkLayout(scenario, faults);
  checkOutfits(scenario, ownNames, faults);
  checkReferences(scenario, checking);
  checkSize(scenario, faults);
  faults.throwIfAny();
  return scenario as unknown as Scenario;
}

/** Comes first, because a newer file's other faults would only mislead. */
function refuseNewerVersion(data: unknown, faults: Faults): void {
  const typed = isRecord(data) ? lookUp(data, "version") : undefined;
  const version = typeof typed === "string" ? Number(typed) : typed;
  if (typeof version === "number" && version > SCENARIO_VERSION)
    faults.stop(["version"], madeByNewer("scenario", version));
}

/** The message for a file or a link of a version that this release does not know. */
export function madeByNewer(what: string, version: number): string {
  return `This ${what} was made by a newer Emberwatch (format version ${version}). Update Emberwatch to open it.`;
}

function checkTuning({ tuning }: Draft<Scenario>, faults: Faults): void {
  for (const { path, message } of tuningFaults(tuning)) {
    if (!faults.hasWithin(["tuning", ...path])) faults.add(["tuning", ...path], message);
  }
}

function checkLayout({ ground = [], entities = [], timeline = [] }: Draft<Scenario>, faults: Faults): void {
  for (const [index, patch] of ground.entries()) if (patch) checkGroundPatch(patch, ["ground", index], faults);
  for (const [index, entity] of entities.entries()) if (entity) checkPlacement(entity, ["entities", index], faults);
  for (const [index, step] of timeline.entries()) {
    if (step?.do === "spawn") checkPlacement(step, ["timeline", index], faults);
  }
}

/** Gives every target and reading the spelling of the id that it means. */
function checkReferences(scenario: Draft<Scenario>, checking: Checking): void {
  const ids = new Ids(checking.faults);
  for (const list of ["entities", "timeline"] as const) {
    for (const [index, entry] of (scenario[list] ?? []).entries()) {
      if (entry && "id" in entry && entry.id !== undefined) ids.give(entry.id, [list, index, "id"]);
    }
  }
  for (const [id, path] of idsOfBelongings(scenario)) ids.give(id, path);
  for (const [index, step] of (scenario.timeline ?? []).entries()) {
    const names = (step ?? {}) as Partial<Record<(typeof NAMING_KEYS)[number], string | undefined>>;
    for (const key of NAMING_KEYS) {
      const typed = names[key];
      if (typed !== undefined && !ENTITY_NUMBER.test(typed)) names[key] = ids.find(typed, ["timeline", index, key]);
    }
  }
  const watch = scenario.watch?.map((text, index) =>
    text === undefined ? undefined : checkReading(text, ["watch", index], ids, checking),
  );
  scenario.watch = [...new Set(watch)];
}
