import { benchScenario, heapUsed, ms, race, repeated, report, simulate, simulateCold } from "../support.js";

/** The heap that a world holds a third of the way in, when most is going on. */
function memoryOf(scenario) {
  const before = heapUsed();
  const { world } = simulate({ ...scenario, duration: scenario.duration / 3 });
  return { bytes: heapUsed() - before, world };
}

for (const name of ["wildfire", "winter-camps", "quiet-world"]) {
  const sizes = [1, 10].map((copies) => repeated(benchScenario(name), copies));
  const times = {
    cold: race(
      [1, 10].map((copies) => () => simulateCold(name, copies)),
      3,
      0,
    ),
    warm: race(
      sizes.map((scenario) => () => simulate(scenario).time),
      3,
      1,
    ),
  };
  for (const [state, [small, large]] of Object.entries(times)) {
    report(
      `10× ${name}, ${state}`,
      `${ms(small)} to ${ms(large)}, ${(large / small).toFixed(1)}×`,
      "12×",
      large / small <= 12,
    );
  }
  const [few, many] = sizes.map(memoryOf).map(({ bytes }) => bytes);
  const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
  report(
    `10× ${name}, memory`,
    `${megabytes(few)} to ${megabytes(many)}, ${(many / few).toFixed(1)}×`,
    "11×",
    many / few <= 11,
  );
}
