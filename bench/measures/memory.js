import { benchScenario, heapUsed, repeated, report, SCENARIOS, simulate } from "../support.js";

const COPIES = 10;
const MOST_GROWTH = 11;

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

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

for (const name of SCENARIOS) {
  const [one, many] = [1, COPIES].map((copies) => memoryOf(repeated(benchScenario(name), copies)));
  const figure = `${megabytes(one)} to ${megabytes(many)}, ${(many / one).toFixed(1)}×`;
  report(`${COPIES}× ${name}, memory`, figure, `${MOST_GROWTH}×`, many / one <= MOST_GROWTH);
}
