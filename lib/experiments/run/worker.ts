import { setImmediate } from "node:timers/promises";
import { asProblem } from "../../shops/as-problem.ts";
import type { Problem } from "../../search/interfaces.ts";
import { rebuildProblem, serve } from "../../solve/worker-thread.ts";
import type { ProblemMessage } from "../plan/load-problem.ts";
import { loadExport } from "../plan/user-module.ts";
import type { Run } from "./run.ts";
import { runTrial, type Trial } from "./run-trial.ts";

/** One run for a worker. Without a `message`, the worker uses the problem of its previous run. */
export interface Task {
  trial: Trial;
  message?: ProblemMessage;
}

let problem: Problem;

serve(async ({ trial, message }: Task): Promise<Run> => {
  if (message) {
    problem = "recipe" in message
      ? await rebuildProblem(message.recipe)
      : await asProblem(await loadExport(message) as Problem);
  }
  const run = await runTrial(problem, trial);
  // A rejection that the run left unhandled surfaces in this pause, and so counts against this run.
  await setImmediate();
  return run;
});
