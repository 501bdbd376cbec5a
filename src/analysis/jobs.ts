import type { Definitions } from "../engine/definitions.js";
import { runYearJob } from "./check/play-year.js";
import { runFireJob } from "./risk/fire-jobs.js";
import { runBatch } from "./trials/trial.js";

/** The work that a pool can hand to a worker. Inputs and outputs must survive a structured clone. */
const JOBS = { trials: runBatch, fires: runFireJob, years: runYearJob };

export type JobName = keyof typeof JOBS;
export type JobInput<J extends JobName> = Parameters<(typeof JOBS)[J]>[0];
export type JobOutput<J extends JobName> = ReturnType<(typeof JOBS)[J]>;

export interface JobRequest<J extends JobName = JobName> {
  job: J;
  input: JobInput<J>;
}

export function doJob<J extends JobName>({ job, input }: JobRequest<J>, definitions: Definitions = {}): JobOutput<J> {
  return (JOBS[job] as (input: JobInput<J>, definitions: Definitions) => JobOutput<J>)(input, definitions);
}
