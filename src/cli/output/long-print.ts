import { joined, jsonPieces } from "../../engine/json-pieces.js";
import { disarmed } from "../terminal.js";

/** Writes text that is safe already, making it no faster than the reader takes it. */
export async function printLong(texts: Iterable<string>, change = (piece: string) => piece): Promise<void> {
  for (const piece of joined(texts)) {
    if (!process.stdout.write(change(piece))) await new Promise((resolve) => process.stdout.once("drain", resolve));
  }
}

/** As `printJson`, for data that may be long. Any iterable is written as a list. */
export async function printLongJson(value: unknown): Promise<void> {
  await printLong(jsonPieces(value), disarmed);
  process.stdout.write("\n");
}
