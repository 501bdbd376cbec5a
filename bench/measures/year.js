import { Playback } from "../../dist/index.js";
import { heapUsed, ms, processorTime, report, timesOf } from "../support.js";
import { yearOfABase } from "../year-base.js";

const DAY_TICKS = 14400;
/** What the runtime's compiled code and caches may grow by. */
const FLAT_BYTES = 500_000;

const play = (scenario) => () => processorTime(() => new Playback(scenario).runTo());
const withoutShortcuts = (world) => Object.assign(world, { shortcuts: false });

for (const [name, watering, target] of [
  ["armed", false, 60],
  ["on all summer", true, 150],
]) {
  const [year, decade] = [70, 700].map((days) => yearOfABase({ watering, days }));
  const [short, long] = timesOf([play(year), play(decade)], 5, 1).map((times) => Math.min(...times));
  report(`a year, ${name}`, `${ms(short)}, building included`, `under ${target} ms`, short < target);
  report(`ten years, ${name}`, `${(long / short).toFixed(1)} times as long`, "at most 12 times", long <= 12 * short);

  const playback = new Playback(decade).runTo(140 * DAY_TICKS);
  const before = heapUsed();
  playback.runTo();
  const growth = heapUsed() - before;
  const flat = playback.done && growth < FLAT_BYTES;
  report(`ten years, ${name}`, `${(growth / 1000).toFixed(0)} kB more than after two`, "a flat heap", flat);

  const plain = new Playback(year, { onWorld: withoutShortcuts });
  const time = processorTime(() => plain.runTo());
  const same = plain.world.hash() === new Playback(year).runTo().world.hash();
  report(`every tick, ${name}`, `${ms(time)} without the shortcuts`, "the same hash", same);
}
