import { expect, test } from "vitest";
import { baseOfScenario } from "../../../src/base/from-scenario.js";
import { Playback } from "../../../src/scenario/playback.js";
import { checkScenario } from "../../../src/scenario/read/check-scenario.js";
import { decodeShare, encodeShare } from "../../../src/scenario/share-link.js";
import { describe, nameOf } from "../../../src/web/model/describe.js";
import { flooringAlong } from "../../../src/web/model/flooring.js";
import { layoutOf } from "../../../src/web/model/layout.js";
import { Session } from "../../../src/web/model/session.js";
import { WorkStore } from "../../../src/web/model/work-store.js";
import { todayIn, withCalendar, withoutCalendar } from "../../../src/web/model/year.js";

const sessionOf = (scenario) => new Session({ scenario: checkScenario({ duration: 60, ...scenario }) });
const at = (x, z) => ({ x, z });
const SPAWN = { do: "spawn", id: "extra", prefab: "log", at: [30, 30] };

function floor(session, ...path) {
  session.lay(flooringAlong(path, session.world.ground));
  session.catchUp();
}

function storeWith(text = null) {
  let kept = text;
  const shelf = { getItem: () => kept, setItem: (_key, value) => (kept = value) };
  return new WorkStore("", () => [shelf, shelf]);
}

test("the brush keeps to the save's tile grid and to land, and a stroke from flooring lifts it", () => {
  const ground = [
    { turf: "forest", from: [-2, -2], to: [6, 2] },
    { turf: "ocean", from: [6, -2], to: [10, 2] },
  ];
  const session = sessionOf({ ground });
  floor(session, at(-1.9, 0), at(13, 0));
  const turfs = () => [-2.1, -2, 5.9, 6, 13.9, 14].map((x) => session.world.ground.turfAt(x, 1.9));
  expect(turfs()).toEqual([undefined, "scale", "scale", "ocean", "scale", undefined]);
  floor(session, at(3, 0), at(19, 0));
  expect(turfs()).toEqual([undefined, "scale", "forest", "ocean", "grass", undefined]);
});

test("flooring stops a fire's spread, outlasts a rewind, a link and a reload, and is undone in its turn", () => {
  const entities = [
    { id: "lit", prefab: "treasurechest", at: [3, 1] },
    { id: "saved", prefab: "treasurechest", at: [5, 1] },
  ];
  const session = sessionOf({ entities });
  const isSafe = ({ world }) => !world.named("saved").hasTag("burnt") && !world.named("saved").hasTag("fire");
  session.do({ do: "ignite", target: "lit" });
  session.advance(900);
  const unfloored = session.world.hash();
  expect(isSafe(session)).toBe(false);

  floor(session, at(5, 1));
  expect([session.world.tick, isSafe(session)]).toEqual([901, true]);
  session.do(SPAWN);
  const hash = session.world.hash();
  for (const tick of [0, 902]) {
    session.seek(tick);
    session.catchUp();
    expect(session.world.ground.turfAt(5, 1)).toBe("scale");
  }
  expect(session.world.hash()).toBe(hash);
  expect(new Playback(decodeShare(encodeShare(session.recording()))).runTo().world.hash()).toBe(hash);

  const store = storeWith();
  store.save({ ...session.work, paused: true, view: { x: 0, z: 0, zoom: 30, heading: 90 } });
  const reloaded = new Session(store.load());
  const undo = () => {
    reloaded.undo();
    reloaded.catchUp();
  };
  undo();
  expect([reloaded.world.named("extra"), isSafe(reloaded)]).toEqual([undefined, true]);
  undo();
  expect(reloaded.world.hash()).toBe(unfloored);
  undo();
  expect([reloaded.world.tick, reloaded.canUndo]).toEqual([0, false]);
});

test("work that was stored with no heading and no flooring opens on the same place", () => {
  const record = { version: 1, served: "", scenario: { duration: 9 }, ownSteps: 0, tick: 3, furthest: 3, paused: true };
  const store = storeWith(JSON.stringify({ ...record, view: { x: 4, z: -7, zoom: 20 } }));
  expect(store.load()).toMatchObject({ view: { x: 4, z: -7, zoom: 20 }, strokes: [], tick: 3 });
});

