// Times `import` and `risk` against another built copy, and with ten times the stored items.
// Usage: node bench/save-commands.js FOLDER [SAVE] [--trials N]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { largeSave, storehouse } from "./large-save.js";
import { report } from "./support.js";

const MOST_SLOWDOWN = 1.5;
const MOST_FOR_TENFOLD = 12;
const ROUNDS = { import: 5, risk: 1 };
const HERE = fileURLToPath(new URL("..", import.meta.url));
const TELL_USAGE = `import { isMainThread } from "node:worker_threads";
  import { writeSync } from "node:fs";
  if (isMainThread) process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** The whole command in a new process, all of its threads included. */
function usageOf(folder, args) {
  const preload = `data:text/javascript,${encodeURIComponent(TELL_USAGE)}`;
  const command = ["--import", preload, resolve(folder, "dist/cli/main.js"), ...args, "--json"];
  const { status, output } = spawnSync(process.execPath, command, { stdio: ["ignore", "ignore", "pipe", "pipe"] });
  if (status !== 0) throw new Error(`${args.join(" ")} failed in ${folder}: ${output[2]}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  return { s: (userCPUTime + systemCPUTime) / 1e6, MB: maxRSS / 1024 };
}

/** Two runs take turns, and the least of each counts. */
function compare(name, runs, units, most) {
  const [command] = runs[0][1];
  const rounds = Array.from({ length: ROUNDS[command] }, () => runs.map((run) => usageOf(...run)));
  for (const unit of units) {
    const [first, second] = runs.map((_, side) => Math.min(...rounds.map((round) => round[side][unit])));
    const figure = `${(first / second).toFixed(2)}×: ${first.toPrecision(3)} against ${second.toPrecision(3)} ${unit}`;
    report(name, figure, `${most}×`, first <= most * second);
  }
}

const { values, positionals } = parseArgs({ options: { trials: { type: "string" } }, allowPositionals: true });
const [other, given] = positionals;
if (other === undefined) {
  console.error("Usage: node bench/save-commands.js FOLDER [SAVE] [--trials N]");
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), "emberwatch-bench-"));
const written = (name, bytes) => writeFileSync(join(scratch, name), bytes) ?? join(scratch, name);
try {
  const save = given ?? written("save", largeSave());
  const [many, few] = [10, 1].map((scale) => written(`store-${scale}`, storehouse(scale)));
  const flags = { import: [], risk: ["--workers", "1", ...(values.trials ? ["--trials", values.trials] : [])] };
  for (const [command, extra] of Object.entries(flags)) {
    const both = [HERE, other].map((folder) => [folder, [command, save, ...extra]]);
    compare(command, both, command === "import" ? ["s", "MB"] : ["s"], MOST_SLOWDOWN);
    const stores = [many, few].map((path) => [HERE, [command, path, ...extra]]);
    compare(`${command}, ten times the items`, stores, ["s"], MOST_FOR_TENFOLD);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
