import { readScenario } from "../../scenario/read/read-scenario.js";
import type { Scenario } from "../../scenario/scenario.js";

export type Reading = { scenario: Scenario } | { error: string };

addEventListener("message", async ({ data: file }: MessageEvent<File>) => {
  try {
    postMessage({ scenario: readScenario(new Uint8Array(await file.arrayBuffer()), { file: file.name }) });
  } catch (error) {
    postMessage({ error: (error as Error).message });
  }
});
