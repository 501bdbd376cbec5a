import { Playback } from "../../dist/index.js";
import { benchScenario, ms, processorTime, report, timesOf } from "../support.js";

const MOST_SLOWDOWN = 3;

const timed = (name) => {
  const scenario = benchScenario(name);
  let playback;
  return () => {
    playback = new Playback(scenario);
    return processorTime(() => playback.runTo());
  };
};

const [bare, equipped] = timesOf([timed("winter-camps"), timed("equipped-camps")], 7, 2).map((all) => Math.min(...all));
report(
  "256 equipped players",
  `${ms(equipped)} against ${ms(bare)} without gear, ${(equipped / bare).toFixed(2)}×`,
  `${MOST_SLOWDOWN}×`,
  equipped <= MOST_SLOWDOWN * bare,
);
