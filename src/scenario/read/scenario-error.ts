import { printable } from "../../engine/printable.js";

/** One thing wrong with a scenario. Lines and columns count from 1, and are known when it was read from text. */
export interface ScenarioFault {
  readonly line?: number;
  readonly column?: number;
  /** The keys and list indexes that lead to it, such as `["entities", 0, "prefab"]`. */
  readonly path: readonly (string | number)[];
  readonly message: string;
}

/** A scenario was refused. The message has one line for each fault, and is safe to print in a terminal. */
export class ScenarioError extends Error {
  override readonly name = "ScenarioError";
  readonly faults: readonly ScenarioFault[];

  constructor(faults: readonly ScenarioFault[], file?: string) {
    super(faults.map((fault) => printable(`${placeOf(fault, file)}: ${fault.message}`)).join("\n"));
    this.faults = faults.map((fault) => ({ ...fault, message: printable(fault.message) }));
  }
}

function placeOf({ line, column, path }: ScenarioFault, file = "scenario"): string {
  if (line !== undefined) return `${file}:${line}:${column}`;
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step.slice(0, 60)}`));
  return path.length === 0 ? file : `${file}: ${steps.join("").replace(/^\./, "")}`;
}
