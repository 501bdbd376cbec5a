import { expect, test } from "vitest";
import { compile, programFolder } from "../support/typescript.js";

const PRELUDE = `
import type {} from "emberwatch/core"; import { Burnable, Fueled, type Handlers, Health, World } from "emberwatch";
declare module "emberwatch" {
  interface EventMap { rang: { times: number } }
}
const fire = new World().spawn("campfire");
`;

const MISTAKES = {
  misspeltEvent: 'fire.on("onignight", () => {});',
  misspeltField: 'fire.on("takefuel", ({ fuelvalue }) => fuelvalue);',
  wrongPayload: 'fire.emit("takefuel", { fuelValue: "a lot" });',
  missingPayload: 'fire.emit("takefuel");',
  needlessPayload: 'fire.emit("onburnt", {});',
  wrongPayloadOfOwnEvent: 'fire.emit("rang", { times: true });',
  misspeltTuning: "new World({ tuning: { detector: { rang: 20 } } });",
  wrongSeason: 'new World({ weather: { season: "fall" } });',
  maybeMissingComponent: "fire.find(Fueled).doDelta(1);",
  misspeltStartingValue: "fire.add(Fueled, { maxfuel: 60 });",
  wrongStartingValue: 'fire.add(Fueled, { maxFuel: "full" });',
  readOnlyStartingValue: "fire.add(Fueled, { effectiveRate: 2 });",
  methodAsStartingValue: "fire.add(Fueled, { makeEmpty() {} });",
  wrongPlaceInMatch: "for (const [, fueled] of fire.world.query(Health, Fueled)) fueled.maxFuel;",
  movingByAssignment: "fire.x = 3;",
};

test("each mistake fails to compile, and what is right compiles", () => {
  const right = `
    fire.on("rang", ({ times }) => times.toFixed());
    fire.emit("rang", { times: 1 });
    fire.emit("onburnt");
    fire.add(Fueled, { maxFuel: 60, fuelType: "OIL", depleted: (inst) => inst.remove() });
    for (const [entity, fueled, health] of fire.world.query(Fueled, Health)) entity.x + fueled.maxFuel + health.max;
    class Tinder extends Burnable {
      static override readonly key = "tinder";
      static override readonly handlers: Handlers<Tinder> = { onignite: (tinder) => tinder.lit++ };
      lit = 0;
    }
    fire.add(Tinder, { lit: 1 });`;
  const sources = Object.entries({ ...MISTAKES, right }).map(([name, line]) => [name, PRELUDE + line]);
  const complaints = compile(programFolder("types"), Object.fromEntries(sources), {
    // The published declarations are checked too: one that names something @internal would not compile.
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    types: [],
  });
  const failing = new Set(complaints.map((complaint) => /^(\w+)\.ts\(7,/.exec(complaint)?.[1] ?? complaint));
  expect([...failing].sort()).toEqual(Object.keys(MISTAKES).sort());
});
