import type { Schedule } from "../core/schedule.ts";
import type { Solution } from "../core/solution.ts";
import type { LabellerOptions } from "../guidance/labeller.ts";
import type { BlindOptions, RestartOptions } from "../guidance/controls.ts";
import type { AnnealingOptions } from "../search/algorithms/annealing.ts";
import type { AntOptions } from "../search/algorithms/ants.ts";
import type { Limits } from "../search/budget.ts";
import type { Generation } from "../search/driver.ts";
import type { GeneticOptions } from "../search/algorithms/genetic/genetic-algorithm.ts";
import type { Algorithm, Guide } from "../search/interfaces.ts";
import type { IteratedGreedyOptions } from "../search/algorithms/iterated-greedy.ts";
import type { SwarmOptions } from "../search/algorithms/swarm.ts";
import type { TabuOptions } from "../search/algorithms/tabu.ts";
import type { NichingOptions } from "../guidance/niching.ts";
import type { RuleOption } from "../shops/rules/catalogue.ts";
import type { Objective } from "../shops/model/objectives.ts";

/**
 * How to search. The options of the algorithm and of the guide go in the same object, and an option that neither takes is
 * an error. Without `evaluations`, `seconds` or `generations`, `auto` gets 10 seconds, an algorithm that ends by itself gets
 * no limit, and any other gets 100,000 evaluations.
 */
export interface SolveOptions
  extends
    Limits,
    GeneticOptions,
    NichingOptions,
    AnnealingOptions,
    IteratedGreedyOptions,
    TabuOptions,
    AntOptions,
    SwarmOptions,
    LabellerOptions,
    BlindOptions,
    RestartOptions {
  /** `"auto"` (the default: the best that the kit has for the problem), `"ga"`, another name, or your own. */
  algorithm?: string | Algorithm;
  /** `"none"` (the default), `"art"` (the paper's), `"watch"`, `"restart"`, `"stagnation"`, `"blind"`, or your own. */
  guide?: string | Guide;
  /** For a shop: what to minimise, in place of the problem's own objective. */
  objective?: Objective;
  /** For a shop: a further condition on its schedules, in place of the problem's own. */
  rule?: RuleOption;
  /** Any whole number from 0; default 1. Without a time limit, it repeats the run exactly. */
  seed?: number;
  /** An objective that is good enough to stop at. */
  target?: number;
  /**
   * Orders, schedules or results to start from, or `{ order, choices, numbers }` for a problem that declares those. The result
   * is no worse than any of them, except a bare order that the budget was too small to score. Default: none.
   */
  starts?: readonly (ArrayLike<number> | Solution | Schedule)[];
  /** How many good solutions to return that really differ, the best included. They share the budget. 1 to 100; default: none. */
  alternatives?: number;
  /** The least distance between two alternatives, as `Alternative` defines it. Above 0, at most 1; default 0.1. */
  apart?: number;
  /** The number of threads for `auto` when time is its only limit. At least 1; default: all cores, fewer for a large problem and a short time. */
  workers?: number;
  /** Sees each generation, and cannot change the run. */
  observer?: (generation: Generation) => void;
  /** Ends the search with the best so far, as a notebook's stop button does. After the study's `study()` it throws. */
  signal?: AbortSignal;
  /** Called about 30 times per second with the share that is done. Default: a progress bar in a notebook. */
  onProgress?: (share: number, objective: number) => void;
}
