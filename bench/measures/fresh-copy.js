import { Playback, World } from "../../dist/index.js";
import { benchScenario, milliseconds, ms, race, report } from "../support.js";

const scenario = benchScenario("quiet-world");
const snapshot = new Playback(scenario).world.snapshot();

const [cloned, built, restored] = race(
  [() => structuredClone(snapshot), () => new Playback(scenario, { seed: 2 }), () => World.restore(snapshot)].map(
    (copy) => () => milliseconds(copy),
  ),
);
report("a world for the next trial", `${ms(built)} against ${ms(cloned)}`, "structuredClone", built <= cloned);
report("a world from its snapshot", `${ms(restored)} against ${ms(cloned)}`, "structuredClone", restored <= cloned);
