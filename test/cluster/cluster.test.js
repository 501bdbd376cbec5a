import { once } from "node:events";
import { createServer } from "node:net";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { newSecret } from "../../src/coop/protocol.js";
import { startProgram } from "../server/spawn-server.js";
import { connect, health, post, scratchFolder, serveApart, ticksPass, until } from "../server/support.js";

async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

async function startRedis(port) {
  const args = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--dir", scratchFolder()];
  const server = await startProgram("redis-server", args, /Ready to accept/).catch((error) => {
    throw error.code === "ENOENT" ? new Error("These tests need redis-server on the PATH.") : error;
  });
  onTestFinished(() => server.stop("SIGKILL"));
  return server;
}

/** Redis, two servers, and a round under way in the first, with its host there and a guest from the second. */
async function cluster() {
  const port = await freePort();
  const redisServer = await startRedis(port);
  const [one, two] = await Promise.all([1, 2].map(() => serveApart("--redis", `redis://127.0.0.1:${port}`)));
  const redis = new Redis(port, "127.0.0.1").on("error", () => {});
  onTestFinished(() => redis.disconnect());
  const host = await connect(one, { name: "Red" });
  const guest = await connect(two, { name: "Blue", room: host.roomId });
  host.view.send({ type: "start" });
  await ticksPass(guest);
  return { port, redisServer, redis, one, two, host, guest, room: host.roomId };
}

test("a room made through one server is joined through the other", async () => {
  const { redis, one, two, host, guest, room } = await cluster();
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

test.each([
  ["SIGKILL", 150],
  ["SIGTERM", 0],
])("a room comes back in the other process after %s, at most %i ticks behind", async (signal, mostLost) => {
  const { one, two, host, guest, room } = await cluster();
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

test("a process that stalls loses its room, and gives it up when it wakes", async () => {
  const { redis, one, two, host, guest, room } = await cluster();
  await until(async () => expect(await redis.hget(`emberwatch:room:${room}`, "text")).toContain('"playing"'));
  const { world } = guest.view;
  one.signal("SIGSTOP");
  await until(() => expect(guest.view.world).not.toBe(world));
  one.signal("SIGCONT");
  await until(async () => expect([await health(one), await health(two)]).toMatchObject([{ rooms: 0 }, { players: 2 }]));
  await ticksPass(host);
  await connect(one, { room });
});

test("rooms play on while Redis is down, and are saved and found again when it is back, even empty", async () => {
  const { port, redisServer, redis, one, two, guest, room } = await cluster();
  await redisServer.stop("SIGKILL");
  await until(async () => expect((await fetch(`${one.url}/healthz`)).status).toBe(503));
  await ticksPass(guest, 90);
  await startRedis(port);
  await until(async () => expect(await redis.exists(`emberwatch:room:${room}`)).toBe(1));
  await until(async () => expect(await health(two)).toMatchObject({ ready: true }));
  expect((await connect(two, { room })).view.world.count("player")).toBe(3);
  expect(await health(one)).toMatchObject({ rooms: 1, players: 3 });
});

test("a damaged room is set aside for good, and reported", async () => {
  const { redis, two } = await cluster();
  const room = newSecret();
  await redis.hset(`emberwatch:room:${room}`, "text", "{");
  await expect(connect(two, { room })).rejects.toThrow("damaged");
  const [aside] = await redis.keys(`emberwatch:damaged:${room}:*`);
  expect([await redis.hget(aside, "text"), await redis.ttl(aside)]).toEqual(["{", -1]);
  await until(() => expect(two.output()).toContain(aside));
});

test("a server that cannot reach Redis says so, without the password", async () => {
  const port = await freePort();
  const failure = await serveApart("--redis", `redis://:sesame@127.0.0.1:${port}`).catch((error) => error.message);
  expect(failure).toContain(`exited with 1: Cannot reach Redis at 127.0.0.1:${port}`);
  expect(failure).not.toContain("sesame");
});
