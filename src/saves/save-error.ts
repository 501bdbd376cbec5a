/** Why a file could not be read as a world, or gave no base to work on. */
export type SaveFault =
  "unreadable" | "blank" | "damaged" | "cut-short" | "single-player" | "not-a-save" | "over-limit" | "no-base";

/** The message is a sentence for the player. It never quotes the file, which holds personal data. */
export class SaveError extends Error {
  override readonly name = "SaveError";

  constructor(
    readonly fault: SaveFault,
    message: string,
  ) {
    super(message);
  }
}

export const cutShort = (): SaveError => new SaveError("cut-short", "The save is cut short: it ends partway through.");

export const damaged = (how: string): SaveError => new SaveError("damaged", `The save is damaged: ${how}.`);

export const notASave = (why: string): SaveError => new SaveError("not-a-save", `This is not a world save: ${why}.`);
