import { siblingModule, WorkerThread } from "../../solve/worker-thread.ts";
import type { Design } from "../plan/design.ts";
import { containsFunction, optionsOn } from "../plan/solvers.ts";
import type { Outcome, Run, RunName } from "./run.ts";
import { runTrial, type Trial } from "./run-trial.ts";
import type { Task } from "./worker.ts";

/** What to run, and where the outcomes go. */
export interface Execution {
  /** The runs to carry out. */
  runs: readonly RunName[];
  /** The most runs at a time. */
  workers: number;
  /** Ends the execution early. The runs under way are dropped. */
  signal?: AbortSignal;
  /** Takes each outcome as it comes. If it fails, the execution stops with its error. */
  keep(outcome: Outcome): void | Promise<void>;
}

/** Whether workers can carry out a run: nothing in it is a function that exists only on this thread. */
export function isPortable(design: Design, { problem, solver }: RunName): boolean {
  const values = [...Object.values(design.solvers.get(solver)!), ...Object.values(design.measures)];
  return design.problems.get(problem)!.message !== undefined && !values.some(containsFunction);
}

/** Carries out runs: on workers where they can be, and then the rest on this thread, so that none shares a core. */
export async function execute(design: Design, { runs, workers, signal, keep }: Execution): Promise<void> {
  const failed = new AbortController();
  const stop = signal ? AbortSignal.any([signal, failed.signal]) : failed.signal;

  async function drain(queue: Iterator<RunName>, lane: Lane): Promise<void> {
    const close = (): void => void lane.close();
    stop.addEventListener("abort", close);
    let keeping = Promise.resolve();
    for (let next = queue.next(); !next.done && !stop.aborted; next = queue.next()) {
      const name = next.value;
      const outcome = await lane.run(trialOf(design, name)).catch((error) => ({ ...name, error: messageOf(error) }));
      if (stop.aborted) break;
      // The lane goes on to its next run while this one is being written.
      await keeping;
      keeping = Promise.resolve(outcome).then(keep).catch((error) => failed.abort(error));
    }
    stop.removeEventListener("abort", close);
    await Promise.all([keeping, lane.close()]);
  }

  const portable = runs.filter((run) => isPortable(design, run));
  const queue = portable.values();
  await Promise.all(Array.from({ length: Math.min(workers, portable.length) }, () => drain(queue, workerLane(design))));
  await drain(runs.filter((run) => !isPortable(design, run)).values(), localLane(design, stop));
  failed.signal.throwIfAborted();
}

/** Somewhere to carry out one run at a time. */
interface Lane {
  run(trial: Trial): Promise<Run>;
  close(): Promise<void>;
}

/** Left to itself, V8 widens the space for new objects to 64 MB in long work, and a search is no faster for it. */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 12 };

/** A worker keeps its problem from run to run, so that each is sent and rebuilt only once. */
function workerLane(design: Design): Lane {
  const thread = new WorkerThread<Task, Run>(siblingModule("worker", import.meta.url), WORKER_LIMITS);
  let held: string | undefined;
  return {
    async run(trial: Trial): Promise<Run> {
      const { problem } = trial.name;
      const message = held === problem ? undefined : design.problems.get(problem)!.message;
      // After a failure the worker may be a new one, which has nothing.
      held = undefined;
      const run = await thread.run({ trial, message });
      held = problem;
      return run;
    },
    close: () => thread.close(),
  };
}

function localLane(design: Design, signal: AbortSignal): Lane {
  let paused = performance.now();
  return {
    async run(trial: Trial): Promise<Run> {
      // Runs that end before the driver's first pause would otherwise shut out the stop button.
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
