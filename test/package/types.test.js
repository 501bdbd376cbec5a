import { expect, test } from "vitest";
import { compile, programFolder } from "../support/typescript.js";

const PRELUDE = `
import { Fueled, World } from "emberwatch";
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
  movingByAssignment: "fire.x = 3;",
};

test("each mistake fails to compile, and what is right compiles", () => {
  const right =
    'fire.on("rang", ({ times }) => times.toFixed()); fire.emit("rang", { times: 1 }); fire.emit("onburnt");';
  const sources = Object.entries({ ...MISTAKES, right }).map(([name, line]) => [name, PRELUDE + line]);
  const complaints = compile(programFolder("types"), Object.fromEntries(sources));
  const failing = new Set(complaints.map((complaint) => /^(\w+)\.ts\(7,/.exec(complaint)?.[1] ?? complaint));
  expect([...failing].sort()).toEqual(Object.keys(MISTAKES).sort());
});
