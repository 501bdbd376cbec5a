import { checkScenario } from "../../dist/index.js";
import { benchScenario, heapUsed, ms, race, report, simulate } from "../support.js";

const APART = 1000;

/** The scenario several times over, each copy out of the others' reach. */
function repeated(scenario, copies) {
  const each = (make) => Array.from({ length: copies }, (_, copy) => make(copy)).flat();
  return checkScenario({
    ...scenario,
    entities: each((copy) =>
      scenario.entities.map(({ id, at, ...rest }) => ({
        ...rest,
        id: id && `${id}_${copy}`,
        at: [at[0] + copy * APART, at[1]],
      })),
    ),
    timeline: each((copy) => scenario.timeline.map((step) => ({ ...step, target: `${step.target}_${copy}` }))),
  });
}

/** The heap that a world holds a third of the way in, when most is going on. */
function memoryOf(scenario) {
  const before = heapUsed();
  const { world } = simulate({ ...scenario, duration: scenario.duration / 3 });
  return { bytes: heapUsed() - before, world };
}

for (const name of ["wildfire", "winter-camps", "quiet-world"]) {
  const sizes = [1, 10].map((copies) => repeated(benchScenario(name), copies));
  const [small, large] = race(
    sizes.map((scenario) => () => simulate(scenario).time),
    5,
    1,
  );
  const [few, many] = sizes.map(memoryOf).map(({ bytes }) => bytes);
  const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
  report(
    `10× ${name}, time`,
    `${ms(small)} to ${ms(large)}, ${(large / small).toFixed(1)}×`,
    "12×",
    large / small <= 12,
  );
  report(
    `10× ${name}, memory`,
    `${megabytes(few)} to ${megabytes(many)}, ${(many / few).toFixed(1)}×`,
    "11×",
    many / few <= 11,
  );
}
