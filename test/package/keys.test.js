import { expect, test } from "vitest";
import { Component, Lamp, World } from "../../src/index.js";
import { BUILT_INS } from "../../src/prefabs/built-ins.js";
import { reopened } from "../support/worlds.js";

const FIRST_RELEASE = `
  bloodover burnable climate cookable cooker craving deployable edible firecensus firedetector firefx fireover
  flingomatic flingomaticarm forgerepairable fuel fueled fueler fuelmaster fumeover hauntable health hearth heater
  heatover hunger iceover inspectable inventory lifetime light picked portablestructure propagator
  quagmire_hangriness rainimmunity ratemodifiers snowball sporecloud temperature walker witherable workable
`
  .trim()
  .split(/\s+/);

test("a built-in component that came after the first release takes no key that a user may have", () => {
  const bare = BUILT_INS.components.map(({ key }) => key).filter((key) => !key.startsWith("emberwatch:"));
  expect(bare.sort()).toEqual(FIRST_RELEASE);
});

test("a user's own lamp is saved beside the built-in one", () => {
  class OwnLamp extends Component {
    static key = "lamp";
    wick = 1;
  }
  const world = new World();
  world.spawn("lantern").add(OwnLamp, { wick: 3 });
  const lantern = reopened(world, { components: [OwnLamp] }).entity(1);
  expect([lantern.get(OwnLamp).wick, lantern.has(Lamp)]).toEqual([3, true]);
});
