// Prints how long the ticks of so many copies of a scenario take in a process that has run nothing before.
import { benchScenario, repeated, simulate } from "./support.js";

console.log(simulate(repeated(benchScenario(process.argv[2]), Number(process.argv[3])), { settled: true }).time);
