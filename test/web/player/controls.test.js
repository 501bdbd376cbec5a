import { expect, test } from "vitest";
import { Fueled } from "../../../src/fuel/fueled.js";
import { Craving } from "../../../src/play/craving.js";
import { perform } from "../../../src/play/perform.js";
import { World } from "../../../src/prefabs/world.js";
import { QuagmireHangriness } from "../../../src/quagmire/quagmire-hangriness.js";
import { Health } from "../../../src/survival/health.js";
import { Inventory } from "../../../src/survival/inventory.js";
import { Controls } from "../../../src/web/player/controls.js";

function camp(...carried) {
  const world = new World();
  const player = world.spawn("player").addTag("portable_campfire_user");
  for (const prefab of carried) player.get(Inventory).give(world.spawn(prefab));
  const said = [];
  const controls = new Controls({
    player: () => player,
    send: (action) => expect(perform(player, action)).toBeUndefined(),
    say: (sentence) => said.push(sentence),
  });
  const wait = (seconds) => {
    for (let tick = 0; tick < seconds * 30; tick++) {
      world.step();
      controls.update();
    }
  };
  const use = (thing) => {
    controls.tap(thing, thing);
    wait(4);
  };
  const pockets = () => player.get(Inventory).slots.flatMap((item) => item?.prefab ?? []);
  return { world, player, controls, said, wait, use, pockets };
}

test("a tap on a far fire walks up to it, feeds it, and stops short of the flames", () => {
  const { world, player, use, pockets } = camp("meat", "log");
  const fire = world.spawn("campfire", { x: 12, z: 5 });
  use(fire);
  expect(pockets()).toEqual(["meat"]);
  expect(fire.get(Fueled).currentFuel).toBeGreaterThan(170);
  expect(Math.hypot(player.x - 12, player.z - 5)).toBeGreaterThan(2);
  expect(player.get(Health).current).toBe(150);
});

test("the item in hand comes first, and the Gnaw gets what it craves", () => {
  const { world, controls, use, pockets } = camp("log", "carrot", "meat");
  const gnaw = world.spawn("gnaw", { x: -8 });
  gnaw.get(QuagmireHangriness).start();
  controls.keyDown({ code: "Digit3" });
  use(world.spawn("firepit", { x: 6 }));
  controls.hold(2);
  expect(pockets()).toEqual(["log", "carrot", "cookedmeat"]);
  use(gnaw);
  expect(gnaw.get(Craving).matches).toBe(1);
});

test("a portable pit is set up where the tap was, and packed again", () => {
  const { world, controls, wait, use, pockets } = camp("portablefirepit_item");
  controls.hold(0);
  controls.tap({ x: 9, z: -4 });
  wait(5);
  const [pit] = world.near({ x: 9, z: -4 }, 0);
  expect(pit.prefab).toBe("portablefirepit");
  use(pit);
  expect(pockets()).toEqual(["portablefirepit_item"]);
});

test("keys steer until they are let go, and call off an errand", () => {
  const { world, player, controls, wait, pockets } = camp();
  const log = world.spawn("log", { x: 5 });
  controls.tap(log, log);
  controls.keyDown({ code: "KeyD" });
  wait(1);
  controls.release();
  wait(1);
  expect(player.x).toBeCloseTo(6);
  expect(pockets()).toEqual([]);
  controls.keyDown({ code: "KeyE" });
  expect(pockets()).toEqual(["log"]);
});

test("says why nothing can be done", () => {
  const { world, use, said } = camp();
  use(world.spawn("campfire", { x: 9 }));
  expect(said).toEqual(["You carry no fuel for it."]);
});
