import type { Base } from "../../base/base.js";
import { baseOfSave } from "../../base/from-save.js";
import { surfaceOnly } from "../../base/site.js";
import { type SaveSummary, summarizeSave } from "../../base/summary.js";
import { scenarioOfBase } from "../../base/to-scenario.js";
import { checkSize } from "../../saves/limits.js";
import { isWorldPath, looksLikeSave, readSave } from "../../saves/newest-save.js";
import { readScenario } from "../../scenario/read/read-scenario.js";
import { ScenarioError } from "../../scenario/read/scenario-error.js";
import type { Scenario } from "../../scenario/scenario.js";

export interface ReadRequest {
  readonly file: File;
  /** Which base, if the file is a world save. */
  readonly base: number;
}

export interface ReadSave extends ReadRequest {
  readonly summary: SaveSummary;
  readonly model: Base;
}

export type Reading = { scenario: Scenario; save?: ReadSave } | { error: string };

async function read({ file, base }: ReadRequest): Promise<Reading> {
  checkSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!looksLikeSave(bytes) && !isWorldPath(file.name)) return { scenario: readScenario(bytes, { file: file.name }) };
  const { world } = readSave(bytes);
  const model = baseOfSave(surfaceOnly(world), base);
  return { scenario: scenarioOfBase(model), save: { file, base, model, summary: summarizeSave(world) } };
}

addEventListener("message", async ({ data: request }: MessageEvent<ReadRequest>) => {
  try {
    postMessage(await read(request));
  } catch (error) {
    const place = error instanceof ScenarioError ? "" : `${request.file.name}: `;
    postMessage({ error: place + (error as Error).message });
  }
});
