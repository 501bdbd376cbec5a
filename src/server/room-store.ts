import { Refusal } from "../coop/protocol.js";

/** Where rooms are kept. A process claims a room, saves it as often as it likes, and releases it. */
export interface RoomStore {
  /** Whether it works just now. */
  readonly ready: boolean;
  /** How many rooms it holds. */
  count(): Promise<number>;
  /** A room's text, unless there is no such room or another process has it open, or may have. */
  claim(id: string): Promise<{ text: string } | "missing" | "taken">;
  /** Replaces the room's text, whole or not at all. Returns false if another process has taken the room over. */
  save(id: string, text: string): Promise<boolean>;
  release(id: string): Promise<void>;
  /** Moves a damaged room to where nothing overwrites or expires it, and says where that is. */
  setAside(id: string): Promise<string>;
  close(): void;
}

/** The store does not work just now. It has told the log why. */
export class StoreOutage extends Refusal {
  constructor() {
    super(503, "The server cannot save camps just now. Try again in a moment.");
  }
}

/** Tells whoever runs the server. */
export type Log = (message: string) => void;
