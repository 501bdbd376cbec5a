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
const FRESH = { seed: 2, trials: 20, fixes: false };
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

/** Each player's dearest ways to spend a budget: one for each timetable that it pays for. */
function simplePlayers(base, { almanac, days }, budget) {
  const timetables = [[[0, days * 480]], almanac.seasons.hounds, almanac.seasons.wildfire, []];
  const isAffordable = (edits) => edits.length > 0 && effortOf(base, edits) <= budget;
  const spots = coverMostStructures(base, findSpots(base), MOST_BUILT);
  const keeping = timetables.map((spans) => almanac.flingomatics.map(({ at }) => running(at, spans)));
  const covering = timetables.slice(1).map((spans) => {
    const builds = spots.map(({ at }) => [{ do: "build", prefab: "firesuppressor", at }, running(at, spans)]);
    return builds.map((_, i) => builds.slice(0, i + 1).flat()).findLast(isAffordable) ?? [];
  });
  return { keeping: keeping.filter(isAffordable).slice(0, 1), covering: covering.filter(isAffordable) };
}

/** After each fix, both players get the materials that the list has cost so far, and their best way is taken. */
async function compareFixes(path, check, pool) {
  const base = path === HOMESTEAD ? baseOfScenario(readScenario(readFileSync(path))) : baseOfSave(openSave(path).world);
  const outcomes = new Map();
  async function outcomeOf(edits) {
    const key = JSON.stringify(edits);
    if (!outcomes.has(key)) outcomes.set(key, await checkBase(edited(base, edits), { ...FRESH, pool }));
    return outcomes.get(key);
  }
  const lossOf = ({ structuresLost }) => structuresLost.mean;
  for (let count = 1; count <= check.fixes.length; count++) {
    const edits = check.fixes.slice(0, count).flatMap((fix) => fix.edits);
    const [ours, budget] = [await outcomeOf(edits), effortOf(base, edits)];
    for (const [player, ways] of Object.entries(simplePlayers(base, check, budget))) {
      const theirs = [];
      for (const way of ways) theirs.push(await outcomeOf(way));
      const best = theirs.sort((a, b) => lossOf(a) - lossOf(b))[0] ?? (await outcomeOf([]));
      const [low, high] = differenceOf(best, ours).structures.interval;
      const figure = `loses ${lossOf(ours).toFixed(1)} against ${lossOf(best).toFixed(1)} (${low.toFixed(1)} to ${high.toFixed(1)})`;
      report(`${basename(path)}: ${count} for ${Math.round(budget)}, ${player}`, figure, "not clearly worse", low <= 0);
    }
  }
}

for (const path of positionals.length > 0 ? positionals : [HOMESTEAD]) {
  const check = timeCommands(path);
  const pool = threadPool();
  await compareFixes(path, check, pool);
  await pool.close();
}
