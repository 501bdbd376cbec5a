// Loads one `emberwatch serve` on loopback with scripted players. Usage: node bench/coop.js [ROOMS] [SECONDS]
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "@colyseus/sdk";
import { CampView } from "../dist/coop/camp-view.js";
import { camperAt } from "../dist/coop/camper.js";
import { newSecret, PROTOCOL_VERSION, ROOM_TYPE } from "../dist/coop/protocol.js";
import { nextAction } from "../test/coop/bot.js";
import { spawnServer } from "../test/server/spawn-server.js";

const [rooms = 50, seconds = 60] = process.argv.slice(2).map(Number);
if (!(rooms >= 1 && rooms <= 500 && seconds >= 1 && seconds <= 600)) throw new Error("At most 500 rooms and 600 s.");
const JOBS = ["stoker", "cook", "stoker", "cook"];
const THINK_PERIOD = 250;
const WARM_UP = 5;

/** Four real connections. They share one replica, so that this process leaves the other core to the server. */
async function openCamp(url) {
  const request = () => ({ protocol: PROTOCOL_VERSION, key: newSecret(), name: "" });
  const view = new CampView(() => {});
  const host = await new Client(url).create(ROOM_TYPE, request());
  host.onMessage("*", (type, message) => view.receive(type, message));
  const players = [host];
  while (players.length < JOBS.length) {
    const guest = await new Client(url).joinById(host.roomId, request());
    guest.onMessage("*", () => {});
    players.push(guest);
  }
  let serial = 0;
  const think = () => {
    if (!view.replica.joined) return;
    if (view.round.phase !== "playing") return host.send("intent", { type: "start" });
    for (const [seat, player] of players.entries()) {
      const { entity } = camperAt(view.world, seat);
      const stroll = { type: "walkTo", to: [-4 - (++serial % 5), 4 * Math.sin(serial)] };
      player.send("intent", { type: "act", serial, action: nextAction(entity, JOBS[seat]) ?? stroll });
    }
  };
  return { players, timer: setInterval(think, THINK_PERIOD) };
}

async function reading(url, players) {
  const health = await (await fetch(`${url}/healthz`)).json();
  // What TCP has delivered, with the WebSocket's framing.
  const bytes = players.map(({ connection }) => connection.transport.ws._socket.bytesRead);
  return { ...health, bytes, time: performance.now() / 1000 };
}

const data = mkdtempSync(join(tmpdir(), "emberwatch-bench-"));
const [load] = loadavg();
const server = await spawnServer(["--data", data, "--max-rooms", `${rooms}`]);
const camps = [];
try {
  while (camps.length < rooms) camps.push(await openCamp(server.url));
  const players = camps.flatMap((camp) => camp.players);
  await sleep(WARM_UP * 1000);
  const before = await reading(server.url, players);
  await sleep(seconds * 1000);
  const after = await reading(server.url, players);
  const gain = (name) => after[name] - before[name];
  const rates = after.bytes.map((bytes, index) => (bytes - before.bytes[index]) / gain("time") / 1000);
  const saves = readdirSync(data).filter((name) => name.endsWith(".json"));
  const figures = {
    "rooms at the end": after.rooms,
    "players at the end": after.players,
    "ticks a second, per room": gain("ticks") / gain("time") / rooms,
    "ticks less than one tick late, %": 100 * (1 - gain("lateTicks") / gain("ticks")),
    "processor time per room tick, ms": (1000 * gain("cpuSeconds")) / gain("ticks"),
    "share of one core, %": (100 * gain("cpuSeconds")) / gain("time"),
    "to each client, mean, KB/s": rates.reduce((sum, rate) => sum + rate) / rates.length,
    "to each client, most, KB/s": Math.max(...rates),
    "server memory, MB": after.memory / 1e6,
    "room file, KB": statSync(join(data, saves[0])).size / 1000,
  };
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}, load ${load} at the start`);
  console.table(Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, +value.toFixed(2)])));
} finally {
  for (const { timer, players } of camps) {
    clearInterval(timer);
    for (const player of players) player.reconnection.enabled = false;
  }
  await server.stop("SIGTERM");
  rmSync(data, { recursive: true, force: true });
}
