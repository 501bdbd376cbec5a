import { expect, test } from "vitest";
import {
  Burnable,
  Cooker,
  defineHearth,
  Fueled,
  Hauntable,
  Hearth,
  Inspectable,
  PackedPit,
  PortablePit,
  Propagator,
  RainImmunity,
  Workable,
  World,
} from "../../src/index.js";
import { heard, soundsOf } from "../support/worlds.js";

function unfolded(world, fuel) {
  const packed = world.spawn("portablefirepit_item").get(PackedPit);
  packed.onLoad({ fuel });
  const pit = packed.deploy({ x: 0, z: 0 });
  pit.get(PortablePit).finishUnfolding();
  return pit;
}

test("a rain-immune fire ignores the rain", () => {
  const world = new World({ weather: { rain: 1 } });
  const [open, sheltered] = [world.spawn("campfire"), world.spawn("campfire", { x: 20 })];
  sheltered.add(RainImmunity);
  world.advance(11);
  expect([open, sheltered].map((fire) => fire.get(Fueled).currentFuel)).toEqual([135 - 11 * 3.5, 135 - 3.5 - 10]);
});

test("queued charcoal survives the save record, and is what a campfire leaves", () => {
  const world = new World();
  const [full, loaded] = [world.spawn("campfire"), world.spawn("campfire")];
  expect(full.get(Hearth).onSave()).toEqual({});
  full.get(Fueled).setPercent(1);
  loaded.get(Hearth).onLoad(full.get(Hearth).onSave());
  loaded.get(Burnable).extinguish();
  expect([world.count("charcoal"), world.count("ash")]).toEqual([1, 0]);
});

test("a spent campfire cannot be relit, and an empty pit cannot be ignited or made to smolder", () => {
  const world = new World();
  const [fire, pit] = [world.spawn("campfire"), world.spawn("firepit")];
  for (const hearth of [fire, pit]) hearth.get(Fueled).makeEmpty();
  fire.get(Fueled).doDelta(50);
  fire.get(Burnable).ignite();
  expect([fire.hasTag("fire"), pit.get(Burnable).ignite(), pit.get(Burnable).startSmoldering()]).toEqual([
    false,
    false,
    false,
  ]);
});

test("a spent campfire no longer cooks, spreads or takes blows", () => {
  const fire = new World().spawn("campfire");
  const present = () => [Cooker, Propagator, Workable].map((type) => fire.has(type));
  expect(present()).toEqual([true, true, true]);
  fire.get(Fueled).makeEmpty();
  expect(present()).toEqual([false, false, false]);
});

test("a haunt that works is worth 3", () => {
  const values = [0.25, 0.26].map((roll) => {
    const hauntable = new World({ roll }).spawn("campfire").get(Hauntable);
    return [hauntable.doHaunt(), hauntable.hauntValue];
  });
  expect(values).toEqual([
    [true, 3],
    [false, 0],
  ]);
});

test("building, feeding and hammering give their cues", () => {
  const world = new World();
  const pit = world.spawn("firepit");
  const [sounds, animations] = [soundsOf(pit), heard(pit, "animation")];
  pit.emit("onbuilt", {});
  pit.get(Fueled).takeFuelItem(world.spawn("twigs"));
  pit.get(Workable).workedBy(undefined, 9);
  expect(sounds).toEqual(["place", "addFuel", "hit", "hit", "hit", "hit", "collapse"]);
  expect([animations[0].name, pit.isValid, world.count("ash")]).toEqual(["place", false, 1]);
});

test("a full portable pit is NORMAL to a storyteller, except at night", () => {
  const world = new World();
  const inspectable = unfolded(world, 1).get(Inspectable);
  const storyteller = world.spawn("player").addTag("storyteller");
  expect([inspectable.getStatus(world.spawn("player")), inspectable.getStatus(storyteller)]).toEqual([
    "GENERIC",
    "NORMAL",
  ]);
  world.setWeather({ phase: "night" });
  expect(inspectable.getStatus(storyteller)).toBe("GENERIC");
});

test("a packed pit's record holds its share of fuel", () => {
  const item = unfolded(new World(), 0.5).get(PortablePit).changeToItem();
  expect(item.get(PackedPit).onSave()).toEqual({ fuel: 0.5 });
});

test.each([
  ["campfire", "BURNABLE_fueled NPC_workable campfire cooker fire storytellingprop"],
  ["coldfirepit", "BURNABLE_fueled CHEMICAL_fueled campfire fire structure wildfireprotected"],
  [
    "portablefirepit",
    "BURNABLE_fueled campfire cooker fueldepleted portable_campfire storytellingprop structure wildfireprotected",
  ],
  ["portablefirepit_item", "item portableitem"],
])("%s has its tags", (prefab, tags) => {
  expect(new World().spawn(prefab).tags.join(" ")).toBe(tags);
});

test("a hearth of one's own follows its figures", () => {
  const brazier = defineHearth("brazier", { kind: "pit", flame: "campfirefire" }, ({ hearths }) => ({
    ...hearths.firepit,
    rainFactor: 0,
  }));
  const world = new World({ prefabs: [brazier], weather: { rain: 1 } });
  const fueled = world.spawn("brazier").get(Fueled);
  world.advance(10);
  expect(fueled.currentFuel).toBe(170);
});
