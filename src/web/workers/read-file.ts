import type { Base } from "../../base/base.js";
import { baseOfSave } from "../../base/from-save.js";
import { surfaceOnly } from "../../base/site.js";
import { type SaveSummary, summarizeSave } from "../../base/summary.js";
import { scenarioOfBase } from "../../base/to-scenario.js";
import { checkSize } from "../../saves/limits.js";
import { isWorldPath, looksLikeSave, type OpenedSave, readFolder, readSave } from "../../saves/newest-save.js";
import { SaveError } from "../../saves/save-error.js";
import { readScenario } from "../../scenario/read/read-scenario.js";
import { ScenarioError } from "../../scenario/read/scenario-error.js";
import type { Scenario } from "../../scenario/scenario.js";
import type { Folder } from "./folders.js";

/** Only workers have it, so the page's types do not. */
declare const FileReaderSync: new () => { readAsArrayBuffer(file: Blob): ArrayBuffer };

export interface ReadRequest {
  readonly file: File | Folder;
  /** Which base, if the file is a world save. */
  readonly base: number;
}

export interface ReadSave extends ReadRequest {
  readonly summary: SaveSummary;
  readonly model: Base;
}

/** `warnings` tell of what was read, but perhaps not as it was meant. */
export type Reading = { scenario: Scenario; save?: ReadSave; warnings: readonly string[] } | { error: string };

function bytesOf(file: File): Uint8Array {
  checkSize(file.size);
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file));
  } catch {
    throw new SaveError("unreadable", "It cannot be read, or has changed since it was chosen. Choose it again.");
  }
}

function ofSave(request: ReadRequest, { world }: OpenedSave): Reading {
  const model = baseOfSave(surfaceOnly(world), request.base);
  const save = { ...request, model, summary: summarizeSave(world) };
  return { scenario: scenarioOfBase(model), save, warnings: world.notes };
}

function read(request: ReadRequest): Reading {
  const { file } = request;
  if ("files" in file) {
    const stored = file.files.map(({ path, file }) => ({
      path,
      modified: file.lastModified,
      read: () => bytesOf(file),
    }));
    return ofSave(request, readFolder(stored));
  }
  const bytes = bytesOf(file);
  if (looksLikeSave(bytes) || isWorldPath(file.name)) return ofSave(request, readSave(bytes));
  const warnings: string[] = [];
  return { scenario: readScenario(bytes, { file: file.name, onWarning: (text) => warnings.push(text) }), warnings };
}

export function serveReading(): void {
  addEventListener("message", ({ data: request }: MessageEvent<ReadRequest>) => {
    try {
      postMessage(read(request));
    } catch (error) {
      const place = error instanceof ScenarioError ? "" : `${request.file.name}: `;
      postMessage({ error: place + (error as Error).message });
    }
  });
}
