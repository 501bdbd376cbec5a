import { LIMITS } from "../limits.js";
import { ScenarioError, type ScenarioFault } from "./scenario-error.js";

export type Path = ScenarioFault["path"];

/** Where in the text a fault is: at an offset, or at the key or the value that its path leads to. */
export type Spot = number | "key" | "value";

export type Locate = (path: Path, spot: Spot) => { line: number; column: number } | undefined;

/** Gathers what is wrong with one scenario, so that all of it is told at once. */
export class Faults {
  readonly #found: ScenarioFault[] = [];
  readonly #file: string | undefined;
  readonly #locate: Locate | undefined;

  constructor(file?: string, locate?: Locate) {
    this.#file = file;
    this.#locate = locate;
  }

  /** Returns nothing, to stand in for the faulty value. Throws once there are too many to list. */
  add(path: Path, message: string, spot: Spot = "value"): undefined {
    if (this.#found.length === LIMITS.faults) {
      throw this.#error({ path: [], message: `There are more faults than these ${LIMITS.faults}.` });
    }
    this.#found.push({ ...this.#locate?.(path, spot), path, message });
  }

  /** Adds a fault after which nothing more can be checked. */
  stop(path: Path, message: string, spot?: Spot): never {
    this.add(path, message, spot);
    throw this.#error();
  }

  hasWithin(path: Path): boolean {
    return this.#found.some((fault) => path.every((step, depth) => fault.path[depth] === step));
  }

  throwIfAny(): void {
    if (this.#found.length > 0) throw this.#error();
  }

  #error(...closing: ScenarioFault[]): ScenarioError {
    const inOrder = this.#found.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
    return new ScenarioError([...inOrder, ...closing], this.#file);
  }
}

/** A value from the input, short enough for a message. */
export function show(value: unknown): string {
  if (typeof value === "string") return `"${value.length > 60 ? `${value.slice(0, 60)}…` : value}"`;
  if (value === null || value === undefined) return "empty";
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object") return "a mapping";
  return typeof value === "function" ? "a function" : String(value);
}

/** What a message calls the value at `path`. */
export function label(path: Path): string {
  const key = path.findLast((step) => typeof step === "string");
  if (key === undefined) return "A scenario";
  return typeof path.at(-1) === "number" ? `An entry of "${key}"` : `"${key}"`;
}

/** A large whole number with its thousands marked. */
export function grouped(count: number | bigint): string {
  return count.toLocaleString("en-US", { maximumFractionDigits: 20 });
}
