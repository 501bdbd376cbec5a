import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { Fueled } from "../../../src/fuel/fueled.js";
import { World } from "../../../src/prefabs/world.js";
import { checkScenario } from "../../../src/scenario/read/check-scenario.js";
import { readScenario } from "../../../src/scenario/read/read-scenario.js";
import { runScenario } from "../../../src/scenario/run-scenario.js";
import { writeScenario } from "../../../src/scenario/write-scenario.js";
import { describe } from "../../../src/web/model/describe.js";
import { Keyframes } from "../../../src/web/model/keyframes.js";
import { Session } from "../../../src/web/model/session.js";
import { WorkStore } from "../../../src/web/model/work-store.js";

const scenario = checkScenario({
  duration: 60,
  entities: [
    { id: "fire", prefab: "campfire" },
    { id: "me", prefab: "player", at: [2, 2] },
    { prefab: "log", at: [3, 2] },
    { prefab: "grass", at: [6, 0], grid: [3, 2], spacing: 1.5 },
  ],
  timeline: [{ time: 20, do: "weather", rain: 1 }],
});
const LOG = { do: "addFuel", target: "fire", item: "log", count: 1, wet: false };

function seek(session, tick) {
  session.seek(tick);
  session.catchUp();
  return session.world.hash();
}

/** Makes each tick seem to take a while, so that keyframes are taken on any machine. */
function slowClock() {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 0.25));
}

afterEach(() => vi.restoreAllMocks());

test("after any mix of acting, rewinding and undoing, the recording replays to the same hash", () => {
  slowClock();
  const numbered = fc.integer({ min: 1, max: 16 });
  const deed = fc.oneof(
    fc.constant(LOG),
    fc.constant({ do: "act", target: "me", action: { type: "walk", direction: [-0, 1] } }),
    fc.constant({ do: "spawn", prefab: "sapling", at: [5, 1] }),
    numbered.map((thing) => ({ do: "act", target: "me", action: { type: "pickUp", thing } })),
    fc.record({ do: fc.constantFrom("ignite", "remove", "haunt"), target: numbered.map((number) => `#${number}`) }),
  );
  const move = fc.oneof(
    deed.map((chosen) => (session) => session.do(chosen)),
    fc.nat(300).map((ticks) => (session) => session.advance(ticks)),
    fc.nat(900).map((tick) => (session) => session.seek(tick)),
    fc.constant((session) => session.undo()),
  );
  const property = fc.property(fc.array(move, { minLength: 8, maxLength: 25 }), (moves) => {
    const session = new Session({ scenario });
    for (const make of moves) {
      make(session);
      session.catchUp();
    }
    session.advance(1);
    const replayed = runScenario(readScenario(writeScenario(session.recording())));
    expect(replayed.world.hash()).toBe(session.world.hash());
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});

test("rewinding is exact, both ways, and the journal tells nothing twice", () => {
  slowClock();
  const restore = vi.spyOn(World, "restore");
  const session = new Session({ scenario });
  session.advance(400);
  const early = session.world.hash();
  session.do(LOG);
  session.advance(500);
  const late = session.world.hash();

  expect(seek(session, 400)).toBe(early);
  expect(seek(session, 901)).toBe(late);
  expect(restore).toHaveBeenCalled();
  const fire = session.world.named("fire");
  expect(session.journal.entriesOf(fire, 20).filter(({ words }) => words === "It takes 45 fuel")).toHaveLength(1);
  expect(session.journal.historyOf(fire).rows.map(([tick]) => tick / 30)).toEqual([...Array(31).keys()]);
});

test("acting in the past drops what the person did later, and keeps what the scenario does", () => {
  const session = new Session({ scenario });
  session.advance(300);
  session.do({ do: "remove", target: "fire" });
  seek(session, 100);
  session.do(LOG);
  expect(session.work.furthest).toBe(101);
  session.advance(600);
  expect(session.world.named("fire")).toBeDefined();
  expect(session.world.weather.rain).toBe(1);
});

test("undo passes over walking and refusals, and goes back to just before the change", () => {
  const session = new Session({ scenario });
  session.advance(50);
  const before = session.world.hash();
  session.do(LOG);
  session.do({ do: "act", target: "me", action: { type: "walkTo", to: [9, 9] } });
  expect(session.do({ do: "turnOn", target: "fire" })).toBe("it has no switch");
  session.advance(50);
  session.undo();
  session.catchUp();
  expect(session.world.hash()).toBe(before);
  expect(session.canUndo).toBe(false);
});

test("keyframes stay few however long it runs, and still cover the past", () => {
  const [keyframes, world] = [new Keyframes(), new World()];
  for (let tick = 0; tick < 1000; tick++) {
    world.step();
    keyframes.spend(world, 100);
  }
  const nearest = Array.from({ length: 1001 }, (_, tick) => keyframes.before(tick)?.tick ?? 0);
  expect(new Set(nearest).size).toBeLessThanOrEqual(65);
  expect(Math.max(...nearest.map((kept, tick) => tick - kept))).toBeLessThan(40);
});

test("the inspector's time to go out is when the fire does", () => {
  const session = new Session({ scenario: { ...scenario, timeline: [] } });
  session.advance(93 * 30);
  const fire = session.world.named("fire");
  expect(describe(fire)[0]).toContain("goes out in 42 s");
  session.advance(41 * 30);
  expect(fire.get(Fueled).isEmpty()).toBe(false);
  session.advance(30);
  expect(describe(fire)[0]).toBe("It has gone out for good.");
});

test("stored work comes back on a later visit, unless the page has another file or the work is newer", () => {
  const shelf = (items = new Map()) => ({
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
  });
  const lasting = shelf();
  const visit = (served) => new WorkStore(served, () => [shelf(), lasting]);
  const session = new Session({ scenario });
  session.do(LOG);
  const sitting = { ...session.work, paused: true, view: { x: 1, z: 2, zoom: 30 } };

  expect(visit("a").save(sitting)).toBe(true);
  expect(visit("a").load()).toEqual(sitting);
  expect(visit("b").load()).toBeUndefined();
  for (const key of lasting.items.keys()) lasting.setItem(key, '{"version":2}');
  expect(() => visit("a").load()).toThrow("newer Emberwatch");
});