const HOME = {
  world: { loot: true },
  entities: [
    { id: "chest", prefab: "treasurechest", holds: [{ prefab: "log", stack: 20 }], tags: ["base", "insandstorm"] },
    { prefab: "fast_farmplot", at: [4, 0], crop: { prefab: "carrot", ripe: true }, withered: true, tags: ["base"] },
    { prefab: "moon_tree", at: [0, 4], stage: "tall" },
    { prefab: "farm_plant_potato", at: [2, 4], stage: 5 },
    { prefab: "twigs", at: [1, 1], stack: 12 },
    { prefab: "lightning_rod", at: [-3, 0], charge: 2, tags: ["base"] },
    { prefab: "wall_wood", at: [-3, 3], health: 50 },
    { prefab: "boat", at: [0, -8] },
  ],
};

test("the layout of an edited scene keeps contents, stacks, stages, crops and charge, each thing once", () => {
  const session = sessionOf(HOME);
  session.do(SPAWN);
  const layout = checkScenario(layoutOf(session));
  expect(layout.entities).toEqual([...session.work.scenario.entities, { id: "extra", prefab: "log", at: [30, 30] }]);
  expect(baseOfScenario(layout).loot).toBe(true);
});

test("the layout keeps what a player wears and carries", () => {
  const session = sessionOf({ entities: [{ prefab: "player", wears: ["winterhat"], carries: ["log"], beard: 45 }] });
  session.do(SPAWN);
  const [player, ...others] = checkScenario(layoutOf(session)).entities;
  expect(player).toMatchObject({ wears: [{ prefab: "winterhat" }], carries: ["log"], beard: 45 });
  expect(others.map(({ id }) => id)).toEqual(["extra"]);
});

test("the layout of a chest that has burnt has its contents on the ground, and not in it too", () => {
  const session = sessionOf({ entities: [HOME.entities[0]] });
  session.do({ do: "ignite", target: "chest" });
  while (!session.world.named("chest").hasTag("burnt")) session.advance(1);
  const [chest, ...spilled] = layoutOf(session).entities;
  expect([chest.burnt, chest.holds]).toEqual([true, undefined]);
  expect(spilled).toContainEqual({ prefab: "log", at: [0, 0], stack: 20 });
});

test("the inspector names a crop by what it yields, and tells of charge and of what a fire does to contents", () => {
  const session = sessionOf(HOME);
  const find = (prefab) => session.world.entities().find((thing) => thing.prefab === prefab);
  expect(nameOf(find("plant_normal"), session)).toBe("Carrot crop");
  expect(describe(find("lightning_rod"))[0]).toBe("Charged, for 2 more dawns.");
  expect(describe(find("treasurechest"))).toContain("If it burns down, what it holds falls out.");
});

test("a scene goes under the calendar with someone at home, keeps its date through an edit, and comes back", () => {
  const held = sessionOf({ ...HOME, timeline: [{ time: 5, do: "weather", rain: 1 }] });
  const calendar = { day: 57, season: "summer", time: 470 };
  const year = new Session({ scenario: withCalendar(layoutOf(held), { calendar }, at(1, 2)) });
  expect(year.work.scenario.entities.at(-1)).toEqual({ prefab: "resident", at: [1, 2] });
  year.advance(600);
  year.do(SPAWN);
  expect(todayIn(year.world).date).toBe("Day 58, summer");
  expect(todayIn(new Session({ scenario: checkScenario(layoutOf(year)) }).world)).toEqual(todayIn(year.world));

  const again = new Session({ scenario: withoutCalendar(layoutOf(year), year.world) });
  expect([todayIn(again.world), again.world.weather]).toEqual([undefined, year.world.weather]);
  expect(again.work.scenario.entities.map(({ prefab }) => prefab)).not.toContain("resident");
});
