import { COOP_META } from "../../coop/protocol.js";

const NEW = "new";

/** Whether the page came from `emberwatch serve`. */
export const hasRooms = (): boolean => document.querySelector(`meta[name=${COOP_META}]`) !== null;

/** The page's address for a room, or for making one. */
export const linkToRoom = (room = NEW): string => new URL(`?room=${room}`, location.href).href;

/** What the address asks for, unless it is the sandbox. A `room` that is undefined is still to be made. */
export function roomAskedFor(): { room: string | undefined } | undefined {
  const asked = new URLSearchParams(location.search).get("room");
  if (asked === null || !hasRooms()) return undefined;
  // Chats take the full stop or the bracket after a link for a part of it.
  const room = asked.replace(/\W/g, "").toLowerCase();
  return { room: room === NEW || room === "" ? undefined : room };
}
