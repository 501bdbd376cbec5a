/** What a co-op server allows. Times are in seconds and sizes in bytes. */
export const COOP_LIMITS = {
  /** In a camp, with those who have dropped and may return. */
  players: 6,
  /** Open at once in one process, unless the server is told otherwise. */
  openRooms: 60,
  savedRooms: 10_000,
  /** Placed or spawned by a camp's scenario. Players may gather as many again. */
  things: 2_000,
  nameLength: 20,
  messageBytes: 1024,
  messagesPerSecond: 60,
  matchmakingBytes: 1024,
  /** Sent to a client and not yet taken by it. */
  backlogBytes: 8 * 1024 * 1024,
  /** For a client to answer when its socket has been accepted. */
  greetingTime: 15,
  /** How long a dropped player's character is kept for them. */
  returnTime: 60,
  /** Between one start of a round and the next. */
  restartTime: 1,
  savePeriod: 2,
  /** How long a room stays open while none of its players does anything. */
  quietTime: 30 * 60,
  /** How long a room is kept after its last player has gone. */
  idleTime: 24 * 60 * 60,
} as const;
