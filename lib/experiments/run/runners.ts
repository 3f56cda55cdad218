import { printWarnings } from "../../notebook/display/warnings.ts";
import { siblingModule } from "../../core/sibling-module.ts";
import { WorkerThread } from "../../solve/worker-thread.ts";
import type { LoadedPlan } from "../plan/load-plan.ts";
import type { Run } from "./run.ts";
import { runCommand } from "./run-command.ts";
import { runTrial, type Trial } from "./run-trial.ts";
import type { Task } from "./worker.ts";

/** A thread that carries out one run at a time. */
export interface Runner {
  run(trial: Trial): Promise<Run>;
  /** Drops the run under way. The runner can still be given another. */
  close(): Promise<void>;
}

/** By default V8 grows the space for new objects to 64 MB during long work, which does not make a search faster. */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 12 };

/** A worker keeps its problem from run to run, so that each is sent and rebuilt only once. */
export function workerRunner(plan: LoadedPlan): Runner {
  const thread = new WorkerThread<Task, Run>(siblingModule("worker", import.meta.url), WORKER_LIMITS);
  let loadedProblem: string | undefined;
  let closings = 0;

  async function run(trial: Trial): Promise<Run> {
    const { problem } = trial.name;
    const [reused, earlierClosings] = [thread.alive, closings];
    const message = reused && loadedProblem === problem ? undefined : plan.problems.get(problem)!.message;
    loadedProblem = undefined;
    try {
      const done = await thread.run({ trial, message });
      loadedProblem = problem;
      return done;
    } catch (error) {
      if (!reused || thread.alive || closings > earlierClosings) throw error;
      // The worker may have died of what an earlier run left behind, so a run is blamed only on a new worker.
      const done = await run(trial);
      printWarnings([`An earlier run left an error behind on its worker: ${(error as Error).message}`]);
      return done;
    }
  }
  return { run, close: () => (closings++, thread.close()) };
}

/** The runner, extended to outside programs. They are started from this thread, and take the runner's core meanwhile. */
export function withCommands(runner: Runner, plan: LoadedPlan): Runner {
  let current = new AbortController();
  return {
    run: (trial) =>
      trial.options.command
        ? runCommand(plan.problems.get(trial.name.problem)!, trial, (current = new AbortController()).signal)
        : runner.run(trial),
    close: () => (current.abort(), runner.close()),
  };
}

/** Runs on this thread, for runs that need a function which exists only here. */
export function localRunner(plan: LoadedPlan): Runner {
  let paused = performance.now();
  let current = new AbortController();
  return {
    async run(trial: Trial): Promise<Run> {
      const { signal } = current = new AbortController();
      // Very short runs end before the driver pauses, so pause here to let the stop button be noticed.
      if (performance.now() - paused > 30) {
        await new Promise((resume) => setTimeout(resume));
        paused = performance.now();
      }
      return await new Promise((resolve, reject) => {
        // An algorithm that waits for ever would never notice the signal itself.
        signal.addEventListener("abort", () => reject(signal.reason));
        runTrial(plan.problems.get(trial.name.problem)!.problem, trial, signal).then(resolve, reject);
      });
    },
    close: () => Promise.resolve(current.abort()),
  };
}
