import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { benchScenario, median, ms, race, report, simulate } from "../support.js";

/** Processor time that the game's scripts took under LuaJIT 2.1. */
const LUAJIT_MILLISECONDS = { wildfire: 7000, "winter-camps": 23_000, "quiet-world": 2200 };
const COLD_RUNS = 7;
const hashes = JSON.parse(readFileSync(new URL("../hashes.json", import.meta.url)));
const coldRun = fileURLToPath(new URL("../cold-run.js", import.meta.url));

for (const [name, lua] of Object.entries(LUAJIT_MILLISECONDS)) {
  const scenario = benchScenario(name);
  const [warm] = race([() => simulate(scenario).time]);
  const cold = median(
    Array.from({ length: COLD_RUNS }, () => Number(execFileSync(process.execPath, ["--expose-gc", coldRun, name]))),
  );
  strictEqual(simulate(scenario).world.hash(), hashes[name], `${name} no longer ends with its pinned hash`);
  report(`${name}, warm`, `${ms(warm)}, ${(lua / warm).toFixed(0)}× LuaJIT`, "50×", lua / warm >= 50);
  report(`${name}, cold`, `${ms(cold)}, ${(lua / cold).toFixed(0)}× LuaJIT`, "30×", lua / cold >= 30);
}
