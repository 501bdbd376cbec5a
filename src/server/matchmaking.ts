import type { IncomingMessage, ServerResponse } from "node:http";
import { COOP_LIMITS } from "../coop/limits.js";
import { Refusal, ROOM_TYPE } from "../coop/protocol.js";
import { readJoinRequest } from "../coop/requests.js";
import type { Origins } from "./origins.js";
import type { Rooms } from "./rooms.js";

const ROUTE = new RegExp(`^/matchmake/(?:create/${ROOM_TYPE}|joinById/([^/]*))$`);

/**
 * Answers the two matchmaking calls of Colyseus's SDK that need either nothing or a room's id. Colyseus's own
 * routes would also hand out a seat in any room, take a body of any size and answer any origin.
 */
export async function matchmake(request: IncomingMessage, path: string, rooms: Rooms, origins: Origins) {
  const route = ROUTE.exec(path);
  if (!route || request.method !== "POST") throw new Refusal(404, "A camp can only be made, or joined by its link.");
  const { origin, host } = request.headers;
  if (!(await origins.allow(origin, host))) {
    throw new Refusal(403, `This server does not know the address ${origin}. Start it with --origin ${origin}.`);
  }
  const join = readJoinRequest(await readJson(request));
  return route[1] === undefined ? rooms.create(join) : rooms.join(route[1].toLowerCase(), join);
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const { matchmakingBytes } = COOP_LIMITS;
  const tooLarge = () => new Refusal(413, `The request is over ${matchmakingBytes} bytes.`);
  if (Number(request.headers["content-length"]) > matchmakingBytes) throw tooLarge();
  let body = Buffer.alloc(0);
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    body = Buffer.concat([body, chunk]);
    if (body.length > matchmakingBytes) throw tooLarge();
  }
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  const headers = {
    "content-type": "application/json",
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  };
  response.writeHead(status, status === 413 ? { ...headers, connection: "close" } : headers).end(JSON.stringify(body));
}
