import type { Definitions } from "../engine/definitions.js";
import { doJob, type JobInput, type JobName, type JobOutput } from "./jobs.js";

/** Somewhere to run trials: this thread, Node's worker threads or a browser's workers. */
export interface Pool {
  /** How many jobs it runs at once. */
  readonly size: number;
  run<J extends JobName>(job: J, input: JobInput<J>): Promise<JobOutput<J>>;
  /** Stops the workers, and any job that they are in the middle of. */
  close(): Promise<void>;
}

/** Runs jobs on this thread, and lets other work in between them. */
export function inlinePool(definitions: Definitions = {}): Pool {
  return {
    size: 1,
    async run(job, input) {
      await new Promise((resolve) => setTimeout(resolve));
      return doJob({ job, input }, definitions);
    },
    close: async () => {},
  };
}
