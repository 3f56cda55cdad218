import { Random } from "../../core/random.ts";
import type { Problem } from "../../search/interfaces.ts";
import { solve } from "../../solve/solve.ts";
import { MeasureRecorder } from "./measures.ts";
import type { Run, RunName } from "./run.ts";
import { loadExports } from "../plan/user-module.ts";

/** All that a run needs besides its problem. Options and measures may name modules. */
export interface Trial {
  /** Which run it is. */
  name: RunName;
  /**
   * The plan's seed. The run's own is drawn where it runs: seeding leaves garbage that only a full collection frees, and
   * the main thread's heap would grow to make room for it.
   */
  planSeed: number;
  /** The solver's options. */
  options: Record<string, unknown>;
  /** The measures, by name. */
  measures: Record<string, unknown>;
  /** The generations from one sample to the next. */
  measureEvery: number;
}

/** The seed that all solvers share in a trial. Nothing else in the plan bears on it. */
function trialSeed(planSeed: number, { problem, trial }: RunName): number {
  return new Random(`${planSeed}/${trial}/${problem}`).between(1, 0x7fffffff);
}

/** Carries out one run on this thread. */
export async function runTrial(problem: Problem, trial: Trial, signal?: AbortSignal): Promise<Run> {
  const seed = trialSeed(trial.planSeed, trial.name);
  const recorder = new MeasureRecorder(await loadExports(trial.measures), trial.measureEvery);
  const result = await solve(problem, {
    ...await loadExports(trial.options),
    seed,
    workers: 1,
    signal,
    observer: recorder.observer,
    // The experiment shows the progress and attends to the stop button; this keeps `solve` from doing so too.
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
  };
}

/** Steps are kept once in this share of the run, and once in this share of the evaluations before them. */
const RUN_SHARE = 0.01;
const ELAPSED_SHARE = 0.2;

/**
 * A convergence trace cut down to about 200 steps at most, with the first and the last. What it keeps is dense early on,
 * for logarithmic axes, and the curve that it draws is never more than 1% of the run behind the true one.
 */
export function thinTrace<Step extends { evaluations: number }>(trace: readonly Step[], evaluations: number): Step[] {
  if (trace.length <= 1 / RUN_SHARE) return [...trace];
  let edge = 0;
  return trace.filter((step, index) => {
    while (edge < step.evaluations) edge += Math.max(1, Math.min(edge * ELAPSED_SHARE, evaluations * RUN_SHARE));
    return index === 0 || index === trace.length - 1 || trace[index + 1].evaluations > edge;
  });
}
