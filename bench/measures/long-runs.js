// Whole commands in a 512 MB heap, at a usual size and at ten times that: processor time and the most memory held.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { report } from "../support.js";

const MOST_GROWTH = 11;
const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const METER = 'data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';

const camp = (duration) => ({
  duration,
  sampleEvery: 0.01,
  entities: [{ id: "f", prefab: "firepit" }],
  watch: ["f.fuel", "f.status"],
});
const forest = (rows) => ({ duration: 1, entities: [{ prefab: "evergreen", grid: [200, rows], spacing: 4 }] });
const gnaw = (duration) => ({
  duration,
  sampleEvery: 60,
  entities: [{ id: "g", prefab: "gnaw" }],
  timeline: [{ time: 0, do: "start", target: "g" }],
});

/** Each gives a scenario and a command for a size of 1 or 10. */
const JOBS = {
  "CSV, 500,000 rows": (size) => [camp(16_667 * size), "run", "--csv"],
  "JSON, 500,000 samples": (size) => [camp(16_667 * size), "run", "--json"],
  "events of 100 days": (size) => [gnaw(48_000 * size), "run"],
  "20,000 trees, saved": (size) => [forest(100 * size), "run", "--save", "saved.json"],
  "5,000 trials as CSV": (size) => [camp(1), "trials", "--csv", "--trials", `${5000 * size}`],
};

const cwd = mkdtempSync(join(tmpdir(), "emberwatch-bench-"));

function measure([scenario, command, ...flags]) {
  writeFileSync(join(cwd, "scenario.json"), JSON.stringify(scenario));
  const args = ["--max-old-space-size=512", "--import", METER, MAIN, command, "scenario.json", ...flags];
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd,
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split("\n").at(-1));
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

try {
  for (const [name, job] of Object.entries(JOBS)) {
    const [usual, large] = [measure(job(1)), measure(job(10))];
    const growth = Math.max(large.seconds / usual.seconds, large.megabytes / usual.megabytes);
    const time = `${usual.seconds.toFixed(1)} to ${large.seconds.toFixed(1)} s`;
    report(
      name,
      `${time}, ${usual.megabytes.toFixed(0)} to ${large.megabytes.toFixed(0)} MB`,
      `${MOST_GROWTH}×`,
      growth <= MOST_GROWTH,
    );
  }
} finally {
  rmSync(cwd, { recursive: true });
}
