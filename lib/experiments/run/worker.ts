import type { Problem } from "../../search/interfaces.ts";
import { rebuildProblem, serve } from "../../solve/worker-thread.ts";
import type { ProblemMessage } from "../plan/load-problem.ts";
import { loadExport } from "../plan/user-module.ts";
import type { Run } from "./run.ts";
import { runTrial, type Trial } from "./run-trial.ts";

/** A message to a worker. Without a message, the trial is on the problem that the worker already has. */
export interface Task {
  /** The run to carry out. */
  trial: Trial;
  /** The problem of this run and the following ones. */
  message?: ProblemMessage;
}

let problem: Problem;

serve(async ({ trial, message }: Task): Promise<Run> => {
  if (message) {
    problem = "recipe" in message ? await rebuildProblem(message.recipe) : await loadExport(message) as Problem;
  }
  return await runTrial(problem, trial);
});
