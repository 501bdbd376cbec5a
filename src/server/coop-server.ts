import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { matchMaker, Server } from "@colyseus/core";
import { WebSocketTransport } from "@colyseus/ws-transport";
import { COOP_LIMITS } from "../coop/limits.js";
import { COOP_META, Refusal, ROOM_TYPE } from "../coop/protocol.js";
import type { Scenario } from "../scenario/scenario.js";
import { folderBackend, redisBackend } from "./backend.js";
import { CampRoom } from "./camp-room.js";
import { matchmake, sendJson } from "./matchmaking.js";
import { Origins } from "./origins.js";
import { type Log, StoreOutage } from "./room-store.js";
import { Rooms } from "./rooms.js";
import { staticFiles } from "./static-files.js";

export interface CoopServerOptions {
  /** What new rooms play. */
  readonly scenario: Scenario;
  readonly host: string;
  /** 0 takes any free port. */
  readonly port: number;
  /** The folder for saved rooms, unless there is a `redis`. */
  readonly data: string;
  readonly redis?: string | undefined;
  /** Where clients reach this very process, as `host:port/path`. Only a cluster needs it. */
  readonly publicAddress?: string | undefined;
  /** Origins to allow besides the server's own. */
  readonly origins?: readonly string[] | undefined;
  readonly maxRooms?: number | undefined;
  readonly log: Log;
}

export interface CoopServer {
  readonly url: string;
  /** Saves every room, however long the store takes to work again, and then stops. */
  close(): Promise<void>;
}

/** A seat reservation's process and room. */
const SOCKET_PATH = /^\/[\w-]+\/[0-9a-f]{32}\?/;
const REQUEST_TIMEOUT = 15_000;
/** Colyseus prints a stack for every bad message. `DEBUG=colyseus:errors` still shows them. */
const SILENT = Object.fromEntries(["debug", "error", "info", "trace", "warn"].map((level) => [level, () => {}]));

/** Serves the page and the rooms. Colyseus's matchmaker is global, so a process runs one server at a time. */
export async function startCoopServer(options: CoopServerOptions): Promise<CoopServer> {
  const { scenario, host, log, maxRooms = COOP_LIMITS.openRooms } = options;
  const { store, presence, driver } = await (options.redis
    ? redisBackend(options.redis, log)
    : folderBackend(options.data, log));
  const rooms = new Rooms({ scenario, store, maxRooms, log });
  const origins = new Origins(options.origins ?? [], host);
  const page = staticFiles({ meta: { [COOP_META]: "on" } });

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path = "/"] = (request.url ?? "/").split("?");
    const ready = store.ready && matchMaker.state === matchMaker.MatchMakerState.READY;
    if (path === "/healthz") return sendJson(response, ready ? 200 : 503, { ready, ...vitalSigns(rooms) });
    if (!path.startsWith("/matchmake/")) return page(request, response);
    if (!store.ready) throw new StoreOutage();
    if (!ready) throw new Refusal(503, "The server is not ready. Try again in a moment.");
    const seat = await matchmake(request, path, rooms, origins).catch((error) => {
      // A page gives up for good on some refusals, and one that an outage may have caused must not be among them.
      throw store.ready ? error : new StoreOutage();
    });
    sendJson(response, 200, seat);
  }

  const http = createServer({ requestTimeout: REQUEST_TIMEOUT }, (request, response) => {
    answer(request, response).catch((error) => {
      if (error instanceof Refusal) return sendJson(response, error.status, { error: error.message });
      if (error.code !== "ECONNRESET") log(`A request failed: ${error.stack}`);
      sendJson(response, 500, { error: "The server met an error." });
    });
  });
  try {
    await once(http.listen(options.port, host), "listening");
  } catch (error) {
    store.close();
    await Promise.all([presence.shutdown(), driver.shutdown()]);
    throw error;
  }
  const address = `${host.includes(":") ? `[${host}]` : host}:${(http.address() as AddressInfo).port}`;
  const publicAddress = options.publicAddress ?? (options.redis ? address : undefined);

  const transport = new WebSocketTransport({
    noServer: true,
    maxPayload: COOP_LIMITS.messageBytes,
    beforeUpgrade: async ({ headers }) =>
      (await origins.allow(headers.get("origin") ?? undefined, headers.get("host") ?? undefined))
        ? undefined
        : new Response(null, { status: 403 }),
  });
  const forRoom = (request: IncomingMessage) => SOCKET_PATH.test(request.url ?? "");
  transport.attachToServer(http, { filter: forRoom });
  http.on("upgrade", (request, socket) => forRoom(request) || socket.destroy());

  const colyseus = new Server({
    transport,
    presence,
    driver,
    publicAddress,
    logger: SILENT,
    greet: false,
    gracefullyShutdown: false,
  });
  colyseus.define(ROOM_TYPE, CampRoom);
  await matchMaker.accept();
  if (publicAddress) await origins.announce(publicAddress);

  return {
    url: `http://${address}`,
    async close() {
      http.close();
      origins.close();
      await colyseus.gracefullyShutdown(false);
      http.closeAllConnections();
      store.close();
    },
  };
}

function vitalSigns({ tally }: Rooms) {
  const { user, system } = process.cpuUsage();
  const { roomCount, ccu } = matchMaker.stats.local;
  return {
    rooms: roomCount,
    players: ccu,
    ...tally,
    cpuSeconds: (user + system) / 1e6,
    memory: process.memoryUsage.rss(),
  };
}
