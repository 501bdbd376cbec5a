import { Playback } from "../../dist/index.js";
import { benchScenario, heapUsed, ms, race, report, simulate, withEntities } from "../support.js";

const FOREST = { prefab: "evergreen", at: [1000.5, 1000.5], grid: [500, 400], spacing: 6 };
const TREES = FOREST.grid[0] * FOREST.grid[1];
const wildfire = benchScenario("wildfire");
const crowded = withEntities(wildfire, [...wildfire.entities, FOREST]);

// While a burning world is alive, a forced collection does not discard the code that was compiled for one.
globalThis.burningWorld = new Playback(wildfire).runTo(2000);

function bytesPerTree() {
  const forest = withEntities({ ...wildfire, timeline: [] }, [FOREST]);
  const before = heapUsed();
  const { world } = new Playback(forest).runTo(1);
  return (heapUsed() - before) / world.count();
}

const bytes = bytesPerTree();
report("heap for an idle tree", `${bytes.toFixed(0)} bytes`, "600 bytes", bytes <= 600);

const [alone, among] = race(
  [wildfire, crowded].map((scenario) => () => simulate(scenario, { settled: true }).time),
  15,
);
const slower = (among / alone - 1) * 100;
report(
  `${TREES} idle trees`,
  `${ms(alone)} to ${ms(among)}, ${Math.abs(slower).toFixed(0)}% ${slower < 0 ? "faster" : "slower"}`,
  "10%",
  slower <= 10,
);
