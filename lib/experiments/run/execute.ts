import { siblingModule, WorkerThread } from "../../solve/worker-thread.ts";
import type { Design } from "../plan/design.ts";
import { containsFunction, optionsOn } from "../plan/solvers.ts";
import type { Outcome, Run, RunName } from "./run.ts";
import { runTrial, type Trial } from "./run-trial.ts";
import type { Task } from "./worker.ts";

/** What to run, and where the outcomes go. */
export interface Execution {
  runs: readonly RunName[];
  workers: number;
  /** Ends the execution early. The runs under way are dropped. */
  signal?: AbortSignal;
  /** Takes each outcome as it comes. If it fails, the execution stops with its error. */
  keep(outcome: Outcome): void | Promise<void>;
}

/** Whether a run can go to a worker. It cannot if it needs a function that exists only on this thread. */
export function isPortable(design: Design, { problem, solver }: RunName): boolean {
  const values = [...Object.values(design.solvers.get(solver)!), ...Object.values(design.measures)];
  return design.problems.get(problem)!.message !== undefined && !values.some(containsFunction);
}

/** Runs what it can on workers. The rest run on this thread afterwards, so that no two runs share a core. */
export async function execute(design: Design, { runs, workers, signal, keep }: Execution): Promise<void> {
  const failed = new AbortController();
  const stop = signal ? AbortSignal.any([signal, failed.signal]) : failed.signal;

  async function drain(queue: Iterator<RunName>, runner: Runner): Promise<void> {
    const close = (): void => void runner.close();
    stop.addEventListener("abort", close);
    let saving = Promise.resolve();
    for (let next = queue.next(); !next.done && !stop.aborted; next = queue.next()) {
      const name = next.value;
      const outcome = await runner.run(trialOf(design, name)).catch((error) => ({ ...name, error: messageOf(error) }));
      if (stop.aborted) break;
      // The runner goes on to its next run while this one is being written.
      await saving;
      saving = Promise.resolve(outcome).then(keep).catch((error) => failed.abort(error));
    }
    stop.removeEventListener("abort", close);
    await Promise.all([saving, runner.close()]);
  }

  const portable = runs.filter((run) => isPortable(design, run));
  const queue = portable.values();
  await Promise.all(
    Array.from({ length: Math.min(workers, portable.length) }, () => drain(queue, workerRunner(design))),
  );
  await drain(runs.filter((run) => !isPortable(design, run)).values(), localRunner(design, stop));
  failed.signal.throwIfAborted();
}

/** A thread that carries out one run at a time. */
interface Runner {
  run(trial: Trial): Promise<Run>;
  close(): Promise<void>;
}

/** By default V8 grows the space for new objects to 64 MB during long work, which does not make a search faster. */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 12 };

/** A worker keeps its problem from run to run, so that each is sent and rebuilt only once. */
function workerRunner(design: Design): Runner {
  const thread = new WorkerThread<Task, Run>(siblingModule("worker", import.meta.url), WORKER_LIMITS);
  let loadedProblem: string | undefined;
  return {
    async run(trial: Trial): Promise<Run> {
      const { problem } = trial.name;
      const message = loadedProblem === problem ? undefined : design.problems.get(problem)!.message;
      // After a failure the worker may be a new one, which has no problem loaded.
      loadedProblem = undefined;
      const run = await thread.run({ trial, message });
      loadedProblem = problem;
      return run;
    },
    close: () => thread.close(),
  };
}

function localRunner(design: Design, signal: AbortSignal): Runner {
  let paused = performance.now();
  return {
    async run(trial: Trial): Promise<Run> {
      // Very short runs end before the driver pauses, so pause here to let the stop button be noticed.
      if (performance.now() - paused > 30) {
        await new Promise((resume) => setTimeout(resume));
        paused = performance.now();
      }
      return await runTrial(design.problems.get(trial.name.problem)!.problem, trial, signal);
    },
    close: () => Promise.resolve(),
  };
}

function trialOf({ outline, solvers, measures, measureEvery }: Design, name: RunName): Trial {
  const options = optionsOn(name.problem, solvers.get(name.solver)!);
  return { name, planSeed: outline.seed, options, measures, measureEvery };
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
