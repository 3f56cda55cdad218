import type { Problem } from "../../search/interfaces.ts";
import { serve } from "../../solve/worker-thread.ts";
import { type ProblemMessage, unpack } from "./problem-message.ts";
import type { Run } from "./run.ts";
import { runTrial, type Trial } from "./run-trial.ts";

/** A message to a worker. Without a parcel, the trial is on the problem that the worker already has. */
export interface Task {
  /** The run to carry out. */
  trial: Trial;
  /** The problem of this run and the following ones. */
  parcel?: ProblemMessage;
}

let problem: Problem;

serve(async ({ trial, parcel }: Task): Promise<Run> => {
  if (parcel) problem = await unpack(parcel);
  return await runTrial(problem, trial);
});
