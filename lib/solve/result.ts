import type { Schedule } from "../core/schedule.ts";
import type { Solution } from "../core/solution.ts";
import type { Order } from "../core/order.ts";
import type { StopReason } from "../search/budget.ts";

/** What a search found, and how it was run. Plain data, which shows as a short summary. */
export interface Result {
  /** The best solution's objective: its cost, or −cost for a maximised problem. */
  objective: number;
  /** What the objective measures, such as `"makespan"`, if the problem says. */
  objectiveName?: string;
  /** For a shop: the schedule's cost under each objective that applies to it, by name. */
  objectives?: Record<string, number>;
  /** The best order, counted from 0. Where `decodable` is false, it lists the jobs by first start. */
  order: Order;
  /** The best choices, if the problem declares choices or numbers. */
  choices?: readonly number[];
  /** The best numbers, likewise. */
  numbers?: readonly number[];
  /** Whether `order`, with any `choices` and `numbers`, gives `objective`. If not, the search went beyond orders, and `schedule` is the answer. */
  decodable: boolean;
  /** The best schedule, for a shop. */
  schedule?: Schedule;
  /** Whether a larger objective is better. */
  maximise: boolean;
  /** An objective that no solution can beat, where one is known. */
  bound?: number;
  /** Whether `objective` is proved to be the best possible. */
  optimal: boolean;
  /** The objective of the given order 0, 1, 2, …, for comparison. Only `auto` is sure to do at least as well. */
  givenObjective: number;
  /** The best published objective, where there is one. */
  bestKnown?: number;
  /** The algorithm's name. */
  algorithm: string;
  /** The guide's name, or `"none"`. */
  guide: string;
  /** The limits and the algorithm's and guide's options, defaults included. A function is recorded by its name. */
  settings: Record<string, string | number | boolean>;
  /** The seed that repeats the run. */
  seed: number;
  /** The number of candidates scored. */
  evaluations: number;
  /** The number of populations that the algorithm yielded. */
  generations: number;
  /** The number of generations in which the guide replaced something. */
  interventions: number;
  /** The number of solutions that the guide replaced. */
  replacements: number;
  /** The duration of the search alone. */
  seconds: number;
  /** Why the search ended. */
  stopped: StopReason;
  /** The first solution's objective, and then each improvement. `auto`'s first is the given order. With several workers, it is that of the best one. */
  trace: Improvement[];
  /**
   * What the guide's warehouse holds at the end, best first: good solutions from different regions. Where one has a
   * `schedule`, `objective` is that schedule's, and `order` lists the jobs by first start.
   */
  warehouse?: (Solution & { cluster: number; objective: number; schedule?: Schedule })[];
  /** With the option `alternatives`: good solutions that really differ. The first is the result's own, and the others follow best first. */
  alternatives?: Alternative[];
  /** Reasons to doubt the result, if there are any: the problem's own warnings, and then those about the search. */
  warnings?: string[];
}

/** One of several good solutions that really differ. */
export interface Alternative extends Solution {
  /** Its objective. */
  objective: number;
  /**
   * How far it is from the nearest alternative before it: the share of pairs of objects that are in opposite order, or for a
   * tour the share of edges not shared. With choices or numbers, it is the mean over the parts, which count the share of
   * choices that differ and the mean difference of the numbers. The first has none.
   */
  distance?: number;
  /** Its schedule, for a shop. */
  schedule?: Schedule;
}

/** A step of the convergence curve. */
export interface Improvement {
  /** The evaluations used so far. */
  evaluations: number;
  /** The time used so far. */
  seconds: number;
  /** The new best objective. */
  objective: number;
}

/** How a search was run, as in a result of `solve`. */
export type SearchRecord = Pick<
  Result,
  | "algorithm"
  | "guide"
  | "settings"
  | "seed"
  | "evaluations"
  | "generations"
  | "interventions"
  | "replacements"
  | "seconds"
  | "stopped"
  | "warnings"
>;
