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
