import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, test, vi } from "vitest";
import { newSecret } from "../../src/coop/protocol.js";
import { health, post, ticksPass, until } from "../server/support.js";
import { cluster, startRedis, withRedis } from "./support.js";

/** Each breaks a Redis, and resolves to what mends it. */
const FAULTS = {
  async full({ redis }) {
    await redis.config("SET", "maxmemory", "1");
    return () => redis.config("SET", "maxmemory", "0");
  },
  async "a read-only replica"({ redis, context }) {
    const silentPrimary = createServer((socket) => socket.resume().on("error", () => {}));
    await once(silentPrimary.listen(0, "127.0.0.1"), "listening");
    context.onTestFinished(() => void silentPrimary.close());
    await redis.replicaof("127.0.0.1", silentPrimary.address().port);
    return () => redis.replicaof("NO", "ONE");
  },
  async frozen({ redisServer }) {
    redisServer.signal("SIGSTOP");
    return () => redisServer.signal("SIGCONT");
  },
};

const LONGER_THAN_A_LEASE = 7 * 30;

const statusOf = async ({ url }) => (await fetch(`${url}/healthz`)).status;
const savedTick = async (redis, room) => JSON.parse(await redis.hget(`emberwatch:room:${room}`, "text")).world.tick;
const tickOf = (player) => player.view.replica.masterTick;

async function playing({ connect }, server) {
  const player = await connect(server);
  player.view.send({ type: "start" });
  await ticksPass(player);
  return player;
}

/** The worlds that a player is sent from now on: one, unless they lose their place and join again. */
function worldsOf(player) {
  const worlds = [];
  player.view.replica.onJoin((world) => worlds.push(world));
  return worlds;
}

describe.concurrent.each(Object.keys(FAULTS))("while Redis is %s", (fault) => {
  test("rooms play on and joins are refused; afterwards each room is where it was, and saved", async (context) => {
    const { expect } = context;
    const setting = await cluster(context);
    const { connect, redis, one, two, host, guest, room } = setting;
    const leaver = await playing(setting, two);
    const worlds = worldsOf(host);
    const knock = () => [one, two].flatMap((server) => [post(server, "create/camp"), post(server, `joinById/${room}`)]);

    const mend = await FAULTS[fault](setting);
    const unawares = Promise.all(knock());
    await vi.waitFor(async () => expect([await statusOf(one), await statusOf(two)]).toEqual([503, 503]), 10_000);
    for (const { status } of await unawares) expect([200, 503]).toContain(status);
    const refusals = await Promise.race([Promise.all(knock()), sleep(2500, "no answer")]);
    expect(refusals).toEqual(Array(4).fill({ status: 503, error: expect.stringContaining("cannot save") }));

    await ticksPass(leaver, 30);
    const leftAt = tickOf(leaver);
    leaver.leave();
    guest.leave();
    await ticksPass(host, LONGER_THAN_A_LEASE);

    // The other process is the first to find Redis working and the lease run out.
    one.signal("SIGSTOP");
    await mend();
    const mendedAt = tickOf(host);
    await until(async () => expect(await statusOf(two)).toBe(200));
    const joining = connect(two, { room });
    await sleep(500);
    one.signal("SIGCONT");
    await ticksPass(await joining);
    expect([await health(one), await health(two)]).toMatchObject([{ players: 2 }, { players: 0 }]);
    expect(worlds).toHaveLength(1);
    await until(async () => expect(await savedTick(redis, room)).toBeGreaterThan(mendedAt));
    await until(async () => expect(await savedTick(redis, leaver.roomId)).toBeGreaterThanOrEqual(leftAt));
    expect(await post(one, "create/camp")).toMatchObject({ status: 200 });
    expect(two.output()).toMatch(/Lost Redis \(.+\)\. Open rooms play on.*\nRedis is back\.\n$/);
  });

  test("a shutdown waits for it to save the last tick, and says so if it waits in vain", async (context) => {
    const { expect } = context;
    const setting = await withRedis(context);
    const { redis, serve } = setting;
    const [early, late, idle] = await Promise.all([serve(), serve(), serve()]);
    const [unlucky, lucky] = await Promise.all([playing(setting, early), playing(setting, late)]);

    const mend = await FAULTS[fault](setting);
    const [earlyExit, idleExit] = [early.stop("SIGTERM"), idle.stop("SIGTERM")];
    await ticksPass(lucky, LONGER_THAN_A_LEASE);
    const lateExit = late.stop("SIGTERM");
    expect([await idleExit, await earlyExit]).toEqual([0, 1]);
    expect(early.output()).toMatch(/Some rooms could not be saved in time. They keep their last save.\n$/);

    await mend();
    expect(await lateExit).toBe(0);
    expect(await savedTick(redis, lucky.roomId)).toBeGreaterThanOrEqual(tickOf(lucky));
    expect(await savedTick(redis, unlucky.roomId)).toBeGreaterThanOrEqual(0);
  });
});

test.concurrent("a server that starts while Redis is full waits for it", async (context) => {
  const { expect } = context;
  const setting = await withRedis(context);
  const mend = await FAULTS.full(setting);
  const server = await setting.serve();
  expect([await statusOf(server), server.output()]).toEqual([503, expect.stringContaining("maxmemory")]);
  await mend();
  await until(async () => expect(await statusOf(server)).toBe(200));
  await playing(setting, server);
  await until(async () =>
    expect(await setting.redis.smembers("emberwatch:addresses")).toEqual([new URL(server.url).host]),
  );
  expect(await post(server, `joinById/${newSecret()}`)).toMatchObject({ status: 404 });
});

test.concurrent("a room stays with its process when Redis comes back naming an earlier one", async (context) => {
  const { expect } = context;
  const { port, redisServer, redis, one, two, guest, room } = await cluster(context);
  await redis.save();
  await one.stop("SIGTERM");
  await until(async () => expect(await health(two)).toMatchObject({ players: 1 }));
  await ticksPass(guest);
  const worlds = worldsOf(guest);

  await redisServer.stop("SIGKILL");
  const lostAt = tickOf(guest);
  await startRedis(context, port, redisServer.folder);
  await until(async () => expect(await savedTick(redis, room)).toBeGreaterThan(lostAt));
  expect(worlds).toHaveLength(1);
});
