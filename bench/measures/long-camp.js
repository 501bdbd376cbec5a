import { setFlagsFromString } from "node:v8";
import { Burnable, Fueled, Hunger, World } from "../../dist/index.js";
import { heapUsed, report } from "../support.js";

const DAY = 480;
const DAYS = 100;
const SETTLING_DAYS = 50;
/** What the runtime's own caches may wander by. */
const FLAT_BYTES = 50_000;

// Compiled code is on the heap too, and goes on growing as the runtime optimises rarer and rarer paths.
setFlagsFromString("--no-opt");
setFlagsFromString("--no-sparkplug");

const world = new World({ weather: { season: "summer", temperature: 60 } });
const pit = world.spawn("firepit");
const player = world.spawn("player", { x: 9, z: 0 });
const flingomatic = world.spawn("firesuppressor", { x: 30, z: 0 });
for (let i = 0; i < 20; i++) world.spawn("grass", { x: 25 + (i % 5) * 2, z: 4 + Math.floor(i / 5) * 2 });

world.every(60, () => {
  for (const fire of [pit, flingomatic]) fire.get(Fueled).takeFuelItem(world.spawn("log"));
  player.get(Hunger).doDelta(10);
  world
    .spawn("cutgrass", { x: -15, z: world.root.random() * 500 })
    .get(Burnable)
    .ignite();
  world.spawn("campfire", { x: 0, z: -20 });
});

world.advance(SETTLING_DAYS * DAY);
const before = heapUsed();
world.advance((DAYS - SETTLING_DAYS) * DAY);
const growth = heapUsed() - before;
const tended = pit.hasTag("fire") && !player.hasTag("playerghost");
report(
  `${DAYS} days of a tended camp`,
  `${(growth / 1000).toFixed(0)} kB more than on day ${SETTLING_DAYS}`,
  "a flat heap",
  tended && growth < FLAT_BYTES,
);
