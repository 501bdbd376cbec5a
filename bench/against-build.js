// Sets this build against another built copy, in turns in one run. Usage: node bench/against-build.js FOLDER [SAVE...]
import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { median, ms, report, SCENARIOS, scenarioFile } from "./support.js";

const MOST_SLOWDOWN = 1.2;
const WARM_UPS = 4;
const SCENARIO_ROUNDS = 25;
const RISK_ROUNDS = 7;
const RISK_TRIALS = 12;
const YEAR_SECONDS = 70 * 480;

const [other, ...saves] = process.argv.slice(2);
if (other === undefined || !existsSync(resolve(other, "dist/index.js"))) {
  if (other !== undefined) console.error(`${other} has no dist/index.js. Run \`npm run build:lib\` there first.`);
  console.error("Usage: node bench/against-build.js FOLDER [SAVE...]");
  process.exit(2);
}

async function load(folder) {
  const entry = (file) => import(pathToFileURL(resolve(folder, "dist", file)));
  return { ...(await entry("index.js")), ...(await entry("node.js")) };
}

const builds = [await load(fileURLToPath(new URL("..", import.meta.url))), await load(other)];

/**
 * `prepare` is given a build, and returns the work to time by the processor's clock. The median of the rounds' ratios
 * is judged: the fastest run of each build depends too much on where its garbage collections fall.
 */
async function compare(measure, rounds, prepare) {
  const times = builds.map(() => []);
  // While a build's last world is alive, the collector does not discard the code that was compiled for it.
  const works = [];
  for (let round = -WARM_UPS; round < rounds; round++) {
    for (const [i, build] of builds.entries()) {
      works[i] = prepare(build);
      const before = process.cpuUsage();
      await works[i]();
      const { user, system } = process.cpuUsage(before);
      if (round >= 0) times[i].push((user + system) / 1000);
    }
  }
  const [ours, theirs] = times;
  const ratio = median(ours.map((time, round) => time / theirs[round]));
  const figure = `${ratio.toFixed(2)}× the time; fastest ${ms(Math.min(...ours))} against ${ms(Math.min(...theirs))}`;
  report(measure, figure, `${MOST_SLOWDOWN}×`, ratio <= MOST_SLOWDOWN);
}

for (const name of SCENARIOS) {
  await compare(name, SCENARIO_ROUNDS, ({ Playback, readScenario }) => {
    const playback = new Playback(readScenario(scenarioFile(name)));
    return () => playback.runTo();
  });
}

await compare("a quiet year, with 40 plants", SCENARIO_ROUNDS, ({ World }) => {
  const world = new World();
  for (let i = 0; i < 40; i++) world.spawn("grass", { x: 4 * i, z: 0 });
  return () => world.advance(YEAR_SECONDS);
});

for (const path of saves) {
  const sites = new Map(builds.map((build) => [build, build.siteOfSave(build.openSave(path).world)]));
  const assess = (build) => () => build.assessRisk(sites.get(build), { trials: RISK_TRIALS });
  await compare(`risk on ${basename(path)}`, RISK_ROUNDS, assess);
}
