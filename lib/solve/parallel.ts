import { drive, type Outcome, type Setup } from "../search/driver.ts";
import type { SolveOptions } from "./options.ts";
import type { Prepared } from "./prepare.ts";
import { siblingModule } from "../core/sibling-module.ts";
import { WorkerThread } from "./worker-thread.ts";
import type { SearchTask } from "./worker.ts";

/** A shorter search would be over soon after its workers have started. */
const MIN_SECONDS = 0.5;
/**
 * Independent searches gain only if each has the time to get somewhere, and they slow each other down. So by default there is
 * only one unless the budget has this many seconds for each object, and for each byte that a worker must be sent.
 */
const SECONDS_NEEDED = { perObject: 1e-3, perByte: 1e-7 };
/** How long this thread waits, once it has its answer, for a worker that is still starting or is in a long step. */
const GRACE_MILLISECONDS = 400;

/** Whether a call may use several threads, has time as its only limit, and holds nothing that exists only on this thread. */
export function canRunInParallel({ problem, setup, workers }: Prepared, options: SolveOptions): boolean {
  const { evaluations, generations, seconds = 0 } = setup.limits;
  const onlyTime = evaluations === undefined && generations === undefined && seconds >= MIN_SECONDS;
  const local = Object.values(portable(options)).flat().some((value) => Object(value) === value);
  if (workers === 1 || !onlyTime || !problem.recipe || local) return false;
  return options.workers !== undefined ||
    seconds >= Math.max(SECONDS_NEEDED.perObject * problem.size, SECONDS_NEEDED.perByte * bytesOf(problem.recipe.data));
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
    thread.run({
      recipe: problem.recipe!,
      options: portable(options),
      starts: setup.starts,
      isFront: setup.keeper !== undefined,
      seed: `${setup.seed}/${index + 2}`,
      deadline,
    })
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

/** The recipe has the objective and the rule already, and the starts are sent as they were checked. */
function portable(
  { objective: _objective, rule: _rule, starts: _starts, signal: _signal, onProgress: _onProgress, ...options }:
    SolveOptions,
): SolveOptions {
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
    ...winner.front && {
      front: {
        ...winner.front,
        points: outcomes.flatMap(({ front }) => front!.points),
        isThinned: outcomes.some(({ front }) => front!.isThinned),
      },
    },
    bound: Math.max(...outcomes.map(({ bound }) => bound)),
    stopped: (outcomes.find(reachedGoal) ?? outcomes[0]).stopped,
    searched: outcomes.some(({ searched }) => searched),
    evaluations: total("evaluations"),
    generations: total("generations"),
    interventions: total("interventions"),
    replacements: total("replacements"),
  };
}

/** What the workers' copies of a problem may take together, unless the user names a number of workers. */
const MAX_BYTES = 250e6;
/** Rough figures for a worker, with the tables that it builds from its copy. */
const BYTES_PER_OBJECT = 500;
const BYTES_PER_NUMBER = 24;

/** How many workers can have a copy of plain data. A copy of a huge problem for every core would fill the memory. */
export function affordableCopies(data: unknown): number {
  return Math.floor(MAX_BYTES / bytesOf(data));
}

/** Roughly what a worker needs for a copy of plain data. The count stops once it is past the limit. */
function bytesOf(data: unknown): number {
  const lists = new Set<object>();
  const waiting: unknown[] = [data];
  let bytes = 1;
  while (waiting.length > 0 && bytes <= MAX_BYTES) {
    const value = waiting.pop();
    if (typeof value !== "object" || value === null || lists.has(value)) continue;
    const list = value as ArrayLike<unknown>;
    if (typeof list[0] === "number" && list.length > 0) {
      lists.add(value);
      bytes += BYTES_PER_NUMBER * list.length;
    } else {
      bytes += BYTES_PER_OBJECT;
      for (const part of Object.values(value)) if (typeof part === "object") waiting.push(part);
    }
  }
  return bytes;
}
