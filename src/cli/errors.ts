const EXIT_FAILED = 1;
export const EXIT_WRONG_INPUT = 2;
export const EXIT_INTERRUPTED = 130;

/** The input or the call was wrong. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** Known by name, so that a command need not load every reader to tell. */
const WRONG_INPUT = new Set(["UsageError", "ScenarioError", "SnapshotError", "SaveError", "LimitError"]);

export function exitCodeOf(error: unknown): number {
  const name = error instanceof Error ? error.name : "";
  if (name === "AbortError") return EXIT_INTERRUPTED;
  return WRONG_INPUT.has(name) ? EXIT_WRONG_INPUT : EXIT_FAILED;
}
