import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newSecret } from "../../src/coop/protocol.js";
import { connect, post, scratchFolder, serveApart, serveHere, ticksPass, until } from "./support.js";

const FIXTURE = readFileSync(new URL("../fixtures/v1/room.json", import.meta.url), "utf8");

/** Writes a room's file, as last saved so many hours ago. */
function planted(data, text, hoursAgo = 0) {
  const room = newSecret();
  const file = join(data, `${room}.json`);
  writeFileSync(file, text);
  const time = Date.now() / 1000 - hoursAgo * 3600;
  utimesSync(file, time, time);
  return { room, file };
}

test("after kill -9 and a restart, the player comes back by themselves, with at most 5 s of play lost", async () => {
  const data = scratchFolder();
  const first = await serveApart("--data", data);
  const player = await connect(first, { name: "Red" });
  player.view.send({ type: "start" });
  player.view.act({ type: "walkTo", to: [-5, 5] });
  await ticksPass(player, 170);
  await first.stop("SIGKILL");
  await until(() => expect(player.state).toBe("returning"));
  const reached = player.view.replica.masterTick;
  const resumedAt = [];
  player.view.replica.onJoin((world) => resumedAt.push(world.tick));

  await serveApart("winter-night", "--data", data, "--port", first.port);
  await until(() => expect(player.state).toBe("online"));
  expect(reached - resumedAt[1]).toBeLessThanOrEqual(150);
  expect(player.view.me).toMatchObject({ name: "Red", host: true, entity: { x: -5, z: 5 } });
  expect(player.view.round).toMatchObject({ title: "The long night", phase: "playing" });
});

test("a shutdown saves the very last tick, without waiting for a seat that nobody has taken", async () => {
  const data = scratchFolder();
  // Windows cannot send another process a signal that it may catch.
  const server = await (process.platform === "win32" ? serveHere({ data }) : serveApart("--data", data));
  const player = await connect(server);
  player.view.send({ type: "start" });
  await ticksPass(player, 12);
  await post(server, `joinById/${player.roomId}`);
  if (server.close) await server.close();
  else expect(await server.stop("SIGTERM")).toBe(0);
  await until(() => expect(player.state).toBe("returning"));
  expect(readdirSync(data)).toEqual([`${player.roomId}.json`]);
  const { world, seats } = JSON.parse(readFileSync(join(data, `${player.roomId}.json`), "utf8"));
  expect(world.tick).toBeGreaterThanOrEqual(player.view.replica.masterTick);
  expect(seats).toHaveLength(1);
});

test.each([
  ["cut short", FIXTURE.slice(0, 5000)],
  ["empty", ""],
  ["without its round", FIXTURE.replace('"key":"round"', '"key":"square"')],
])("a room file that is %s is set aside and reported, and never overwritten", async (_, text) => {
  const server = await serveHere();
  const { room, file } = planted(server.data, text);
  await expect(connect(server, { room })).rejects.toThrow("damaged");
  await expect(connect(server, { room })).rejects.toThrow("no such camp");
  const aside = join(server.data, readdirSync(server.data)[0]);
  expect(server.logged).toEqual([expect.stringContaining(aside)]);
  await server.close();
  utimesSync(aside, 0, 0);
  await serveHere({ data: server.data });
  expect([existsSync(file), readFileSync(aside, "utf8")]).toEqual([false, text]);
});

test("a room file from a newer version says so, and is left as it is", async () => {
  const server = await serveHere();
  const text = FIXTURE.replace('"version":1', '"version":2');
  const { room, file } = planted(server.data, text);
  await expect(connect(server, { room })).rejects.toThrow("made by a newer Emberwatch");
  expect(readFileSync(file, "utf8")).toBe(text);
});

test("a room expires after a day, and nothing else in the folder does", async () => {
  const data = scratchFolder();
  const [stale, fresh] = [25, 23].map((hours) => planted(data, FIXTURE, hours));
  writeFileSync(join(data, "notes.json"), "{}");
  utimesSync(join(data, "notes.json"), 0, 0);
  const server = await serveHere({ data });
  expect(readdirSync(data).sort()).toEqual([`${fresh.room}.json`, "notes.json"].sort());
  for (const { room } of [stale, planted(data, FIXTURE, 25)]) {
    await expect(connect(server, { room })).rejects.toThrow("may have expired");
  }
  expect((await connect(server, fresh)).view.round.phase).toBe("playing");
});

test("a save that fails is reported, leaves the last one whole, and does not stop the game", async () => {
  const server = await serveHere();
  const { room, file } = planted(server.data, FIXTURE);
  const obstacle = file.replace(/json$/, "saving");
  mkdirSync(obstacle);
  const player = await connect(server, { room });
  await until(() => expect(server.logged).toEqual([expect.stringContaining("could not be saved")]));
  await ticksPass(player);
  expect(readFileSync(file, "utf8")).toBe(FIXTURE);
  rmdirSync(obstacle);
  await until(() => expect(readFileSync(file, "utf8")).not.toBe(FIXTURE));
});

test("a room whose last save fails stays in memory until it goes through", async () => {
  const server = await serveHere();
  const { room, file } = planted(server.data, FIXTURE);
  const obstacle = file.replace(/json$/, "saving");
  mkdirSync(obstacle);
  const player = await connect(server, { room });
  await ticksPass(player);
  const closing = server.close();
  await until(() => expect(server.logged).toEqual([expect.stringContaining("could not be saved")]));
  rmdirSync(obstacle);
  await closing;
  expect(JSON.parse(readFileSync(file, "utf8")).world.tick).toBeGreaterThanOrEqual(player.view.replica.masterTick);
});
