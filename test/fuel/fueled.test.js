import { expect, test } from "vitest";
import { ForgeRepairable, Fueled, Fueler, World } from "../../src/index.js";
import { heard } from "../support/worlds.js";

function tank(settings = {}) {
  const fueled = Object.assign(new World().spawn().add(Fueled), { maxFuel: 100, accepting: true }, settings);
  fueled.initializeFuelLevel(50);
  return fueled;
}

test("a threshold is told each crossing and its direction", () => {
  const fueled = tank();
  const crossings = [];
  for (const percent of [0, 0.25, 1])
    fueled.addThreshold(percent, (direction) => crossings.push(`${direction} ${percent}`));
  for (const percent of [0.3, 0.25, 0.2, 0, 1, 0.9]) fueled.setPercent(percent);
  expect(crossings).toEqual(["down 0.25", "down 0", "up 0", "up 0.25", "up 1", "down 1"]);
});

test("modifiers multiply by source and key, and leave with an entity that is their source", () => {
  const { rateModifiers, world } = tank();
  const wind = world.spawn();
  rateModifiers.setModifier(wind, 2, "gust");
  rateModifiers.setModifier(wind, 9, "draught");
  rateModifiers.setModifier(wind, 3, "draught");
  rateModifiers.setModifier("lid", 0.5);
  expect(rateModifiers.get()).toBe(3);
  rateModifiers.removeModifier(wind, "gust");
  expect(rateModifiers.get()).toBe(1.5);
  wind.remove();
  expect(rateModifiers.get()).toBe(0.5);
});

test("an item is taken in the game's order", () => {
  const fueled = tank({ multFn: () => 0.5 });
  const log = fueled.world.spawn("log");
  const order = [];
  fueled.world.onAny(({ name }) => order.push(name));
  fueled.onTakeFuelItemFn = (_inst, item, value) => order.push(`item ${item.isValid} ${value}`);
  fueled.onTakeFuelFn = () => order.push(`fuel ${log.isValid}`);
  fueled.takeFuelItem(log);
  expect(order).toEqual(["percentusedchange", "fueltaken", "item true 22.5", "onremove", "fuel false", "takefuel"]);
});

test("a predicate can refuse an item, which then stays", () => {
  const fueled = tank({ canTakeFuelItemFn: (_inst, item) => item.prefab !== "log" });
  const items = ["log", "twigs"].map((prefab) => fueled.world.spawn(prefab));
  expect(items.map((item) => [fueled.takeFuelItem(item), item.isValid])).toEqual([
    [false, true],
    [true, false],
  ]);
});

test("a fueler stands in for the item, stays, and is the section's doer", () => {
  const fueled = tank({ sections: 4 });
  const doer = fueled.world.spawn();
  doer.add(Fueler).fuelValue = 30;
  const changes = heard(fueled.entity, "onfueldsectionchanged");
  expect([fueled.takeFuelItem(undefined, doer), doer.isValid, fueled.currentFuel]).toEqual([true, true, 80]);
  expect(changes).toEqual([{ newSection: 4, oldSection: 3, doer }]);
});

test("a worn thing is sewn or repaired, never both", () => {
  const fueled = tank({ fuelType: "USAGE" });
  fueled.entity.add(ForgeRepairable);
  expect(fueled.entity.tags).toEqual(["needssewing"]);
  fueled.noSewing = true;
  expect(fueled.entity.tags).toEqual(["forgerepairable"]);
  fueled.setPercent(1);
  expect(fueled.entity.tags).toEqual([]);
});

test("a fuel type of one's own gets its tag", () => {
  expect(tank({ secondaryFuelType: "cooking" }).entity.tags).toEqual(["BURNABLE_fueled", "cooking_fueled"]);
});

test("starting twice starts one timer, and restarting inside the first charge waits a tick", () => {
  const fueled = tank({ firstPeriod: 5 });
  fueled.updateFn = () => {
    fueled.stopConsuming();
    fueled.startConsuming();
  };
  fueled.startConsuming();
  fueled.startConsuming();
  fueled.world.step();
  expect(fueled.currentFuel).toBe(45);
});

test("a threshold that a section callback adds hears of the change that is under way", () => {
  const fueled = new World().spawn().add(Fueled);
  const crossings = [];
  fueled.setSections(4);
  fueled.initializeFuelLevel(100);
  fueled.setSectionCallback(() => fueled.addThreshold(0.6, (direction) => crossings.push(direction)));
  fueled.doDelta(-50);
  expect(crossings).toEqual(["down"]);
});
