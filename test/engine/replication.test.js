import { describe, expect, test } from "vitest";
import {
  addDebuff,
  BloodOver,
  Burnable,
  Component,
  Fueled,
  FumeOver,
  Health,
  IceOver,
  LocalTransport,
  Master,
  MasterOnlyError,
  Propagator,
  QuagmireHangriness,
  Replica,
  Temperature,
  World,
} from "../../src/index.js";
import { heard, soundsOf } from "../support/worlds.js";

function joined(build, definitions) {
  const world = new World();
  build(world);
  const master = new Master(world);
  const link = new LocalTransport();
  const replica = new Replica(link, definitions);
  const connection = master.connect(link);
  return { world, master, link, connection, copy: replica.world };
}

const gnawOf = (world) => world.named("gnaw").get(QuagmireHangriness);
const withGnaw = (world) => world.spawn("gnaw", { name: "gnaw" });

test("a replica joins late, then follows state, events, arrivals and removals", () => {
  const { world, copy } = joined((master) => {
    master.spawn("campfire", { name: "fire" });
    master.advance(100);
  });
  const fire = copy.named("fire");
  expect(fire.get(Fueled).currentFuel).toBe(35);
  const [outs, removals] = [heard(fire, "onextinguish"), heard(fire, "onremove")];
  world.advance(40);
  expect([outs.length, removals.length, copy.count("ash"), copy.sharedHash()]).toEqual([1, 1, 1, world.sharedHash()]);
});

test("a replica that steps alone moves nothing of the master's", () => {
  const { copy } = joined((master) => master.spawn("campfire", { name: "fire" }));
  const before = copy.sharedHash();
  copy.advance(200);
  expect(copy.sharedHash()).toBe(before);
});

test("a closed connection gets no more, and a pause arrives with a flush", () => {
  const { world, master, copy, connection } = joined(() => {});
  world.pause();
  master.flush();
  expect(copy.paused).toBe(true);
  connection.close();
  world.spawn("log");
  master.flush();
  expect(copy.count()).toBe(0);
});

test("a replica has no world before its snapshot", () => {
  expect(() => new Replica(new LocalTransport()).world).toThrow(/no snapshot from its master yet/);
});

test("one's own component is followed, even when it changes in place", () => {
  class Ledger extends Component {
    static key = "ledger";
    entries = [];
  }
  const { world, copy } = joined((master) => master.spawn("log").add(Ledger), { components: [Ledger] });
  world
    .entity(1)
    .get(Ledger)
    .entries.push({ by: world.entity(1) });
  world.step();
  expect(copy.entity(1).get(Ledger).entries[0].by).toBe(copy.entity(1));
});

test.each([
  ["spawn", (copy) => copy.spawn("log")],
  ["setWeather", (copy) => copy.setWeather({ rain: 1 })],
  ["snapshot", (copy) => copy.snapshot()],
  ["remove", (copy) => copy.named("fire").remove()],
  ["addTag", (copy) => copy.named("fire").addTag("mine")],
  ["fueled.doDelta", (copy) => copy.named("fire").get(Fueled).doDelta(1)],
  ["burnable.extinguish", (copy) => copy.named("fire").get(Burnable).extinguish()],
  ["quagmire_hangriness.start", (copy) => gnawOf(copy).start(0)],
  ["quagmire_hangriness.stop", (copy) => gnawOf(copy).stop()],
  ["quagmire_hangriness.offer", (copy) => gnawOf(copy).offer(true)],
])("a replica refuses %s", (name, call) => {
  const { copy } = joined((master) => withGnaw(master) && master.spawn("campfire", { name: "fire" }));
  expect(() => call(copy)).toThrow(MasterOnlyError);
  expect(() => call(copy)).toThrow(`${name} is master-only`);
});

