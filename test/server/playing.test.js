import { matchMaker } from "@colyseus/core";
import { expect, test } from "vitest";
import { Camper } from "../../src/coop/camper.js";
import { newSecret } from "../../src/coop/protocol.js";
import { Fueled } from "../../src/fuel/fueled.js";
import { checkScenario } from "../../src/scenario/read/check-scenario.js";
import { Inventory } from "../../src/survival/inventory.js";
import { connect, connectBare, health, serveHere, ticksPass, until } from "./support.js";

/** The first player stands at (-3.5, 2) and the second at (3.5, 2). */
const scenario = checkScenario({
  duration: 600,
  entities: [
    { id: "fire", prefab: "firepit", at: [0, 0], fuel: 100 },
    { id: "log", prefab: "log", at: [-3, 2] },
  ],
});

async function twoPlaying() {
  const server = await serveHere({ scenario });
  const host = await connect(server, { name: "Red" });
  const guest = await connect(server, { name: "Blue", room: host.roomId });
  host.view.send({ type: "start" });
  await ticksPass(guest);
  return { server, host, guest, id: (name) => host.view.world.named(name).id };
}

const carried = ({ view }) => view.me.entity.get(Inventory).slots.flatMap((item) => item?.prefab ?? []);

test("the page is served, marked as having rooms, and /healthz answers", async () => {
  const { server } = await twoPlaying();
  expect(await (await fetch(server.url)).text()).toContain('<meta name="emberwatch-coop"');
  expect(await health(server)).toMatchObject({ ready: true, rooms: 1, players: 2 });
  expect(await matchMaker.query()).toMatchObject([{ name: "camp", private: true }]);
});

test("the server checks reach and ownership, and a late joiner sees the true state", async () => {
  const { server, host, guest, id } = await twoPlaying();
  guest.view.act({ type: "pickUp", thing: id("log") });
  await until(() => expect(guest.refused).toEqual(["It is too far away."]));
  host.view.act({ type: "pickUp", thing: id("log") });
  await until(() => expect(carried(host)).toEqual(["log"]));
  guest.view.act({ type: "pickUp", thing: id("log") });
  guest.view.act({ type: "drop", slot: 0 });
  await until(() => expect(guest.refused.slice(1)).toEqual(["It is gone.", "That slot is empty."]));

  host.view.act({ type: "walkTo", to: [-2, 1] });
  await until(() => expect(host.view.me.entity.x).toBe(-2));
  host.view.act({ type: "addFuel", thing: id("fire"), slot: 0 });
  host.view.send({ type: "pause" });
  const late = await connect(server, { room: host.roomId });
  await until(() => expect([late.view.world.paused, guest.view.world.count("player")]).toEqual([true, 3]));
  expect(late.view.world.named("fire").get(Fueled).currentFuel).toBeGreaterThan(100);
  expect(late.view.world.sharedHash()).toBe(guest.view.world.sharedHash());
  expect(host.refused).toEqual([]);
});

test("a match and a rumble reach each client once", async () => {
  const server = await serveHere({
    scenario: checkScenario({
      duration: 60,
      tuning: { hangriness: { max: 1, baseAcceleration: 5 } },
      entities: [{ id: "gnaw", prefab: "gnaw" }],
      timeline: [
        { time: 0, do: "start", target: "gnaw" },
        { time: 0.1, do: "offer", target: "gnaw" },
      ],
    }),
  });
  const host = await connect(server);
  const players = [host, await connect(server, { room: host.roomId })];
  const heard = players.map(({ view }) => {
    const names = [];
    view.world.onAny(({ name }) => name.startsWith("quagmirehangriness") && names.push(name));
    return names;
  });
  host.view.send({ type: "start" });
  await until(() => expect(players.map(({ view }) => view.round.ending)).toEqual(["gnaw", "gnaw"]));
  expect(heard).toEqual(Array(2).fill(["quagmirehangrinessmatched", "quagmirehangrinessrumbled"]));
});

test("a long direction is no faster than a walk", async () => {
  const { guest } = await twoPlaying();
  guest.view.act({ type: "walk", direction: [1000, 0] });
  await until(() => expect(guest.view.me.entity.x).toBeGreaterThan(4));
  const { me, replica } = guest.view;
  expect(me.entity.x).toBeCloseTo(3.5 + (replica.masterTick - me.steerTick) * 0.2, 3);
});

test("only the host pauses and restarts, and nothing is done during a pause", async () => {
  const { host, guest, id } = await twoPlaying();
  for (const type of ["pause", "resume", "start"]) guest.view.send({ type });
  await until(() => expect(guest.refused).toEqual(Array(3).fill("Only the host can do that.")));
  await ticksPass(guest, 30);

  host.view.send({ type: "pause" });
  host.view.act({ type: "pickUp", thing: id("log") });
  await until(() => expect([guest.view.world.paused, host.refused]).toEqual([true, ["The game is paused."]]));
  const { world } = guest.view;
  host.view.send({ type: "start" });
  await until(() => expect(guest.view.world).not.toBe(world));
  await ticksPass(guest);
  expect(guest.view.me.name).toBe("Blue");
});

test("a dropped player gets their own character back, and nobody else does, even by name", async () => {
  const { server, guest } = await twoPlaying();
  const [key, room] = [newSecret(), guest.roomId];
  const third = () => guest.view.world.all(Camper).find(({ seat }) => seat === 2);
  const { socket } = await connectBare(server, room, key);
  socket.close();
  await until(() => expect(third()).toMatchObject({ name: "Camper 3", away: true }));

  const stranger = await connect(server, { room, name: "Camper 3" });
  const back = await connect(server, { room, key });
  expect([stranger.view.me.seat, back.view.me.entity.id]).toEqual([3, third().entity.id]);
  await until(() => expect(third().away).toBe(false));
});

test("a connection that is cut comes back by itself", async () => {
  const { host, id } = await twoPlaying();
  host.view.act({ type: "pickUp", thing: id("log") });
  await until(() => expect(carried(host)).toEqual(["log"]));
  const states = [];
  host.changes.add(() => states.push(host.state));
  matchMaker.getLocalRoomById(host.roomId).clients[0].ref.terminate();
  await until(() => expect(states).toEqual(["returning", "online"]));
  expect([host.view.me.host, carried(host)]).toEqual([true, ["log"]]);
});

test("a player who joins from a second window takes over from the first", async () => {
  const { server, guest } = await twoPlaying();
  const again = await connect(server, { room: guest.roomId, key: guest.key });
  await until(() =>
    expect(guest).toMatchObject({ state: "closed", reason: expect.stringContaining("another window") }),
  );
  await ticksPass(again);
  expect(again.view.me).toMatchObject({ name: "Blue", away: false });
});

test("a room that everyone has left closes, and its link opens it again", async () => {
  const { server, host, guest } = await twoPlaying();
  const { masterTick } = guest.view.replica;
  host.leave();
  await until(() => expect(guest.view.me.host).toBe(true));
  guest.leave();
  await until(async () => expect(await health(server)).toMatchObject({ rooms: 0 }));
  const visitors = await Promise.all([1, 2, 3].map(() => connect(server, { room: host.roomId })));
  expect(visitors.map(({ view }) => view.me.seat).sort()).toEqual([0, 1, 2]);
  expect(visitors[0].view.world.tick).toBeGreaterThanOrEqual(masterTick);
});
