import { readFileSync } from "node:fs";
import fc from "fast-check";
import { Camp } from "../../../src/coop/camp.js";
import { RoomFileError } from "../../../src/coop/room-file.js";
import { damagedData, damagedText } from "../damage.js";

const text = readFileSync(new URL("../../fixtures/v1/room.json", import.meta.url), "utf8");
const asText = (data) => JSON.stringify(data, (_, value) => (typeof value === "bigint" ? Number(value) : value)) ?? "";

export const input = fc.oneof(
  damagedText(fc.constant(text), [...'{}[],:"0-9', "null", "1e999"]),
  damagedData(fc.constant(JSON.parse(text))).map(asText),
);

/** A room either is refused as a room file, or opens into one that takes a player and can be saved and opened again. */
export function check(damaged) {
  let camp;
  try {
    camp = Camp.open(damaged);
  } catch (error) {
    if (error instanceof RoomFileError) return;
    throw error;
  }
  camp.join({ send() {} }, { key: "a".repeat(32), name: "" });
  Camp.open(camp.save());
}