describe("hangriness on a replica", () => {
  test("is sent every 10 s, and predicted in between", () => {
    const { world, master, copy } = joined((each) => withGnaw(each).get(QuagmireHangriness).start(0));
    const syncs = [];
    master.connect({ send: ({ tick, fields }) => fields && syncs.push(tick) });
    world.advance(25);
    expect(syncs).toEqual([300, 600]);
    expect(gnawOf(copy).current).toBe(gnawOf(world).current);
  });

  test("runs on while the link stalls, and takes a late offer forward to its own tick", () => {
    const { world, link, copy } = joined((each) => withGnaw(each).get(QuagmireHangriness).start(0));
    world.advance(200);
    link.held = true;
    gnawOf(world).offer(true);
    for (const each of [world, copy]) each.advance(3);
    expect(gnawOf(copy).speed).toBeGreaterThan(5);
    link.deliver(1);
    expect(gnawOf(copy).current).toBeCloseTo(gnawOf(world).current, 8);
  });

  test("hears each dirty event, rumble and offer once", () => {
    const { world, copy } = joined(withGnaw);
    const dirty = ["levelstartdirty", "rumbleddirty", "matcheddirty"].map((event) => heard(copy.named("gnaw"), event));
    const onMaster = heard(world.named("gnaw"), "rumbleddirty");
    const [rumbles, theirRumbles] = [world, copy].map((each) => heard(each, "quagmirehangrinessrumbled"));
    const offers = heard(copy, "quagmirehangrinessmatched");
    gnawOf(world).start(0);
    world.advance(260);
    gnawOf(world).offer(true);
    gnawOf(world).offer(true);
    gnawOf(world).stop();
    world.step();
    expect(rumbles.length).toBeGreaterThan(8);
    expect(theirRumbles).toEqual(rumbles);
    expect(offers).toEqual([{ matched: true }, { matched: true }]);
    expect([...dirty, onMaster].map((events) => events.length)).toEqual([2, rumbles.length, 2, 0]);
    expect(copy.named("gnaw").tags).toEqual(["matched"]);
  });
});

test("a replica drives its own overlays, and plays their sounds once", () => {
  const { world, link, copy } = joined((master) => master.spawn("player", { name: "p" }));
  const [player, mine] = [world.named("p"), copy.named("p")];
  const sounds = soundsOf(mine);
  player.get(Health).attack(10);
  player.get(Temperature).setTemperature(2);
  addDebuff(player, "fume", 60);
  world.step();
  link.held = true;
  expect(mine.get(BloodOver).level).toBe(1);
  copy.advance(4);
  expect([mine.get(BloodOver).level, mine.get(FumeOver).top.level, mine.get(IceOver).lastStep]).toEqual([0, 0.5, 1]);
  expect(sounds).toEqual(["freeze1"]);
});

class Note extends Component {
  static key = "note";
  value = 1;
}

describe("after a fault", () => {
  function camp(options) {
    const world = new World();
    const note = world.spawn("campfire", { name: "fire" }).add(Note);
    const master = new Master(world, options);
    const [flaky, sound] = [0, 1].map(() => {
      const link = new LocalTransport();
      const end = { replica: new Replica(link, { components: [Note] }), down: false };
      end.send = (message) => {
        if (end.down) throw new Error("The line is down.");
        link.send(message);
      };
      master.connect(end);
      return end;
    });
    const agree = () => [flaky, sound].map(({ replica }) => replica.world.sharedHash() === world.sharedHash());
    return { world, note, flaky, sound, agree };
  }

  test("a send that throws costs the others nothing, and its own replica catches up with every event", () => {
    const { world, flaky, agree } = camp();
    const feedings = heard(flaky.replica.world.named("fire"), "takefuel");
    flaky.down = true;
    world.named("fire").get(Fueled).takeFuelItem(world.spawn("log"));
    expect(() => world.step()).toThrow("The line is down.");
    world.advance(2);
    expect(agree()).toEqual([false, true]);
    flaky.down = false;
    world.step();
    expect([agree(), feedings.length]).toEqual([[true, true], 1]);
  });

  test("a replica that has missed too much gets a fresh snapshot", () => {
    const errors = [];
    const { world, flaky, agree } = camp({ onError: (error, transport) => errors.push([error.message, transport]) });
    const first = flaky.replica.world;
    flaky.down = true;
    world.advance(20);
    flaky.down = false;
    world.advance(2);
    expect([agree(), errors, flaky.replica.world === first]).toEqual([
      [true, true],
      [["The line is down.", flaky]],
      false,
    ]);
  });

  test.each([
    [Number.NaN, /note.value is NaN/, Number.NaN],
    [new Date(0), /note.value holds an instance of Date/, undefined],
  ])("%o is reported once, and holds up nothing else", (value, message, arrives) => {
    const { world, note, sound, agree } = camp();
    note.value = value;
    world.spawn("log");
    expect(() => world.step()).toThrow(message);
    world.step();
    expect([agree(), sound.replica.world.named("fire").get(Note).value]).toEqual([[true, true], arrives]);
  });

  test("a replica's listener that throws does not cut a message short, or hear it twice", () => {
    const { world, flaky, agree } = camp();
    flaky.replica.world.named("fire").on("onextinguish", () => {
      throw new Error("Mine.");
    });
    world.named("fire").get(Fueled).makeEmpty();
    expect(() => world.step()).toThrow("Mine.");
    expect(agree()).toEqual([true, true]);
    world.step();
  });

  test("a tick that throws is still sent", () => {
    const { world, note, agree } = camp();
    world.after(0, () => {
      note.value = 2;
      throw new Error("Mine.");
    });
    expect(() => world.step()).toThrow("Mine.");
    expect(agree()).toEqual([true, true]);
  });
});

