import type { Order } from "../../core/order.ts";
import type { Schedule } from "../../core/schedule.ts";
import type { Parts, Solution } from "../../core/solution.ts";
import type { Problem, Scored, Search, Steps } from "../interfaces.ts";
import type { Archive } from "./archive.ts";
import type { Costs } from "./costs.ts";

/** A solution with all its costs. Its `cost` is the first of them. */
export interface Point extends Scored {
  readonly costs: Costs;
}

/** A problem with several objectives, as a search sees it. Its `cost` is the first. */
export interface FrontProblem extends Problem {
  costs(order: Order, parts: Parts): Costs;
  /** The costs of any schedule. */
  scheduleCosts?(schedule: Schedule): Costs;
  /** The same problem with each objective alone, where that has a search of its own. */
  readonly singles?: readonly Problem[];
  /** Whether a schedule among the starts is better than its order. */
  readonly hasGivenSchedule?: boolean;
  /** The problem's own way to search between the ends of its front, if it has one. */
  explorer?(search: FrontSearch): Explorer;
}

/** What the driver hands an algorithm for fronts. Every solution that is evaluated or offered goes to the archive. */
export interface FrontSearch extends Search {
  readonly problem: FrontProblem;
  readonly starts: readonly Point[];
  readonly archive: Archive<Point>;
  evaluate(solutions: readonly (Order | Solution)[]): Point[];
  /** Reports a solution that is paid for already. One without `costs` is scored. */
  offer(found: Omit<Scored, "cost">): void;
  /** Reports that the archive has the whole front, which ends the search. */
  proveFront(): void;
}

/** Searches near the points of a front, and offers what it passes. Any list that it yields ends a generation. */
export interface Explorer {
  /** The evaluations after which an annealing run gains little more. */
  readonly runLength: number;
  /** Anneals a weighted sum of the costs over the search's whole budget. */
  anneal(search: FrontSearch, start: Point, weights: readonly number[]): Steps;
  /** Scores a point's neighbours, or a sample of them. */
  scan?(search: FrontSearch, point: Point): Steps;
  /** Whether its evaluations are fast moves, of which it needs very many. */
  readonly hasFastMoves?: boolean;
  /** The share of the budget for all ends together, if their own searches are much faster than this one. */
  readonly endShare?: number;
}

/** A front as it was at some moment. */
export interface Snapshot {
  /** The evaluations used when it last changed. */
  evaluations: number;
  /** The time used by then. */
  seconds: number;
  /** The objectives of each point. */
  front: Costs[];
}

/** What a search with several objectives has found. */
export interface FrontOutcome {
  points: Point[];
  given: Costs;
  isThinned: boolean;
  snapshots: Snapshot[];
}
