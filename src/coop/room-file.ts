import * as z from "zod";
import { isRecord } from "../engine/records.js";
import { SNAPSHOT_VERSION, type Snapshot } from "../engine/snapshot/format.js";
import { checkScenario, madeByNewer } from "../scenario/read/check-scenario.js";
import { SCENARIO_VERSION, type Scenario } from "../scenario/scenario.js";
import { COOP_LIMITS } from "./limits.js";

const ROOM_FORMAT = "emberwatch-room";
const ROOM_VERSION = 1;

const seatSchema = z.object({
  number: z
    .int()
    .min(0)
    .max(COOP_LIMITS.players - 1),
  name: z.string(),
  /** A digest of the player's key, so that reading a room file does not give their character away. */
  keyHash: z.string().regex(/^[0-9a-f]{32}$/),
});

const fileSchema = z.object({
  format: z.literal(ROOM_FORMAT),
  version: z.literal(ROOM_VERSION),
  seats: z
    .array(seatSchema)
    .refine((seats) => new Set(seats.map(({ number }) => number)).size === seats.length, "a seat is there twice"),
  scenario: z.unknown(),
  world: z.custom<Snapshot>(isRecord),
});

export type SeatRecord = z.infer<typeof seatSchema>;

/** A room holds its own scenario, so that it carries on as it was whatever the server is started with. */
interface RoomRecord {
  readonly seats: readonly SeatRecord[];
  readonly scenario: Scenario;
  readonly world: Snapshot;
}

/** A room file could not be opened: it is damaged, or else `newer` than this release. */
export class RoomFileError extends Error {
  override readonly name = "RoomFileError";

  constructor(
    message: string,
    readonly newer = false,
  ) {
    super(message);
  }
}

export function writeRoomFile(room: RoomRecord): string {
  return JSON.stringify({ format: ROOM_FORMAT, version: ROOM_VERSION, ...room });
}

/** Whatever goes wrong, in reading the text or in what `build` makes of it, is thrown as a RoomFileError. */
export function readRoomFile<T>(text: string, build: (room: RoomRecord) => T): T {
  try {
    const json: unknown = JSON.parse(text.replace(/^\uFEFF/, ""));
    if (isRecord(json)) {
      refuseNewer("room", json, ROOM_VERSION);
      refuseNewer("room's scenario", json.scenario, SCENARIO_VERSION);
      refuseNewer("room's world", json.world, SNAPSHOT_VERSION);
    }
    const { seats, scenario, world } = fileSchema.parse(json);
    return build({ seats, scenario: checkScenario(scenario), world });
  } catch (error) {
    if (error instanceof RoomFileError) throw error;
    const issue = error instanceof z.ZodError ? error.issues[0] : undefined;
    throw new RoomFileError(
      issue ? `${issue.path.join(".") || "The file"}: ${issue.message}` : (error as Error).message,
    );
  }
}

function refuseNewer(what: string, part: unknown, known: number): void {
  if (isRecord(part) && typeof part.version === "number" && part.version > known) {
    throw new RoomFileError(madeByNewer(what, part.version), true);
  }
}
