import { Random } from "../../core/random.ts";
import type { Problem } from "../../search/interfaces.ts";
import { solve } from "../../solve/solve.ts";
import { MeasureRecorder } from "./measures.ts";
import type { Run, RunName } from "./run.ts";
import { thinTrace } from "./thin-trace.ts";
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
export async function runTrial(
  problem: Problem,
  trial: Trial,
  { signal }: { signal?: AbortSignal } = {},
): Promise<Run> {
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
