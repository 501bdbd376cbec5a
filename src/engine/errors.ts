/** A call that changes the world was made on a replica. */
export class MasterOnlyError extends Error {
  override readonly name = "MasterOnlyError";

  constructor(call: string) {
    super(`${call} is master-only, and this world is a replica. Make the call on the master; the replica will follow.`);
  }
}

/** A call was made on, or was given, an entity or a component that has been removed. */
export class RemovedError extends Error {
  override readonly name = "RemovedError";

  constructor(call: string, what: string) {
    super(`${call}: ${what} has been removed.`);
  }
}

/** A world could not be saved, or a snapshot could not be opened. */
export class SnapshotError extends Error {
  override readonly name = "SnapshotError";
}

/** A run went past one of the limits on scenarios, and was stopped. */
export class LimitError extends RangeError {
  override readonly name = "LimitError";
}

/** Does some work, and puts what it throws in `errors`. */
export function attempt(errors: unknown[], work: () => void): void {
  try {
    work();
  } catch (error) {
    errors.push(error);
  }
}

/** Throws what has been gathered, if anything, and empties the list. */
export function throwGathered(errors: unknown[], tick: number): void {
  if (errors.length === 0) return;
  const thrown = errors.splice(0);
  // Whatever else went wrong in a run that is being stopped is beside the point.
  const limit = thrown.find((error) => error instanceof LimitError);
  if (limit) throw limit;
  throw thrown.length === 1 ? thrown[0] : new AggregateError(thrown, `${thrown.length} errors on tick ${tick}`);
}
