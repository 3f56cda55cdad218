import { Random } from "../../core/random.ts";
import { ONLY_GIVEN_ORDER } from "../../core/wording.ts";
import { copyOf } from "../../core/solution.ts";
import type { Generation } from "../../search/driver.ts";
import type { Problem } from "../../search/interfaces.ts";
import type { FrontResult } from "../../solve/fronts/result.ts";
import { solveFrontQuietly } from "../../solve/fronts/solve-front.ts";
import type { Result } from "../../solve/result.ts";
import { solveQuietly } from "../../solve/solve.ts";
import { MeasureRecorder } from "./measures.ts";
import type { Run, RunName } from "./run.ts";
import { TrajectoryRecorder } from "./trajectory.ts";
import { isForFront } from "../plan/fronts.ts";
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
  trajectories?: boolean;
  /** Replaces the seed that follows from the plan's. */
  seed?: number;
  /** Whether this is only a short probe of a run, which need not find a solution. */
  isProbe?: boolean;
}

/** The seed that all solvers share in a trial. It depends on nothing else in the plan. */
export function seedOf({ planSeed, name: { problem, trial }, seed }: Trial): number {
  return seed ?? new Random(`${planSeed}/${trial}/${problem}`).between(1, 0x7fffffff);
}

/** Carries out one run on this thread. */
export async function runTrial(problem: Problem, trial: Trial, signal?: AbortSignal): Promise<Run> {
  const seed = seedOf(trial);
  const recorder = new MeasureRecorder(await loadExports(trial.measures), trial.measureEvery);
  const isFront = isForFront(problem, trial.options);
  const trajectory = trial.trajectories && !isFront ? new TrajectoryRecorder(problem) : undefined;
  function observer(generation: Generation): void {
    trajectory?.observe(generation);
    recorder.observe(generation);
  }
  const isObserved = trajectory || Object.keys(trial.measures).length > 0;
  const options = {
    ...await loadExports(trial.options),
    seed,
    workers: 1,
    signal,
    observer: isObserved ? Object.assign(observer, { ignoresClusters: recorder.ignoresClusters }) : undefined,
    // The experiment shows the progress and handles the stop button. This keeps `solve` from doing so too.
    onProgress: (): void => {},
  };
  const result =
    await (isFront ? solveFrontQuietly(problem, options) : solveQuietly(problem, options, { tighten: false }));
  // A search that has found nothing returns the given order. Only `auto` starts from it, and may be credited with it.
  const isIdle = result.warnings?.some((warning) => warning.includes(ONLY_GIVEN_ORDER));
  if (isIdle && (trial.options.algorithm ?? "auto") !== "auto" && !trial.isProbe) {
    const advice = ["seconds", "evaluations"].includes(result.stopped) ? ` Give it more ${result.stopped}.` : "";
    throw new Error(`The search ended before it had scored a solution of its own.${advice}`);
  }
  const found = "front" in result ? storedFront(result) : storedBest(result, trial.options.seconds !== undefined);
  const { evaluations, objective } = found.trace.at(-1)!;
  // The problem's own warnings are in the experiment's outline, once for all runs.
  const warnings = (result.warnings ?? []).filter((warning) => !problem.warnings?.includes(warning));
  return {
    ...trial.name,
    seed,
    ...found,
    evaluations: result.evaluations,
    generations: result.generations,
    interventions: result.interventions,
    replacements: result.replacements,
    seconds: result.seconds,
    stopped: result.stopped,
    measures: recorder.finish(),
    ...trajectory && { trajectory: trajectory.finish({ evaluations, objective, ...copyOf(found) }) },
    ...warnings.length > 0 && { warnings },
  };
}

type Found = Pick<Run, "objective" | "order" | "choices" | "numbers" | "schedule" | "front" | "trace">;

function storedBest(result: Result, isTimed: boolean): Found {
  const { objective, decodable, schedule } = result;
  return { objective, ...copyOf(result), ...!decodable && { schedule }, trace: thinned(result, isTimed) };
}

/** A hypervolume's scale depends on all runs. So the record has the fronts themselves, and their sizes hold its place. */
function storedFront({ front, knee, trace }: FrontResult): Found {
  return {
    objective: front.length,
    ...copyOf(front[knee]),
    front: front.map(({ schedule, ...point }) => point.decodable ? point : { ...point, schedule }),
    trace: trace.map((step) => ({ ...step, objective: step.front.length })),
  };
}

/** Evaluations may come at an uneven pace, so a timed run also keeps the steps that its curve over time needs. */
function thinned(
  { trace, evaluations, seconds }: Pick<Run, "trace" | "evaluations" | "seconds">,
  isTimed: boolean,
): Run["trace"] {
  const kept = new Set(thinTrace(trace, evaluations));
  if (isTimed) {
    const inMicroseconds = trace.map((step) => ({ step, evaluations: 1e6 * step.seconds }));
    for (const { step } of thinTrace(inMicroseconds, 1e6 * seconds)) kept.add(step);
  }
  return trace.filter((step) => kept.has(step));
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
