import { Random } from "../../core/random.ts";
import type { Problem } from "../../search/interfaces.ts";
import { solveQuietly } from "../../solve/solve.ts";
import { MeasureRecorder } from "./measures.ts";
import type { Run, RunName } from "./run.ts";
import { loadExports } from "../plan/user-module.ts";

/** All that a run needs besides its problem. Options and measures may name modules. */
export interface Trial {
  name: RunName;
  /**
   * The run's own seed is derived from this on the worker, because seeding leaves garbage that only a full collection
   * frees, which would grow the main thread's heap.
   */
  planSeed: number;
  options: Record<string, unknown>;
  measures: Record<string, unknown>;
  measureEvery: number;
}

/** The seed that all solvers share in a trial. It depends on nothing else in the plan. */
function trialSeed(planSeed: number, { problem, trial }: RunName): number {
  return new Random(`${planSeed}/${trial}/${problem}`).between(1, 0x7fffffff);
}

/** Carries out one run on this thread. */
export async function runTrial(problem: Problem, trial: Trial, signal?: AbortSignal): Promise<Run> {
  const seed = trialSeed(trial.planSeed, trial.name);
  const recorder = new MeasureRecorder(await loadExports(trial.measures), trial.measureEvery);
  const result = await solveQuietly(problem, {
    ...await loadExports(trial.options),
    seed,
    workers: 1,
    signal,
    observer: recorder.observer,
    // The experiment shows the progress and handles the stop button. This keeps `solve` from doing so too.
    onProgress: (): void => {},
  });
  return {
    ...trial.name,
    seed,
    objective: result.objective,
    order: result.order,
    ...result.decodable ? {} : { schedule: result.schedule },
    evaluations: result.evaluations,
    generations: result.generations,
    interventions: result.interventions,
    replacements: result.replacements,
    seconds: result.seconds,
    stopped: result.stopped,
    trace: thinTrace(result.trace, result.evaluations),
    measures: recorder.finish(),
    ...result.warnings && { warnings: result.warnings },
  };
}

/** The gap between kept steps is the smaller of these shares: of the whole run, and of the evaluations so far. */
const RUN_SHARE = 0.01;
const ELAPSED_SHARE = 0.2;

/**
 * Cuts a convergence trace down to at most about 200 steps, including the first and the last. Early steps stay dense,
 * for logarithmic axes, and the thinned curve never lags the true one by more than 1% of the run.
 */
export function thinTrace<Step extends { evaluations: number }>(trace: readonly Step[], evaluations: number): Step[] {
  if (trace.length <= 1 / RUN_SHARE) return [...trace];
  let edge = 0;
  return trace.filter((step, index) => {
    while (edge < step.evaluations) edge += Math.max(1, Math.min(edge * ELAPSED_SHARE, evaluations * RUN_SHARE));
    return index === 0 || index === trace.length - 1 || trace[index + 1].evaluations > edge;
  });
}
