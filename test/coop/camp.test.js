import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Camp } from "../../src/coop/camp.js";
import { Camper } from "../../src/coop/camper.js";
import { readJoinRequest } from "../../src/coop/requests.js";
import { QuagmireHangriness } from "../../src/quagmire/quagmire-hangriness.js";
import { checkScenario } from "../../src/scenario/read/check-scenario.js";
import { Inventory } from "../../src/survival/inventory.js";
import { Table } from "./table.js";

function started(options) {
  const table = new Table(options);
  const [host, guest] = [table.join("Red"), table.join("Blue")];
  host.send({ type: "start" });
  table.run(1);
  return { table, camp: table.camp, host, guest };
}

const roster = (view) => view.world.all(Camper).map(({ name, host, away }) => [name, host, away]);
const give = (camp, view, prefab) => camp.world.entity(view.me.entity.id).get(Inventory).give(camp.world.spawn(prefab));

describe("seats", () => {
  test("a character is kept for a minute; then its load is dropped, and the next player is host", () => {
    const { table, camp, host, guest } = started();
    give(camp, host, "boards");
    host.act({ type: "walk", direction: [1, 0] });
    camp.drop(host.link);
    const { x } = guest.world.entity(host.me.entity.id);
    table.run(59);
    expect(roster(guest)).toEqual([
      ["Red", true, true],
      ["Blue", false, false],
    ]);
    table.run(2);
    expect(roster(guest)).toEqual([["Blue", true, false]]);
    const boards = guest.world.entities().find(({ prefab }) => prefab === "boards");
    expect([boards.hasTag("INLIMBO"), boards.x]).toEqual([false, x]);
  });

  test("the world waits while nobody is connected", () => {
    const { table, camp, host, guest } = started();
    camp.drop(host.link);
    camp.leave(guest.link);
    table.run(59);
    expect([camp.world.tick, camp.vacant]).toEqual([30, false]);
    table.run(2);
    expect(camp.vacant).toBe(true);
  });

  test("playing again keeps the seats, and takes the next seed", () => {
    const { table, camp, host, guest } = started();
    table.run(120);
    expect(guest.round.phase).toBe("over");
    host.send({ type: "start" });
    host.send({ type: "start" });
    expect(host.refused).toEqual(["The round has only just begun."]);
    expect([guest.round.phase, guest.world.tick, guest.me.name, camp.world.seed]).toEqual(["playing", 0, "Blue", 2]);
  });

  test("players cannot fill a camp with litter", () => {
    const { camp, host } = started();
    give(camp, host, "log");
    while (camp.world.count() < 4000) camp.world.spawn();
    host.act({ type: "drop", slot: 0 });
    expect(host.refused).toEqual([expect.stringContaining("too cluttered")]);
  });

  test.each([
    ["  Red \n Team ", "Red Team"],
    ["\u001b[31mred\u202e", "[31mred"],
    ["🔥".repeat(50), "🔥".repeat(20)],
    ["<b>&amp;", "<b>&amp;"],
  ])("a name becomes one short line of text (%#)", (name, tidied) => {
    expect(readJoinRequest({ protocol: 1, key: "0".repeat(32), name }).name).toBe(tidied);
  });
});

