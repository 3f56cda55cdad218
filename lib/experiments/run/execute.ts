import { isPortable, type LoadedPlan, optionsOf } from "../plan/load-plan.ts";
import { thisMaker } from "./maker.ts";
import { isFailure, type Outcome, type Run, type RunName } from "./run.ts";
import type { Trial } from "./run-trial.ts";
import { localRunner, type Runner, withCommands, workerRunner } from "./runners.ts";
import { dismissGuardian } from "./subprocess.ts";
import { Watchdog } from "./watchdog.ts";

/** What to run, and where the outcomes go. */
export interface Execution {
  runs: readonly RunName[];
  workers: number;
  /** Ends the execution early. The runs under way are dropped. */
  signal?: AbortSignal;
  /** Takes each outcome as it comes. If it fails, the execution stops with its error. */
  keep(outcome: Outcome, name: RunName): void | Promise<void>;
  /** Changes each run before it starts. */
  adjust?(trial: Trial): Trial;
  /** Called between a run and its keeping. `again` makes a variant of the run, on the same thread. */
  after?(run: Run, again: (adjust: (trial: Trial) => Trial) => Promise<Outcome>): Promise<void>;
}

/** Runs what it can on workers. The rest run on this thread afterwards, so that no two runs share a core. */
export async function execute(
  plan: LoadedPlan,
  { runs, workers, signal, keep, after, adjust = (trial) => trial }: Execution,
): Promise<void> {
  const failed = new AbortController();
  const stop = signal ? AbortSignal.any([signal, failed.signal]) : failed.signal;
  const watchdog = new Watchdog();
  const madeBy = thisMaker();

  async function drain(queue: Iterator<RunName>, runner: Runner): Promise<void> {
    const close = (): void => void runner.close();
    stop.addEventListener("abort", close);
    let saving = Promise.resolve();
    for (let next = queue.next(); !next.done && !stop.aborted; next = queue.next()) {
      const name = next.value;
      const make = (adjust: (trial: Trial) => Trial): Promise<Outcome> =>
        watchdog.watch(runner, adjust(trialOf(plan, name)))
          .then((run) => ({ ...run, madeBy }), (error) => ({ ...name, error: messageOf(error) }));
      const outcome = await make(adjust);
      if (!stop.aborted && !isFailure(outcome)) await after?.(outcome, make);
      if (stop.aborted) break;
      // The runner goes on to its next run while this one is being written.
      await saving;
      saving = Promise.resolve(outcome).then((outcome) => keep(outcome, name)).catch((error) => failed.abort(error));
    }
    stop.removeEventListener("abort", close);
    await Promise.all([saving, runner.close()]);
  }

  const portable = runs.filter((run) => isPortable(plan, run));
  const queue = portable.values();
  await Promise.all(
    Array.from(
      { length: Math.min(workers, portable.length) },
      () => drain(queue, withCommands(workerRunner(plan), plan)),
    ),
  );
  await dismissGuardian();
  await drain(runs.filter((run) => !isPortable(plan, run)).values(), localRunner(plan));
  failed.signal.throwIfAborted();
}

function trialOf(plan: LoadedPlan, name: RunName): Trial {
  const { outline: { seed, trajectories }, measures, measureEvery } = plan;
  return { name, planSeed: seed, options: optionsOf(plan, name), measures, measureEvery, trajectories };
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
