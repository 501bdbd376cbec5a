import { Playback } from "../../dist/index.js";
import { benchScenario, ms, processorTime, report, timesOf, withEntities } from "../support.js";

const MOST_SLOWDOWN = 3;
const WINTER_OUTFIT = { wears: ["winterhat", "trunkvest_winter"], carries: ["heatrock"] };
const TREES = { prefab: "evergreen", at: [3, 1], grid: [16, 8], spacing: 24 };
const OUTFITS = {
  "a hat, a vest and a stone": [WINTER_OUTFIT],
  "those, a lantern, wetness and shade": [
    { ...WINTER_OUTFIT, wears: [...WINTER_OUTFIT.wears, "lantern"], getsWet: true, wetness: 50, usesShade: true },
    TREES,
  ],
};

const camps = benchScenario("winter-camps");

function timed(outfit = {}, ...scenery) {
  const entities = camps.entities.map((entry) => (entry.prefab === "player" ? { ...entry, ...outfit } : entry));
  const scenario = withEntities(camps, [...entities, ...scenery]);
  let playback;
  return () => {
    playback = new Playback(scenario);
    return processorTime(() => playback.runTo());
  };
}

const works = [timed(), ...Object.values(OUTFITS).map((outfit) => timed(...outfit))];
const [bare, ...equipped] = timesOf(works, 7, 2).map((times) => Math.min(...times));
for (const [i, name] of Object.keys(OUTFITS).entries()) {
  const figure = `${ms(equipped[i])} against ${ms(bare)} without gear, ${(equipped[i] / bare).toFixed(2)}×`;
  report(`256 players with ${name}`, figure, `${MOST_SLOWDOWN}×`, equipped[i] <= MOST_SLOWDOWN * bare);
}
