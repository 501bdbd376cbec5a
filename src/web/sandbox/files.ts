import type { Scenario } from "../../scenario/scenario.js";
import { writeScenario } from "../../scenario/write-scenario.js";
import { dropped, type Folder } from "../workers/folders.js";
import type { ReadSave } from "../workers/read-file.js";
import { readInWorker } from "../workers/start.js";
import { frameScene } from "./framing.js";
import type { Sandbox } from "./sandbox.js";

/** Reads a scenario or a world save in a worker, and opens it. A file that cannot be read changes nothing. */
export async function openFile(sandbox: Sandbox, file: File | Folder, base = 1): Promise<void> {
  sandbox.say(`Reading ${file.name}…`);
  try {
    const reading = await readInWorker({ file, base });
    if ("error" in reading) return sandbox.complain(reading.error);
    if (reading.save) openSave(sandbox, reading.scenario, reading.save);
    else sandbox.open({ scenario: reading.scenario });
    if (reading.warnings.length > 0) sandbox.say(reading.warnings.join(" "));
  } catch (error) {
    sandbox.complain(error);
  }
}

/** A base opens paused, as it was saved, with its flingomatics' ranges shown and its questions at hand. */
function openSave(sandbox: Sandbox, scenario: Scenario, save: ReadSave): void {
  sandbox.open({ scenario, paused: true });
  sandbox.set({ save, panel: "odds", advising: true, guides: new Set([...sandbox.state.guides, "detector"]) });
  frameScene(sandbox);
}

export function acceptDrops(sandbox: Sandbox): void {
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    dropped(event.dataTransfer).then(
      (file) => file && openFile(sandbox, file),
      (error) => sandbox.complain(error),
    );
  });
}

export function download(scenario: Scenario): void {
  const name =
    scenario.name
      ?.toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "scenario";
  const href = URL.createObjectURL(new Blob([writeScenario(scenario)], { type: "application/yaml" }));
  Object.assign(document.createElement("a"), { href, download: `${name}.yaml` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
