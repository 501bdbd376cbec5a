import { baseScenario } from "../../base/base-scenario.js";
import { type Site, siteOfSave } from "../../base/site.js";
import { type SaveSummary, summarizeSave } from "../../base/summary.js";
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
  readonly site: Site;
}

export type Reading = { scenario: Scenario; save?: ReadSave } | { error: string };

async function read({ file, base }: ReadRequest): Promise<Reading> {
  checkSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!looksLikeSave(bytes) && !isWorldPath(file.name)) return { scenario: readScenario(bytes, { file: file.name }) };
  const { world } = readSave(bytes);
  const save = { file, base, site: siteOfSave(world, base), summary: summarizeSave(world) };
  return { scenario: baseScenario(world, base), save };
}

addEventListener("message", async ({ data: request }: MessageEvent<ReadRequest>) => {
  try {
    postMessage(await read(request));
  } catch (error) {
    const place = error instanceof ScenarioError ? "" : `${request.file.name}: `;
    postMessage({ error: place + (error as Error).message });
  }
});
