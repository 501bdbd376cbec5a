import { ok, strictEqual } from "node:assert";
import { FireCensus, Fueled, Playback, World } from "../../dist/index.js";
import { placesOf } from "../../dist/scenario/place.js";
import * as bitecs from "../peers/on-bitecs.js";
import * as miniplex from "../peers/on-miniplex.js";
import { benchScenario, milliseconds, ms, race, report, withEntities } from "../support.js";

const PITS = { prefab: "firepit", at: [1000, 0], grid: [16, 16], spacing: 12 };
const CHECK_EVERY = 900;
/** The engines order the work within a tick differently. */
const BURNT_TOLERANCE = 0.03;

const wildfire = benchScenario("wildfire");
const scenario = withEntities(wildfire, [...wildfire.entities, PITS]);
const ticks = scenario.duration * 30;
const layout = {
  trees: wildfire.entities.flatMap((entry) => placesOf(entry).map((at) => ({ ...at, lit: entry.id !== undefined }))),
  pits: placesOf(PITS),
};

function onEmberwatch(roll) {
  const playback = new Playback({ ...scenario, roll });
  const { world } = playback;
  const fuel = () => world.all(Fueled).reduce((sum, { currentFuel }) => sum + currentFuel, 0);
  return { step: () => playback.step(), totals: () => ({ burnt: world.root.get(FireCensus).burnt, fuel: fuel() }) };
}

function onPeer(peer, roll) {
  const { root } = new World({ roll });
  return peer.build(layout, () => root.random());
}

const engines = [onEmberwatch, (roll) => onPeer(miniplex, roll), (roll) => onPeer(bitecs, roll)];

// With every draw fixed, the three must burn alike all the way.
const runs = engines.map((build) => build(0.5));
for (let tick = 1; tick <= ticks; tick++) {
  for (const run of runs) run.step();
  if (tick % CHECK_EVERY !== 0) continue;
  const [ours, ...theirs] = runs.map((run) => run.totals());
  for (const { burnt, fuel } of theirs) {
    strictEqual(fuel, ours.fuel, `fuel on tick ${tick}`);
    ok(
      Math.abs(burnt - ours.burnt) <= BURNT_TOLERANCE * ours.burnt,
      `on tick ${tick} a peer has burnt ${burnt}, not ${ours.burnt}`,
    );
  }
}

const [own, onMiniplex, onBitecs] = race(
  engines.map((build) => () => {
    const run = build(undefined);
    return milliseconds(() => {
      for (let tick = 0; tick < ticks; tick++) run.step();
    });
  }),
);
const lead = Math.min(onMiniplex, onBitecs) / own;
report(
  "against miniplex and bitECS",
  `${ms(own)} against ${ms(onMiniplex)} and ${ms(onBitecs)}, ${lead.toFixed(1)}×`,
  "5×",
  lead >= 5,
);
