import { Playback } from "../../dist/index.js";
import {
  benchScenario,
  heapUsed,
  milliseconds,
  ms,
  race,
  repeated,
  report,
  simulate,
  simulateCold,
} from "../support.js";

const COPIES = 10;

/** The heap that a world holds a third of the way in, when most is going on. */
function memoryOf(scenario) {
  const worlds = [];
  const add = () => worlds.push(simulate({ ...scenario, duration: scenario.duration / 3 }).world);
  // The first world brings compiled code with it, and keeps that alive.
  add();
  const before = heapUsed();
  add();
  return (heapUsed() - before) / (worlds.length - 1);
}

/** Separate worlds that take their ticks in turn: exactly so many times the work, and as much memory in use at once. */
function sideBySide(scenario) {
  const playbacks = Array.from({ length: COPIES }, () => new Playback(scenario));
  return milliseconds(() => {
    for (let tick = 1; tick <= playbacks[0].lastTick; tick++) for (const playback of playbacks) playback.runTo(tick);
  });
}

function reportGrowth(measure, small, large, format, most) {
  const growth = large / small;
  report(
    `${COPIES}× ${measure}`,
    `${format(small)} to ${format(large)}, ${growth.toFixed(1)}×`,
    `${most}×`,
    growth <= most,
  );
}

for (const name of ["wildfire", "winter-camps", "quiet-world"]) {
  const [one, many] = [1, COPIES].map((copies) => repeated(benchScenario(name), copies));
  const cold = race([() => simulateCold(name), () => simulateCold(name, COPIES)], 5, 0);
  reportGrowth(`${name}, cold`, ...cold, ms, 12);
  const [small, large, apart] = race(
    [() => simulate(one).time, () => simulate(many).time, () => sideBySide(one)],
    5,
    2,
  );
  reportGrowth(`${name}, warm`, small, large, ms, 12);
  console.log(`${" ".repeat(10)}as ${COPIES} worlds side by side: ${ms(apart)}, ${(apart / small).toFixed(1)}×`);
  const memory = [one, many].map(memoryOf);
  reportGrowth(`${name}, memory`, ...memory, (bytes) => `${(bytes / 1e6).toFixed(1)} MB`, 11);
}
