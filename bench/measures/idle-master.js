// What a master's messages cost for 20 fire pits, among few idle trees and among many.
import { Fueled, Master, World } from "../../dist/index.js";
import { ms, processorTime, report, timesOf } from "../support.js";

const TICKS = 900;
const MOST_RATIO = 3;

function camp(trees) {
  const world = new World();
  for (let i = 0; i < trees; i++) world.spawn("evergreen", { x: 100 + 6 * (i % 200), z: 6 * Math.floor(i / 200) });
  const pits = Array.from({ length: 20 }, (_, i) => world.spawn("firepit", { x: 0, z: 4 * i }).get(Fueled));
  const joining = processorTime(() => new Master(world).connect({ send: JSON.stringify }));
  const play = () => {
    for (const pit of pits) pit.setPercent(1);
    return processorTime(() => world.advance(TICKS / 30));
  };
  return { joining, play };
}

const camps = [camp(200), camp(20_000)];
const [few, many] = timesOf(camps.map(({ play }) => play)).map((times) => Math.min(...times) / TICKS);
const figure = `${few.toFixed(3)} to ${many.toFixed(3)} ms a tick, ${(many / few).toFixed(2)}×; ${ms(camps[1].joining)} to join`;
report("a master among 20,000 trees", figure, `${MOST_RATIO}×`, many / few <= MOST_RATIO);
