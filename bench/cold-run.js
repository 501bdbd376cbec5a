// Prints how long a scenario's ticks take in a process that has run nothing before.
import { benchScenario, simulate } from "./support.js";

console.log(simulate(benchScenario(process.argv[2])).time);
