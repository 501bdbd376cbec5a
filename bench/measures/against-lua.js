import { strictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { benchScenario, ms, race, report, simulate, simulateCold } from "../support.js";

/** Processor time that the game's scripts took under LuaJIT 2.1. */
const LUAJIT_MILLISECONDS = { wildfire: 7000, "winter-camps": 23_000, "quiet-world": 2200 };
const hashes = JSON.parse(readFileSync(new URL("../hashes.json", import.meta.url)));

for (const [name, lua] of Object.entries(LUAJIT_MILLISECONDS)) {
  const scenario = benchScenario(name);
  const [warm] = race([() => simulate(scenario).time], 15);
  const [cold] = race([() => simulateCold(name)], 9, 0);
  strictEqual(simulate(scenario).world.hash(), hashes[name], `${name} no longer ends with its pinned hash`);
  report(`${name}, warm`, `${ms(warm)}, ${(lua / warm).toFixed(0)}× LuaJIT`, "50×", lua / warm >= 50);
  report(`${name}, cold`, `${ms(cold)}, ${(lua / cold).toFixed(0)}× LuaJIT`, "30×", lua / cold >= 30);
}
