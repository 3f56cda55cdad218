import { InputError, show } from "../../core/input-error.ts";
import type { RunName } from "../run/run.ts";

/** What a report needs to know of a problem. */
export interface ProblemOutline {
  /** Its name in the plan. */
  name: string;
  /** Whether a larger objective is better. */
  maximise: boolean;
  /** What is minimised, if it has a name and is not the makespan. */
  objectiveName?: string;
  /** In an experiment on fronts: the objectives. */
  objectiveNames?: readonly string[];
  /** There, the best and the worst value of each in the runs' fronts. The hypervolume scales them to 0 and 1. */
  scale?: { best: number[]; worst: number[] };
  /** The best published objective, where there is one. */
  bestKnown?: number;
  /** The objects' names, where they have any. */
  names?: readonly string[];
  /** Its group in reports: the plan's label, or else its size, such as "20 × 5". Older folders have none. */
  group?: string;
  /** Its `size`, and its other sizes such as `jobs`. Older folders have none. */
  dimensions?: Readonly<Record<string, number>>;
  /** Its `choices`, if it declares choices or numbers. */
  choices?: readonly number[];
  /** Its `numbers`, likewise. */
  numbers?: number;
  /** The name of the encoder that suits it, if it has one. */
  encoder?: string;
  /** Other people's results on it, by their label. */
  quoted?: Readonly<Record<string, number>>;
  /** What its reader ignored or assumed, if anything. */
  warnings?: readonly string[];
}

/** A solver as plain data. */
export interface SolverOutline {
  /** Its name in the plan, with its grid values. */
  name: string;
  /** The options that the plan gave it, budget included. A function is recorded by its name. */
  settings: Record<string, unknown>;
}

/** A plan as plain data, with its grids expanded. It is all that is needed to read the runs. */
export interface Outline {
  /** The problems, in the plan's order. */
  problems: ProblemOutline[];
  /** The solvers, in the plan's order. */
  solvers: SolverOutline[];
  /** The number of runs of each solver on each problem. */
  trials: number;
  /** The plan's seed. */
  seed: number;
  /** The measures' names. */
  measures: string[];
  /** Whether each run's trajectory is recorded. */
  trajectories?: boolean;
  /** What was ignored or assumed in the plan's tables of values, if anything. */
  warnings?: readonly string[];
}

/** One of `count` equal parts of a plan's runs. `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** The shard that contains every run. */
export const WHOLE_PLAN: Shard = { index: 1, count: 1 };

/** Reads a shard written as `3/8`. */
export function parseShard(text: string): Shard {
  const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(`A shard is written I/N, with I from 1 to N, such as 3/8; not ${show(text)}.`);
}

/** A shard's runs. Solvers alternate, so partial results are paired and changes in machine speed affect all alike. */
export function* runsOf({ problems, solvers, trials }: Outline, shard: Shard = WHOLE_PLAN): Generator<RunName> {
  for (const [problemIndex, problem] of problems.entries()) {
    for (let trial = 1; trial <= trials; trial++) {
      for (const [solverIndex, solver] of solvers.entries()) {
        // Consecutive trials go to different shards, so that none gets all of a slow solver's runs.
        const turn = (problemIndex * solvers.length + solverIndex) * trials + trial - 1;
        if (turn % shard.count === shard.index - 1) yield { problem: problem.name, solver: solver.name, trial };
      }
    }
  }
}
