import type { Scenario } from "../../scenario/scenario.js";
import { writeScenario } from "../../scenario/write-scenario.js";
import type { Reading, ReadSave } from "../workers/read-file.js";
import { frameScene } from "./framing.js";
import type { Sandbox } from "./sandbox.js";

/** Reads a scenario or a world save in a worker, and opens it. A file that cannot be read changes nothing. */
export async function openFile(sandbox: Sandbox, file: File, base = 1): Promise<void> {
  const worker = new Worker(new URL("../workers/read-file.ts", import.meta.url), { type: "module" });
  sandbox.say(`Reading ${file.name}…`);
  try {
    const reading = await new Promise<Reading>((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = () => resolve({ error: `${file.name} could not be read: the page's reader did not run.` });
      worker.postMessage({ file, base });
    });
    if ("error" in reading) sandbox.complain(reading.error);
    else if (reading.save) openSave(sandbox, reading.scenario, reading.save);
    else sandbox.open(reading);
  } catch (error) {
    sandbox.complain(error);
  } finally {
    worker.terminate();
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
    const [file] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    void openFile(sandbox, file);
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
