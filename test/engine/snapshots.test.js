import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { Burnable, Component, Fueled, Playback, readScenario, SnapshotError, World } from "../../src/index.js";
import { reopened } from "../support/worlds.js";

class Bell extends Component {
  static key = "bell";
  rings = 0;
  memory = undefined;
  onAdd() {
    this.every(1, this.ring);
  }
  ring() {
    this.rings += this.entity.random();
  }
}

const withBell = (options) => new World(options).spawn({ name: "tower" }, { name: "tower" }).add(Bell);
const bellOf = (world) => world.named("tower").get(Bell);

test("a snowball in flight lands in the restored world", () => {
  const world = new World();
  world.spawn("firesuppressor");
  world.spawn("treasurechest", { x: 9, name: "chest" }).get(Burnable).ignite();
  world.advance(1.5);
  const copy = reopened(world);
  expect(copy.count("snowball")).toBe(1);
  for (const each of [world, copy]) each.advance(1.5);
  expect([copy.named("chest").hasTag("fire"), copy.hash()]).toEqual([false, world.hash()]);
});

describe("a component of one's own", () => {
  test("comes back with its timer and its stream", () => {
    const { world } = withBell();
    world.advance(2.5);
    const copy = reopened(world, { components: [Bell] });
    for (const each of [world, copy]) each.advance(5);
    expect(bellOf(copy).rings).toBe(bellOf(world).rings);
  });

  test("keeps every kind of plain state", () => {
    const bell = withBell();
    const gone = bell.world.spawn("log");
    gone.remove();
    const plain = () => [
      null,
      undefined,
      -0,
      Infinity,
      7n,
      new Set([1]),
      new Map([[{ a: 1 }, "b"]]),
      { $: "entity" },
      JSON.parse('{"__proto__":1}'),
    ];
    bell.memory = { plain: plain(), self: bell, owner: bell.entity, gone };
    const copy = bellOf(reopened(bell.world, { components: [Bell] }));
    expect(copy.memory.plain).toEqual(plain());
    expect(copy.memory.self === copy && copy.memory.owner === copy.entity).toBe(true);
    expect([copy.memory.gone.prefab, copy.memory.gone.isValid]).toEqual(["log", false]);
  });

  test("must be handed to restore", () => {
    expect(() => reopened(withBell().world)).toThrow(/needs the component "bell". Pass it in the `components` option/);
  });

  test.each([
    [new Date(0), /tower "tower": bell.memory holds an instance of Date/],
    [[Number.NaN], /bell.memory is NaN/],
    [() => {}, /bell.memory holds a function. Give it a name/],
  ])("cannot be saved holding %s", (memory, message) => {
    const bell = Object.assign(withBell(), { memory });
    expect(() => bell.world.snapshot()).toThrow(message);
  });
});

describe("callbacks", () => {
  const callbacks = {
    mourn: (entity) => entity.addTag("mourned"),
    remind: (entity) => entity.addTag("reminded"),
    notice: (_payload, entity) => entity.addTag("noticed"),
  };

  function lamp(world) {
    const entity = world.spawn(undefined, { name: "lamp" });
    const fueled = entity.add(Fueled);
    fueled.initializeFuelLevel(2);
    fueled.startConsuming();
    fueled.setDepletedFn(callbacks.mourn);
    entity.after(1, callbacks.remind);
    entity.on("percentusedchange", callbacks.notice);
    return world;
  }

  test("with names come back", () => {
    const copy = reopened(lamp(new World({ callbacks })), { callbacks });
    copy.advance(2);
    expect(copy.named("lamp").tags).toEqual(["fueldepleted", "mourned", "noticed", "reminded"]);
  });

  test("that restore is not given are named in an error", () => {
    expect(() => reopened(lamp(new World({ callbacks })))).toThrow(/needs the callback "mourn"/);
  });

  test("a timer without a name stops the snapshot, but not the hash", () => {
    const world = new World();
    world.spawn("log").after(1, () => {});
    expect(() => world.snapshot()).toThrow(/Cannot save a timer on log #1: its function has no name/);
    expect(world.hash()).toMatch(/^[0-9a-f]{32}$/);
  });

  test("a listener without a name is reported, and is no part of the hash", () => {
    const world = new World();
    const log = world.spawn("log");
    const before = world.hash();
    log.on("onignite", () => {});
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const onLostListener = vi.fn();
    const copy = reopened(world, { onLostListener });
    expect([onLostListener.mock.calls, warn.mock.calls]).toEqual([[[copy.entity(1), "onignite"]], []]);
    reopened(world);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('"onignite" on log #1'));
    warn.mockRestore();
    expect([world.hash(), copy.hash()]).toEqual([before, before]);
  });
});

test.each([
  ["something else", () => ({ duration: 1 }), /it is not a snapshot/],
  ["a newer version", (snapshot) => ({ ...snapshot, version: 2 }), /version 2, from a newer Emberwatch/],
  ["a missing part", (snapshot) => ({ ...snapshot, timers: undefined }), /timers is missing/],
  ["a timer in the past", (snapshot) => ({ ...snapshot, tick: 900 }), /due tick/],
  [
    "a missing entity",
    (snapshot) => ({ ...snapshot, entities: snapshot.entities.slice(0, 2) }),
    /entity #2, which is not in it/,
  ],
  [
    "a method as a field",
    (snapshot) => JSON.parse(JSON.stringify(snapshot).replace('"rate"', '"doDelta"')),
    /"doDelta" is not a field/,
  ],
  [
    "a field of the wrong kind",
    (snapshot) => JSON.parse(JSON.stringify(snapshot).replace('"once"', "[]")),
    /hearth.kind/,
  ],
])("restore refuses %s", (_name, spoil, message) => {
  const world = new World();
  world.spawn("campfire");
  const restore = () => World.restore(spoil(world.snapshot()));
  expect(restore).toThrow(SnapshotError);
  expect(restore).toThrow(message);
});

test("the benchmark scenarios end with their pinned hashes", () => {
  const read = (path) => readFileSync(new URL(`../../bench/${path}.json`, import.meta.url));
  const pinned = JSON.parse(read("hashes"));
  const reached = Object.keys(pinned).map((name) => [
    name,
    new Playback(readScenario(read(`scenarios/${name}`))).runTo().world.hash(),
  ]);
  expect(Object.fromEntries(reached)).toEqual(pinned);
});
