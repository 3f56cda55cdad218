import type { Order } from "../../core/order.ts";
import type { Schedule } from "../../core/schedule.ts";
import type { Solution } from "../../core/solution.ts";
import type { StopReason } from "../../search/budget.ts";
import type { FrontPoint } from "../../solve/fronts/result.ts";
import type { Improvement } from "../../solve/result.ts";

/** Which run of a plan this is. */
export interface RunName {
  /** The problem's name. */
  problem: string;
  /** The solver's name. */
  solver: string;
  /** The trial's number, counted from 1. */
  trial: number;
}

/** What one solver found on one problem in one trial. It is stored as it is, so members can only be added. */
export interface Run extends RunName {
  /** The seed with which `solve` repeats the run. */
  seed: number;
  /** The best solution's objective. For a front it is the hypervolume, which is worked out when the runs are read. */
  objective: number;
  /** In an experiment on fronts: the run's points. Each has a schedule only where it does not decode to it. */
  front?: FrontPoint[];
  /** Their `epsilonIndicator` against the front of all runs on the problem, if all objectives are above 0. */
  epsilon?: number;
  /** The best order, counted from 0; of a front, its knee. */
  order: Order;
  /** The best choices, if the problem declares choices or numbers. */
  choices?: readonly number[];
  /** The best numbers, likewise. */
  numbers?: readonly number[];
  /** The best schedule, kept only where the solution does not decode to it, or an outside program has printed it. */
  schedule?: Schedule;
  /** The number of candidates scored. */
  evaluations: number;
  /** The number of generations. */
  generations: number;
  /** The number of generations in which the guide replaced something. */
  interventions: number;
  /** The number of solutions that the guide replaced. */
  replacements: number;
  /** The duration of the search alone. */
  seconds: number;
  /** Why the search ended. */
  stopped: StopReason;
  /** Up to about 200 improvements of the best objective (twice as many in a timed run), including the first and the last. */
  trace: Improvement[];
  /** Each measure's samples, by its name. */
  measures: Record<string, Sample[]>;
  /** Reasons to doubt the search, if there are any. */
  warnings?: string[];
  /** With the plan's `trajectories`: up to 100 of the solutions that were the best of a generation, in the order of time. */
  trajectory?: TrajectoryStep[];
  /** What made the run. */
  madeBy?: Maker;
}

/** A solution that a run has visited. */
export interface TrajectoryStep extends Solution {
  /** The evaluations used by then. */
  evaluations: number;
  /** The solution's objective. */
  objective: number;
}

/** The software and the hardware of a run. Older records have only the kit. */
export interface Maker {
  /** The kit's version, and the digest of its code. */
  kit: string;
  /** The JavaScript runtime and its version. */
  runtime?: string;
  /** The processor's model. */
  processor?: string;
}

/** A measure's value in one generation. */
export interface Sample {
  /** The generation's number. */
  generation: number;
  /** The evaluations used by then. */
  evaluations: number;
  /** What the measure gave. */
  value: number;
}

/** A run that threw an error, or whose worker died. */
export interface Failure extends RunName {
  /** The error's message. */
  error: string;
}

/** How a run ended. */
export type Outcome = Run | Failure;

/** Whether the run failed. */
export function isFailure(outcome: Outcome): outcome is Failure {
  return "error" in outcome;
}

/** A key for a `Map` of runs. */
export function runKey({ problem, solver, trial }: RunName): string {
  return JSON.stringify([problem, solver, trial]);
}
