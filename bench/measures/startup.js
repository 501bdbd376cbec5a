// How long a command takes from start to exit, against a Node that does nothing.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { milliseconds, ms, report, timesOf } from "../support.js";

const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const TARGETS = [
  { command: "--version", most: 2 },
  { command: "run rainy-night", most: 4 },
];

const timed = (args) => () => milliseconds(() => execFileSync(process.execPath, args));
const works = [["-e", "0"], ...TARGETS.map(({ command }) => [MAIN, ...command.split(" ")])].map(timed);
// Whatever else the machine does only adds to a time, so the least is the truest.
const [bare, ...fastest] = timesOf(works, 30, 1).map((times) => Math.min(...times));

for (const [i, { command, most }] of TARGETS.entries()) {
  const ratio = fastest[i] / bare;
  report(command, `${ms(fastest[i])}, ${ratio.toFixed(1)}× the ${ms(bare)} of node -e 0`, `${most}×`, ratio <= most);
}
