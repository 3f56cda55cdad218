import { drive, type Outcome, type Setup } from "../search/driver.ts";
import { affordableCopies } from "./affordable-copies.ts";
import type { SolveOptions } from "./options.ts";
import type { Prepared } from "./prepare.ts";
import type { SearchTask } from "./worker.ts";
import { siblingModule, WorkerThread } from "./worker-thread.ts";

/** A worker takes a good part of this to start. */
const SHORTEST_SECONDS = 0.5;
/** How long a worker that is still starting, or deep in one step, is waited for once this thread has its answer. */
const GRACE_MILLISECONDS = 400;

/** Whether a call is for `auto`, has time as its only limit, and holds nothing that exists only on this thread. */
export function canRunInParallel({ problem, setup, workers, record }: Prepared, options: SolveOptions): boolean {
  const { evaluations, generations, seconds = 0 } = setup.limits;
  const onlyTime = evaluations === undefined && generations === undefined && seconds >= SHORTEST_SECONDS;
  const local = Object.entries(portable(options)).some(([name, value]) => name !== "starts" && Object(value) === value);
  return workers > 1 && record.algorithm === "auto" && onlyTime && problem.recipe !== undefined && !local;
}

/** Runs one search here and one on each further worker, each with its own seed, and joins their outcomes. */
export async function runInParallel(
  { problem, workers }: Prepared,
  setup: Setup,
  options: SolveOptions,
): Promise<Outcome> {
  const started = Date.now();
  const deadline = started + 1000 * setup.limits.seconds!;
  const threads = Array.from(
    { length: Math.min(workers - 1, options.workers ?? affordableCopies(problem.recipe!.data)) },
    () => new WorkerThread<SearchTask, Outcome>(siblingModule("worker", import.meta.url)),
  );
  const solved = new AbortController();
  const others: Outcome[] = [];
  let failure: unknown;
  const running = threads.map((thread, index) =>
    thread.run({ recipe: problem.recipe!, options: portable(options), seed: `${setup.seed}/${index + 2}`, deadline })
      .then((outcome) => {
        others.push(outcome);
        if (reachedGoal(outcome)) solved.abort();
      }, (error) => void (failure ??= error))
  );
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const own = await drive(problem, {
      ...setup,
      limits: { ...setup.limits, seconds: Math.max(1, deadline - Date.now()) / 1000 },
      signal: AbortSignal.any([setup.signal!, solved.signal]),
    });
    if (!reachedGoal(own)) {
      if (own.stopped !== "seconds") { for (const thread of threads) thread.abort(); }
      await Promise.race([
        Promise.all(running),
        new Promise((resume) => timer = setTimeout(resume, GRACE_MILLISECONDS)),
      ]);
    }
    if (failure) throw failure;
    return { ...join([own, ...others]), seconds: (Date.now() - started) / 1000 };
  } finally {
    clearTimeout(timer);
    await Promise.all(threads.map((thread) => thread.close()));
  }
}

function portable({ signal: _signal, onProgress: _onProgress, ...options }: SolveOptions): SolveOptions {
  return options;
}

function reachedGoal({ stopped }: Outcome): boolean {
  return stopped === "optimal" || stopped === "target";
}

function join(outcomes: Outcome[]): Outcome {
  const total = (count: "evaluations" | "generations" | "interventions" | "replacements"): number =>
    outcomes.reduce((sum, outcome) => sum + outcome[count], 0);
  const winner = outcomes.reduce((winner, outcome) => outcome.best.cost < winner.best.cost ? outcome : winner);
  return {
    ...winner,
    bound: Math.max(...outcomes.map(({ bound }) => bound)),
    stopped: (outcomes.find(reachedGoal) ?? outcomes[0]).stopped,
    evaluations: total("evaluations"),
    generations: total("generations"),
    interventions: total("interventions"),
    replacements: total("replacements"),
  };
}
