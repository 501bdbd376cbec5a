import { strictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { benchScenario, median, ms, report, simulate, simulateCold, timesOf } from "../support.js";

/** Processor time that the game's scripts took under LuaJIT 2.1. */
const LUAJIT_MILLISECONDS = { wildfire: 7000, "winter-camps": 23_000, "quiet-world": 2200 };
const hashes = JSON.parse(readFileSync(new URL("../hashes.json", import.meta.url)));

/** The median is judged. The fastest run shows how much of it is the machine's other load. */
function reportRatio(measure, times, lua, target) {
  const time = median(times);
  const figure = `${ms(time)}, ${(lua / time).toFixed(0)}× LuaJIT; fastest ${ms(Math.min(...times))}`;
  report(measure, figure, `${target}×`, lua / time >= target);
}

for (const [name, lua] of Object.entries(LUAJIT_MILLISECONDS)) {
  const scenario = benchScenario(name);
  const [warm] = timesOf([() => simulate(scenario).time], 15);
  const [cold] = timesOf([() => simulateCold(name)], 15, 0);
  strictEqual(simulate(scenario).world.hash(), hashes[name], `${name} no longer ends with its pinned hash`);
  reportRatio(`${name}, warm`, warm, lua, 50);
  reportRatio(`${name}, cold`, cold, lua, 30);
}
