import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { CloseCode, matchMaker, Protocol } from "@colyseus/core";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { Camp } from "../../src/coop/camp.js";
import { COOP_LIMITS } from "../../src/coop/limits.js";
import { newSecret } from "../../src/coop/protocol.js";
import { Temperature } from "../../src/survival/temperature.js";
import { connect, connectBare, health, joinRequest, post, serveHere, ticksPass, until } from "./support.js";

async function playing(options) {
  const server = await serveHere(options);
  const host = await connect(server);
  host.view.send({ type: "start" });
  return { server, host, bare: (key) => connectBare(server, host.roomId, key) };
}

/** Gives a limit another value, until the test ends or calls what this returns. */
function lower(limit, value) {
  const usual = COOP_LIMITS[limit];
  COOP_LIMITS[limit] = value;
  const restore = () => Object.assign(COOP_LIMITS, { [limit]: usual });
  onTestFinished(restore);
  return restore;
}

function breaking(prototype, method) {
  const spy = vi.spyOn(prototype, method).mockImplementation(() => {
    throw new Error(`${method} is broken`);
  });
  onTestFinished(() => spy.mockRestore());
  return spy;
}

function socketTo({ url }, { processId, roomId, sessionId }, options) {
  return new WebSocket(`${url.replace("http", "ws")}/${processId}/${roomId}?sessionId=${sessionId}`, options);
}

describe("matchmaking", () => {
  test("ids are 128 random bits, and no call lists rooms or gives a seat without one", async () => {
    const { server, host } = await playing();
    expect(host.roomId).toMatch(/^[0-9a-f]{32}$/);
    const paths = ["join/camp", "joinOrCreate/camp", "create/lobby", "joinById/", `joinById/${newSecret()}`];
    for (const path of [...paths, "joinById/..%2Fsecret"]) expect((await post(server, path)).status, path).toBe(404);
    for (const path of ["/matchmake/camp", "/matchmake/", "/healthz"]) {
      expect(await (await fetch(server.url + path)).text()).not.toContain(host.roomId);
    }
    expect((await post(server, `joinById/${host.roomId.toUpperCase()}`)).status).toBe(200);
  });

  test("an oversized body gets 413, whether or not it gives its length", async () => {
    const server = await serveHere();
    const body = JSON.stringify({ ...joinRequest(), name: "x".repeat(2000) });
    expect((await post(server, "create/camp", body)).status).toBe(413);
    expect((await post(server, "create/camp", new Blob([body]).stream())).status).toBe(413);
    expect((await post(server, "create/camp")).status).toBe(200);
  });

  test("a body of the wrong shape or version gets 400", async () => {
    const server = await serveHere();
    const bodies = [null, { ...joinRequest(), key: "short" }, { ...joinRequest(), id: newSecret() }];
    for (const body of ["", "{", ...bodies.map((each) => JSON.stringify(each))]) {
      expect((await post(server, "create/camp", body)).status, body).toBe(400);
    }
    const newer = await post(server, "create/camp", JSON.stringify({ protocol: 2 }));
    expect(newer).toEqual({ status: 400, error: expect.stringContaining("Reload the page") });
  });

  test("a page from another origin gets neither a seat nor a socket", async () => {
    const server = await serveHere({ origins: ["https://camp.example"] });
    const from = (origin) => post(server, "create/camp", undefined, { origin });
    for (const origin of ["https://other.example", "null"]) expect((await from(origin)).status).toBe(403);
    expect((await from("https://camp.example")).status).toBe(200);
    const seat = await from(server.url);
    await expect(once(socketTo(server, seat, { origin: "https://other.example" }), "open")).rejects.toThrow("403");
    await once(socketTo(server, seat, { origin: server.url }), "message");

    const headers = { host: "other.example", origin: "http://other.example" };
    const underAnotherName = request(`${server.url}/matchmake/create/camp`, { method: "POST", headers }).end();
    expect((await once(underAnotherName, "response"))[0].resume().statusCode).toBe(403);
  });

  test("a socket without a reserved seat is closed", async () => {
    const { server, host } = await playing();
    await expect(once(new WebSocket(server.url.replace("http", "ws")), "open")).rejects.toThrow();
    const socket = socketTo(server, { processId: "any", roomId: host.roomId, sessionId: "unreserved" });
    expect((await once(socket, "close"))[0]).toBe(CloseCode.WITH_ERROR);
    await ticksPass(host);
  });

  test("a socket that never answers is closed, and its seat is freed when the time to return is up", async () => {
    lower("greetingTime", 0.2);
    lower("returnTime", 0.5);
    const server = await serveHere();
    const seat = await post(server, "create/camp");
    expect((await once(socketTo(server, seat), "close"))[0]).toBe(CloseCode.ABNORMAL_CLOSURE);
    await until(async () => expect(await health(server)).toMatchObject({ rooms: 0, players: 0 }));
  });

  test("a camp holds six, counting those who may return", async () => {
    const { server, host, bare } = await playing();
    const key = newSecret();
    const [dropped] = await Promise.all([key, ...Array(4)].map(bare));
    dropped.socket.close();
    await dropped.closed;
    await expect(connect(server, { room: host.roomId })).rejects.toThrow("This camp is full: it holds 6 players.");
    expect((await connect(server, { room: host.roomId, key })).view.world.count("player")).toBe(6);
    expect(server.logged).toEqual([]);
  });

  test("open rooms are limited, even when many are asked for at once", async () => {
    const server = await serveHere({ maxRooms: 2 });
    const replies = await Promise.all(Array.from({ length: 5 }, () => post(server, "create/camp")));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 503, 503, 503]);
    await expect(connect(server)).rejects.toThrow("This server is full.");
    await connect(server, { room: replies.find(({ roomId }) => roomId).roomId });
  });

  test("a room in which nobody does anything is saved and closed", async () => {
    const { server, host } = await playing();
    await ticksPass(host);
    const restore = lower("quietTime", 0.1);
    await until(() => expect(host).toMatchObject({ state: "closed", reason: expect.stringContaining("for a while") }));
    restore();
    expect((await connect(server, { room: host.roomId, key: host.key })).view.me.host).toBe(true);
  });

  test("saved rooms are limited", async () => {
    lower("savedRooms", 1);
    const server = await serveHere();
    writeFileSync(join(server.data, `${newSecret()}.json`), "{}");
    await expect(connect(server)).rejects.toThrow("can keep no more camps");
  });
});

