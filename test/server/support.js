import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Client } from "@colyseus/sdk";
import { onTestFinished, vi } from "vitest";
import { Connection } from "../../src/coop/connection.js";
import { defaultRound } from "../../src/coop/default-round.js";
import { newSecret, PROTOCOL_VERSION } from "../../src/coop/protocol.js";
import { startCoopServer } from "../../src/server/coop-server.js";
import { spawnServer } from "./spawn-server.js";

/** Waits for a check to pass, for as long as a busy machine may need. */
export const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

/** Helpers that clean up after themselves. A concurrent test must make its own, from its context. */
export function supportFor(context) {
  return {
    scratchFolder: () => makeScratchFolder(context),
    serveApart: (...args) => startServer(context, args),
    connect: (server, ticket) => connectPlayer(context, server, ticket),
  };
}

export const { scratchFolder, serveApart, connect } = supportFor({ onTestFinished });

function makeScratchFolder({ onTestFinished }) {
  const folder = mkdtempSync(join(tmpdir(), "emberwatch-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A server in this process, for one test. `logged` collects what it reports. */
export async function serveHere(options = {}) {
  const { data = scratchFolder() } = options;
  const logged = [];
  const log = (message) => logged.push(message);
  const server = await startCoopServer({ scenario: defaultRound(), host: "127.0.0.1", port: 0, log, ...options, data });
  let closing;
  const close = () => {
    closing ??= server.close();
    return closing;
  };
  onTestFinished(close);
  return { url: server.url, close, data, logged };
}

/** `emberwatch serve` in a process of its own, for one test. */
async function startServer({ onTestFinished }, args) {
  const server = await spawnServer(args);
  onTestFinished(() => server.stop("SIGKILL"));
  return server;
}

/** A player's real connection, with their `key` and the `refused` sentences that they have had. */
async function connectPlayer({ onTestFinished }, { url }, { room, key = newSecret(), name = "" } = {}) {
  const player = Object.assign(await Connection.open({ server: url, room, key, name }), { key, refused: [] });
  player.view.refusals.add((sentence) => player.refused.push(sentence));
  onTestFinished(() => player.leave());
  return player;
}

export const joinRequest = (key = newSecret()) => ({ protocol: PROTOCOL_VERSION, key, name: "" });

/** A bare Colyseus room, which sends what it is told to and does not come back. `closed` gives its close code. */
export async function connectBare({ url }, roomId, key) {
  const room = await new Client(url).joinById(roomId, joinRequest(key));
  room.reconnection.enabled = false;
  const seated = new Promise((resolve) => room.onMessage("*", resolve));
  const closed = new Promise((resolve) => room.onLeave(resolve));
  await seated;
  return { room, closed, socket: room.connection.transport.ws };
}

export const health = async ({ url }) => (await fetch(`${url}/healthz`)).json();

export async function post({ url }, path, body = JSON.stringify(joinRequest()), headers = {}) {
  const response = await fetch(`${url}/matchmake/${path}`, { method: "POST", body, headers, duplex: "half" });
  return { status: response.status, ...(await response.json()) };
}

/** Resolves once the player has seen the master run so many more ticks. */
export function ticksPass({ view }, ticks = 6) {
  const goal = view.replica.masterTick + ticks;
  return until(() => {
    if (view.replica.masterTick < goal) throw new Error(`The master is at tick ${view.replica.masterTick} of ${goal}.`);
  });
}
