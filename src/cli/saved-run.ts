import { jsonPieces } from "../engine/json-pieces.js";
import { isRecord } from "../engine/records.js";
import type { Snapshot } from "../engine/snapshot/format.js";
import { SNAPSHOT_VERSION } from "../engine/snapshot/format.js";
import { Digest, digest } from "../engine/snapshot/hash.js";
import { streamSnapshot } from "../engine/snapshot/write.js";
import { World } from "../prefabs/world.js";
import { checkScenario } from "../scenario/read/check-scenario.js";
import { decodeText } from "../scenario/read/decode-text.js";
import type { Scenario } from "../scenario/scenario.js";
import { UsageError } from "./errors.js";
import { inputName, readInput } from "./files.js";
import { needRoomFor } from "./memory.js";

const MOST_BYTES = 400 * 1024 * 1024;

/** A saved run is a snapshot, which `World.restore` opens as it is, with its scenario and a checksum of both. */
export function* savedRunText(world: World, scenario: Scenario): Generator<string> {
  const checksum = new Digest();
  let held = "";
  for (const piece of jsonPieces({ ...streamSnapshot(world, "save"), scenario })) {
    checksum.add(piece);
    yield held;
    held = piece;
  }
  yield `${held.slice(0, -"}".length)},"checksum":"${checksum.finish()}"}\n`;
}

function parse(bytes: Uint8Array): Record<string, unknown> {
  let data: unknown;
  try {
    data = JSON.parse(decodeText(bytes));
  } catch {
    throw new Error("It is not a snapshot, or it has been cut short: it is not whole JSON.");
  }
  if (!isRecord(data)) throw new Error("It is not a snapshot.");
  const { checksum, ...run } = data;
  if (checksum !== undefined && run.version === SNAPSHOT_VERSION && checksum !== digest(run)) {
    throw new Error("It has been changed or damaged since it was saved: its checksum does not match.");
  }
  return run;
}

/** Opens a saved run, or a bare snapshot from the library. */
export async function loadRun(path: string): Promise<{ world: World; scenario: Scenario | undefined }> {
  const bytes = await readInput(path, MOST_BYTES);
  try {
    needRoomFor(bytes.length, "bytes of a snapshot");
    const run = parse(bytes);
    const world = World.restore(run as unknown as Snapshot);
    world.resume();
    return { world, scenario: run.scenario === undefined ? undefined : checkScenario(run.scenario) };
  } catch (error) {
    throw new UsageError(`${inputName(path)}: ${(error as Error).message}`);
  }
}