describe("hangriness", () => {
  const gnawOf = ({ world }) => world.all(QuagmireHangriness)[0];

  test("is predicted between syncs, which are few", () => {
    const { table, camp, guest } = started();
    table.run(20);
    let syncs = 0;
    const send = guest.link.send;
    guest.link.send = (type, message) => {
      syncs += message.fields?.filter(([, key]) => key === QuagmireHangriness.key).length ?? 0;
      send(type, message);
    };
    const seen = new Set();
    table.run(20, () => {
      seen.add(gnawOf(guest).current);
      expect(gnawOf(guest).current).toBeCloseTo(gnawOf(camp).current, 6);
    });
    expect([syncs, seen.size]).toEqual([2, 600]);
  });

  test("each rumble and each match reaches each client once", () => {
    const { table, camp, host, guest } = started({ delay: () => 2 });
    const [told, ...heard] = [camp, host, guest].map(({ world }) => {
      const events = [];
      world.onAny(({ name, payload }) => name.startsWith("quagmirehangriness") && events.push([name, payload]));
      return events;
    });
    table.run(75);
    gnawOf(camp).offer(false);
    gnawOf(camp).offer(true);
    table.run(1);
    expect(told.length).toBeGreaterThan(3);
    expect(heard).toEqual([told, told]);
  });

  test.each([0, 1, 2])("is the very same on every page during a pause (%i ticks after a message)", (ticks) => {
    const { table, camp, host, guest } = started();
    table.run(20 + ticks / 30);
    guest.advance(1);
    host.send({ type: "pause" });
    for (const view of [host, guest]) expect(gnawOf(view).current).toBe(gnawOf(camp).current);
  });

  test("is the same on a page that draws a frame between any two messages of a pause", () => {
    const { table, camp, host, guest } = started();
    table.run(20);
    const { receive } = guest;
    guest.receive = (...message) => {
      receive.apply(guest, message);
      guest.advance(1);
    };
    host.send({ type: "pause" });
    expect([guest.world.tick, gnawOf(guest).current]).toEqual([camp.world.tick, gnawOf(camp).current]);
  });

  test("a replica that hears nothing does not run away from the master", () => {
    const { guest } = started();
    guest.advance(10);
    expect(guest.world.tick).toBe(guest.replica.masterTick + 3);
  });
});

describe("room files", () => {
  test("an opened room carries on bit for bit, timeline and all", () => {
    const { table, camp, host } = started();
    table.run(25);
    const later = new Table({ camp: Camp.open(camp.save()) });
    for (const { key } of table.players) later.join("", key);
    for (const each of [table, later]) each.run(30);
    expect(later.camp.world.count("sporecloud")).toBe(1);
    expect(later.camp.world.hash()).toBe(camp.world.hash());
    expect(camp.save()).not.toContain(host.key);
  });

  const fixture = readFileSync(new URL("../fixtures/v1/room.json", import.meta.url), "utf8");

  test("a file of version 1 opens, knows its players and plays to the end", () => {
    const table = new Table({ camp: Camp.open(fixture) });
    const cook = table.join("", "b".repeat(32));
    expect(roster(cook)).toEqual([
      ["Stoker", true, true],
      ["Cook", false, false],
    ]);
    expect([cook.world.tick, cook.round.phase]).toEqual([1530, "playing"]);
    table.run(130);
    expect(cook.round.phase).toBe("over");
  });

  test.each([
    ["room", (room) => room],
    ["room's scenario", (room) => room.scenario],
    ["room's world", (room) => room.world],
  ])("a %s of a later version is told from a damaged one", (what, partOf) => {
    const room = JSON.parse(fixture);
    partOf(room).version = 99;
    const message = expect.stringContaining(`This ${what} was made by a newer Emberwatch`);
    expect(() => Camp.open(JSON.stringify(room))).toThrow(expect.objectContaining({ newer: true, message }));
  });
});

test("a camp with a calendar shows every player its weather and its bolts, and reopens with them", () => {
  const scenario = checkScenario({
    duration: "1 day",
    world: { calendar: { season: "spring" }, settings: { weather: "always", lightning: "always" } },
    entities: [{ prefab: "firepit" }, { prefab: "lightning_rod", at: [6, 0] }],
  });
  const table = new Table({ scenario });
  const [host, guest] = [table.join(), table.join()];
  table.run(1);
  const bolts = [];
  guest.world.on("lightning", (bolt) => bolts.push(bolt));
  table.camp.receive(host.link, { type: "start" });
  table.run(120);
  table.camp.receive(host.link, { type: "pause" });
  table.run(1);
  expect(bolts).not.toEqual([]);
  expect(guest.world.weather).toEqual(table.camp.world.weather);
  expect(guest.world.weather.rain).toBeGreaterThan(0);
  for (const { link } of [host, guest]) table.camp.drop(link);
  expect(Camp.open(table.camp.save()).world.hash()).toBe(table.camp.world.hash());
});
