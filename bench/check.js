// Times `check`, and sets its fixes against two simple players. Usage: node bench/check.js [--against FOLDER] [SAVE...]
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { coverMostStructures } from "../dist/analysis/plan/layouts.js";
import { effortOf } from "../dist/base/costs.js";
import { findSpots } from "../dist/base/spots.js";
import { baseOfSave, baseOfScenario, checkBase, differenceOf, edited, readScenario } from "../dist/index.js";
import { openSave, threadPool } from "../dist/node.js";
import { report } from "./support.js";

const HERE = fileURLToPath(new URL("..", import.meta.url));
const HOMESTEAD = resolve(HERE, "examples/homestead.yaml");
const FRESH = { seed: 2, trials: 30, fixes: false };
const MOST_BUILT = 8;
const TELL_MEMORY = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

const { values, positionals } = parseArgs({ options: { against: { type: "string" } }, allowPositionals: true });

/** A whole command, by the clock. */
function command(folder, ...args) {
  const began = performance.now();
  const main = resolve(folder, "dist/cli/main.js");
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", TELL_MEMORY, main, ...args, "--json"], {
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  if (status !== 0) throw new Error(stderr);
  const megabytes = Math.round(Number(stderr.trim().split("\n").at(-1)) / 1024);
  return { seconds: (performance.now() - began) / 1000, megabytes, answer: JSON.parse(stdout) };
}

function timeCommands(path) {
  const risk = command(values.against ?? HERE, "risk", path);
  const [verdict, whole] = [command(HERE, "check", path, "--no-fixes"), command(HERE, "check", path)];
  for (const [what, { seconds, megabytes }, most] of [
    ["the verdict", verdict, 3],
    ["with fixes", whole, 10],
  ]) {
    const ratio = seconds / risk.seconds;
    const figure = `${seconds.toFixed(1)} s, ${ratio.toFixed(1)}× risk's ${risk.seconds.toFixed(1)} s; ${megabytes} MB`;
    report(`${basename(path)}: ${what}`, figure, `${most}×, 512 MB`, ratio <= most && megabytes <= 512);
  }
  return whole.answer;
}

const running = (at, spans) => ({ do: "keepRunning", thing: { prefab: "firesuppressor", at }, spans });

function simplePlayers(base, { almanac, days, fixes }) {
  const keeper = almanac.flingomatics.map(({ at }) => running(at, [[0, days * 480]]));
  const spots = coverMostStructures(base, findSpots(base), MOST_BUILT);
  const builds = spots.map(({ at }) => [
    { do: "build", prefab: "firesuppressor", at },
    running(at, almanac.seasons.wildfire),
  ]);
  const budget = effortOf(
    base,
    fixes.flatMap(({ edits }) => edits),
  );
  const affordable = builds.filter((_, i) => i === 0 || effortOf(base, builds.slice(0, i + 1).flat()) <= budget);
  return { "keeps all running": keeper, [`covers with ${affordable.length} more`]: affordable.flat() };
}

/** Each player meets as many of the fixes, from the top, as their own materials would pay for. */
async function compareFixes(path, check, pool) {
  const base = path === HOMESTEAD ? baseOfScenario(readScenario(readFileSync(path))) : baseOfSave(openSave(path).world);
  const upTo = (count) => check.fixes.slice(0, count).flatMap(({ edits }) => edits);
  for (const [player, edits] of Object.entries(simplePlayers(base, check))) {
    const effort = effortOf(base, edits);
    const count = check.fixes.findLastIndex((_, i) => effortOf(base, upTo(i + 1)) <= effort) + 1;
    const theirs = await checkBase(edited(base, edits), { ...FRESH, pool });
    const ours = await checkBase(edited(base, upTo(count)), { ...FRESH, pool });
    const [low, high] = differenceOf(theirs, ours).structures.interval;
    const told = ({ structuresLost }, some) =>
      `${structuresLost.mean.toFixed(1)} for ${Math.round(effortOf(base, some))}`;
    const figure = `loses ${told(theirs, edits)}; ${count} fixes lose ${told(ours, upTo(count))} (${low.toFixed(1)} to ${high.toFixed(1)})`;
    report(`${basename(path)}: one who ${player}`, figure, "not clearly better", low <= 0);
  }
}

for (const path of positionals.length > 0 ? positionals : [HOMESTEAD]) {
  const check = timeCommands(path);
  const pool = threadPool();
  await compareFixes(path, check, pool);
  await pool.close();
}