describe("a fault costs at most that client's connection", () => {
  const act = (action) => ({ type: "act", serial: 1, action });
  const stop = act({ type: "walk", direction: [0, 0] });

  test("a message of the wrong shape", async () => {
    const { host, bare } = await playing();
    const key = newSecret();
    for (const [type, message] of [
      ["intent", undefined],
      ["intent", { type: "win" }],
      ["intent", act({ type: "walk", direction: [Number.NaN, 0] })],
      ["intent", act({ type: "drop", slot: -1 })],
      ["intent", act({ type: "drop", slot: 0, player: host.view.me.entity.id })],
      ["sync", { tick: 1 }],
      ["__proto__", {}],
    ]) {
      const { room, closed } = await bare(key);
      room.send(type, message);
      expect(await closed, JSON.stringify(message)).toBe(CloseCode.WITH_ERROR);
    }
    await ticksPass(host);
  });

  test("bytes that are no message at all", async () => {
    const { server, host, bare } = await playing();
    const code = fc.constantFrom(...Object.values(Protocol));
    const frames = fc.sample(fc.tuple(code, fc.uint8Array({ maxLength: 12 })), { seed: 1, numRuns: 120 });
    const key = newSecret();
    for (const [first, rest] of frames) {
      const { socket, closed } = await bare(key);
      socket.send(Uint8Array.of(first, ...rest));
      socket.close();
      await closed;
    }
    await ticksPass(host);
    expect([host.state, server.logged]).toEqual(["online", []]);
  });

  test("a message that is too large", async () => {
    const { host, bare } = await playing();
    const { room, closed } = await bare();
    room.send("intent", "x".repeat(COOP_LIMITS.messageBytes));
    expect(await closed).toBe(1009);
    await ticksPass(host);
  });

  test("messages that come too fast", async () => {
    const { host, bare } = await playing();
    const { room, closed } = await bare();
    for (let sent = 0; sent < 3 * COOP_LIMITS.messagesPerSecond; sent++) room.send("intent", stop);
    expect(await closed).toBe(CloseCode.WITH_ERROR);
    await ticksPass(host);
  });

  test("but not a steady stream, which adds up to more than a second's worth", async () => {
    const { host } = await playing();
    const { world } = host.view;
    for (let burst = 0; burst < 8; burst++) {
      for (let sent = 0; sent < 10; sent++) host.view.act(stop.action);
      await ticksPass(host, 9);
    }
    expect(host.view.world).toBe(world);
  });

  test("a client that stops reading", async () => {
    const { host, bare } = await playing();
    const { closed } = await bare();
    const [, { ref }] = matchMaker.getLocalRoomById(host.roomId).clients;
    Object.defineProperty(ref, "bufferedAmount", { value: COOP_LIMITS.backlogBytes + 1 });
    expect(await closed).toBe(CloseCode.ABNORMAL_CLOSURE);
    await ticksPass(host);
  });

  test("a handler that throws", async () => {
    const { server, host, bare } = await playing();
    await ticksPass(host);
    const { room, closed } = await bare();
    breaking(Camp.prototype, "receive");
    room.send("intent", stop);
    expect(await closed).toBe(CloseCode.WITH_ERROR);
    breaking(Camp.prototype, "join");
    await expect(bare()).rejects.toThrow();
    await ticksPass(host);
    expect(server.logged).toEqual(["receive", "join"].map((name) => expect.stringContaining(`${name} is broken`)));
  });

  test("a tick that throws is reported once, and the room goes on", async () => {
    const { server, host } = await playing();
    const broken = breaking(Temperature.prototype, "onUpdate");
    await until(() => expect(broken.mock.calls.length).toBeGreaterThan(5));
    await ticksPass(host);
    expect(server.logged).toEqual([expect.stringContaining("onUpdate is broken")]);
    expect(server.logged[0]).not.toContain(host.roomId);
  });
});
