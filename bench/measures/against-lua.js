import { strictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { benchScenario, median, ms, report, simulate, timesOf } from "../support.js";

/** What the game's scripts took under LuaJIT 2.1: the median of three runs on a quiet machine with two cores. */
const LUAJIT_MILLISECONDS = { wildfire: 5300, "winter-camps": 8400, "quiet-world": 1270 };
const hashes = JSON.parse(readFileSync(new URL("../hashes.json", import.meta.url)));

const TARGET = 50;

for (const [name, lua] of Object.entries(LUAJIT_MILLISECONDS)) {
  const scenario = benchScenario(name);
  const [times] = timesOf([() => simulate(scenario).time], 15);
  strictEqual(simulate(scenario).world.hash(), hashes[name], `${name} no longer ends with its pinned hash`);
  // The median is judged. The fastest run shows how much of it is the machine's other load.
  const time = median(times);
  const figure = `${ms(time)}, ${(lua / time).toFixed(0)}× LuaJIT; fastest ${ms(Math.min(...times))}`;
  report(`${name}, warm`, figure, `${TARGET}×`, lua / time >= TARGET);
}