describe("among idle things", () => {
  const outside = { level: 0 };
  class Gauge extends Component {
    static key = "gauge";
    get level() {
      return outside.level;
    }
    set level(_) {}
  }
  class Pile extends Component {
    static key = "pile";
    list = [];
  }

  /** The subject is too far down the list for a spot check to reach it. */
  function forest() {
    const held = {};
    const joining = joined(
      (world) => {
        for (let x = 0; x < 300; x++) world.spawn("evergreen", { x: 10 * x }).add(Note);
        held.tree = world.entity(300);
        held.note = held.tree.get(Note);
        held.list = world.spawn().add(Pile).list;
        held.fueled = world.spawn().add(Fueled, { maxFuel: 9 });
      },
      { components: [Note, Pile, Gauge] },
    );
    joining.world.step();
    return { ...joining, ...held };
  }

  test.each([
    ["a plain field", ({ note }) => Object.assign(note, { value: 5 })],
    ["a new field", ({ note }) => Object.assign(note, { late: [1] })],
    ["a built-in field", ({ fueled }) => Object.assign(fueled, { accepting: true })],
    ["a setter", ({ tree }) => Object.assign(tree.get(Propagator), { flashpoint: 3 })],
    ["a call", ({ fueled }) => fueled.initializeFuelLevel(3)],
    ["heat", ({ tree }) => tree.get(Propagator).addHeat(1)],
    ["a list that was kept hold of", ({ list }) => list.push(1)],
    ["a tag", ({ tree }) => tree.addTag("mine")],
    ["a place", ({ tree }) => tree.moveTo(1, 1)],
    ["a name", ({ tree, world }) => world.setName(tree, "oak")],
    ["a parent", ({ tree, world }) => tree.setParent(world.spawn(undefined, tree))],
    ["sleep", ({ tree }) => tree.sleep()],
    ["a lost component", ({ tree }) => tree.removeComponent(Note)],
  ])("%s arrives with the next message", (_, change) => {
    const scene = forest();
    const before = scene.copy.sharedHash();
    change(scene);
    scene.world.step();
    expect(scene.copy.sharedHash()).toBe(scene.world.sharedHash());
    expect(scene.copy.sharedHash()).not.toBe(before);
  });

  test("an accessor of one's own is followed wherever it reads from", () => {
    const { world, master, tree } = forest();
    tree.add(Gauge);
    const sent = [];
    master.connect({ send: ({ fields = [] }) => sent.push(...fields) });
    outside.level = 4;
    world.step();
    expect(sent).toEqual([[tree.id, "gauge", { level: 4 }]]);
  });

  test("a deleted field is found by the spot checks", () => {
    const { world, copy, note } = forest();
    delete note.value;
    world.advance(2);
    expect(copy.entity(note.entity.id).get(Note).value).toBeUndefined();
  });

  test("a message reads only a few of them", () => {
    const { world } = forest();
    const read = new Set();
    for (const entity of world.entities())
      Object.defineProperty(entity, "x", { get: () => read.add(entity) && entity.atX });
    world.spawn("campfire", { z: 50 });
    world.step();
    expect(read.size).toBeLessThan(12);
  });

  test("components are plain again when the last replica has gone", () => {
    const { note, connection } = forest();
    note.value = 7;
    connection.close();
    expect(Object.getPrototypeOf(note)).toBe(Note.prototype);
    expect(Object.getOwnPropertyDescriptor(note, "value")).toEqual({
      value: 7,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  });
});

test("a replica refuses the built-in setters, on what it joined with and on what came later", () => {
  const { world, copy } = joined((master) => master.spawn("campfire", { name: "fire" }));
  world.spawn("player", { name: "p" });
  world.step();
  expect(() => Object.assign(copy.named("fire").get(Fueled), { currentFuel: 1 })).toThrow(
    "Assigning fueled.currentFuel is master-only",
  );
  expect(() => Object.assign(copy.named("p").get(Health), { current: 1 })).toThrow(MasterOnlyError);
  expect(copy.sharedHash()).toBe(world.sharedHash());
});
