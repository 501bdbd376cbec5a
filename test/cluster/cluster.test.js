import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { test } from "vitest";
import { WebSocket } from "ws";
import { newSecret } from "../../src/coop/protocol.js";
import { health, post, supportFor, ticksPass, until } from "../server/support.js";
import { cluster, freePort, startRedis } from "./support.js";

test.concurrent("a room made through one server is joined through the other", async (context) => {
  const { expect } = context;
  const { redis, one, two, host, guest, room } = await cluster(context);
  guest.view.act({ type: "walkTo", to: [6, 6] });
  await until(() => expect(host.view.world.entity(guest.view.me.entity.id)).toMatchObject({ x: 6, z: 6 }));
  expect([await health(one), await health(two)]).toMatchObject([{ rooms: 1, players: 2 }, { rooms: 0 }]);
  expect(await redis.ttl(`emberwatch:room:${room}`)).toBeGreaterThan(86_000);

  const { publicAddress, processId, sessionId } = await post(two, `joinById/${room}`);
  expect(`http://${publicAddress}`).toBe(one.url);
  const fromPageOfTwo = new WebSocket(`ws://${publicAddress}/${processId}/${room}?sessionId=${sessionId}`, {
    origin: two.url,
  });
  await once(fromPageOfTwo, "message");
  fromPageOfTwo.close();
});

test.concurrent.for([
  ["SIGKILL", 150],
  ["SIGTERM", 0],
])("a room comes back in the other process after %s, at most %i ticks behind", async ([signal, mostLost], context) => {
  const { expect } = context;
  const { connect, one, two, host, guest, room } = await cluster(context);
  await ticksPass(guest, 170);
  const worlds = [];
  guest.view.replica.onJoin((world) => worlds.push({ world, from: world.tick }));
  await one.stop(signal);
  await until(() => expect(worlds).toHaveLength(2));
  expect(worlds[0].world.tick - worlds[1].from).toBeLessThanOrEqual(mostLost);
  expect(guest.view.me.name).toBe("Blue");
  expect((await connect(two, { room, key: host.key })).view.me).toMatchObject({ name: "Red", host: true });
  await ticksPass(guest);
  expect(await health(two)).toMatchObject({ rooms: 1, players: 2 });
});

test.concurrent("a process that stalls loses its room, and gives it up when it wakes", async (context) => {
  const { expect } = context;
  const { connect, redis, one, two, host, guest, room } = await cluster(context);
  await until(async () => expect(await redis.hget(`emberwatch:room:${room}`, "text")).toContain('"playing"'));
  const { world } = guest.view;
  one.signal("SIGSTOP");
  await until(() => expect(guest.view.world).not.toBe(world));
  one.signal("SIGCONT");
  await until(async () => expect([await health(one), await health(two)]).toMatchObject([{ rooms: 0 }, { players: 2 }]));
  await ticksPass(host);
  await connect(one, { room });
});

test.concurrent("rooms play on while Redis is down, and are saved and found again when it is back, even empty", async (context) => {
  const { expect } = context;
  const { connect, port, redisServer, redis, one, two, guest, room } = await cluster(context);
  await redisServer.stop("SIGKILL");
  await until(async () => expect((await fetch(`${one.url}/healthz`)).status).toBe(503));
  await ticksPass(guest, 90);
  // The other process is the first to find Redis back, and no trace of the room in it.
  one.signal("SIGSTOP");
  await startRedis(context, port);
  await until(async () => expect(await health(two)).toMatchObject({ ready: true }));
  const joining = connect(two, { room });
  await sleep(500);
  one.signal("SIGCONT");
  expect((await joining).view.world.count("player")).toBe(3);
  await until(async () => expect(await redis.exists(`emberwatch:room:${room}`)).toBe(1));
  expect(await health(one)).toMatchObject({ rooms: 1, players: 3 });
});

test.concurrent("a damaged room is set aside for good, and reported", async (context) => {
  const { expect } = context;
  const { connect, redis, two } = await cluster(context);
  const room = newSecret();
  await redis.hset(`emberwatch:room:${room}`, "text", "{");
  await expect(connect(two, { room })).rejects.toThrow("damaged");
  const [aside] = await redis.keys(`emberwatch:damaged:${room}:*`);
  expect([await redis.hget(aside, "text"), await redis.ttl(aside)]).toEqual(["{", -1]);
  await until(() => expect(two.output()).toContain(aside));
});

test.concurrent("a server that cannot reach Redis says so, without the password", async (context) => {
  const { expect } = context;
  const port = await freePort();
  const failure = await supportFor(context)
    .serveApart("--redis", `redis://:sesame@127.0.0.1:${port}`)
    .catch((error) => error.message);
  expect(failure).toContain(`exited with 1: Cannot reach Redis at 127.0.0.1:${port}`);
  expect(failure).not.toContain("sesame");
});
