import type { Order } from "../core/order.ts";
import type { Random } from "../core/random.ts";
import type { GivenOperation, Schedule } from "../core/schedule.ts";
import type { Parts, Solution } from "../core/solution.ts";
import type { Limits } from "./budget.ts";

/** A solution and its cost. */
export interface Scored extends Solution {
  /** Lower is better. */
  readonly cost: number;
  /** Present only when the solution goes beyond what an order can express. */
  readonly schedule?: Schedule;
  /** Present only when a guide has added a penalty to `cost`: the cost without it. */
  readonly trueCost?: number;
  /** Present only in a search for a front: the cost in each objective. `cost` is then the first. */
  readonly costs?: readonly number[];
}

/** A solution to start from. Its cost is that of its order. */
export interface Start extends Scored {
  /** If the user gave a schedule or a result: that, with its own cost. The order is then the nearest that was found. */
  readonly whole?: Scored;
}

/** Anything that gives a permutation a cost. Only `size` and `cost` are needed. */
export interface Problem {
  /** The number of objects to put in order. */
  readonly size: number;
  /** For each further decision, the number of its options: with `[3, 2]`, a solution has a choice below 3 and one below 2. */
  readonly choices?: readonly number[];
  /** How many numbers from 0 to 1 a solution has beside its order. */
  readonly numbers?: number;
  /**
   * The cost to minimise. The same solution must always get the same cost. A problem that declares `choices` or `numbers`
   * gets them as a second argument: `cost(order, { choices, numbers })`.
   */
  cost(order: Order, ...parts: Parts[]): number;

  // What summaries and reports show
  /** What to call this instance. */
  readonly name?: string;
  /** The objects' names. Without them, output counts from 1. */
  readonly names?: readonly string[];
  /** What the objective measures, such as `"makespan"`. Without a name, summaries call it the objective. */
  readonly objectiveName?: string;
  /** The best published objective, for reporting the gap. A search never sees it. */
  readonly bestKnown?: number;
  /** What sort of problem it is, in words: "flexible flow shop, 8 jobs, 4 stages". */
  readonly description?: string;
  /** Its other sizes by name, such as a shop's `jobs` and `machines`. An experiment's budgets and groups can follow them. */
  readonly dimensions?: Readonly<Record<string, number>>;
  /** What was ignored or assumed when the problem was read or built, one sentence each. */
  readonly warnings?: readonly string[];

  // What makes a search faster or better
  /** A cost that no solution can go below. A search that reaches it stops. */
  readonly bound?: number;
  /** The encoder that suits the problem, or its name. Guides use it unless told otherwise. */
  readonly encoder?: string | { length(size: number): number; ones(order: Order): ArrayLike<number> };
  /**
   * The cost of `partial` with `object` put in at each position, from 0 to `partial.length`. Objects that are still
   * missing count for nothing; when none is, these are the orders' costs. The next call may overwrite the list.
   */
  insertions?(partial: Order, object: number): ArrayLike<number>;
  /** Starts a walk through neighbouring solutions, for a problem that can cost a move faster than a whole order. */
  walk?(start: Order): Walk;
  /** Where many orders stand for one solution, the usual one of them. Distances between solutions are measured on it. */
  canonical?(order: Order, parts?: Partial<Parts>): Order;
  /** The algorithms that only this problem has, by name. `auto` names its best. */
  readonly algorithms?: Readonly<Record<string, Algorithm>>;
  /** How a worker thread rebuilds the problem. Without one, it runs on the calling thread. */
  readonly recipe?: Recipe;

  // What shopProblem and the kit's other functions fill in
  /** The schedule that a solution stands for. */
  schedule?(order: Order, parts?: Partial<Parts>): Schedule;
  /** Every rule that a schedule breaks, one sentence each. */
  check?(schedule: Schedule): string[];
  /**
   * The schedule that has these operations. It throws unless that is feasible. With `retime`, it keeps only their machines and
   * sequences.
   */
  scheduleFrom?(operations: readonly GivenOperation[], options?: { retime?: boolean }): Schedule;
  /** Solutions whose schedules are like one from `scheduleFrom`. The first lists the objects by their starts. */
  solutionsNear?(schedule: Schedule): Solution[];
  /** The cost of any schedule, with which the kit confirms a schedule that an algorithm offers. */
  scheduleCost?(schedule: Schedule): number;
  /** A schedule's cost under each of the problem's objectives, by name, for summaries. */
  objectives?(schedule: Schedule): Record<string, number>;
  /** The same problem with another of its objectives, by name, or with a function of the schedule. */
  withObjective?(objective: string | ((schedule: Schedule) => number)): Problem;
  /** The names of the rules that the option `rule` has given it, if any. */
  readonly ruleNames?: readonly string[];
  /** The same problem under other rules, as the option `rule` takes them. */
  withRule?(rule: string | object): Problem;
  /** Some solutions correspond to no order, so the best of all orders need not be optimal. */
  readonly beyondOrders?: boolean;
  /** A higher bound that takes a moment to compute. A result reports it, but a search does not wait for it. */
  tighterBound?(): number;
  /** Whether the objective is −cost, as results and reports then show it. For your own problem, use `maximising`. */
  readonly maximise?: boolean;
}

/**
 * One solution that changes move by move, as in annealing and tabu search. A move is a whole number of at least 0 that
 * only the walk can read, and that is valid until the next `apply`. Walks of one problem do not disturb each other.
 */
export interface Walk {
  /** The cost of `order()`. It is never an estimate. */
  readonly cost: number;
  /** `costAfter` is only an estimate, as for the moves on a critical path. */
  readonly estimates?: boolean;
  /** The current solution, in a new array. */
  order(): Order;
  /** A move drawn at random, or −1 if there is none. */
  randomMove(random: Random): number;
  /** The moves to compare in one step: all, or a sample where they are too many. The next call may overwrite the list. */
  moves(random: Random): ArrayLike<number>;
  /** The cost that the move would lead to. It changes nothing. */
  costAfter(move: number): number;
  /**
   * A number for what the move changes, such as a pair of objects. Tabu search bans moves by this number, so a move and
   * its reverse must share it.
   */
  attribute(move: number): number;
  /** Makes the move, whether or not it has been costed. */
  apply(move: number): void;
}

/** A problem as a message to a worker, which calls the module's export `rebuild(data)` to get it back. */
export interface Recipe {
  /** The module's URL. */
  readonly module: string;
  /** Anything that `structuredClone` can copy. */
  readonly data: unknown;
}

/**
 * What the driver hands an algorithm. When the budget is used up, `evaluate` and `spend` end the algorithm by throwing,
 * so it never checks a budget itself. One that keeps its best solution to itself offers it in a `finally` block.
 */
export interface Search {
  /** The problem to solve. */
  readonly problem: Problem;
  /** The algorithm's only source of randomness. */
  readonly random: Random;
  /** The solutions that the user asked to start from; often none. */
  readonly starts: readonly Start[];
  /** The budget, for example to set a cooling schedule. A limit that does not apply is absent. */
  readonly limits: Readonly<Limits>;
  /** The share of the budget that is used, from 0 to 1. */
  progress(): number;
  /**
   * Scores orders, one evaluation each. With choices or numbers, pass `{ order, choices, numbers }` in place of an order. One
   * that equals the parent at its index gets that parent back, unscored.
   */
  evaluate(solutions: readonly (Order | Solution)[], parents?: readonly Scored[]): Scored[];
  /**
   * Counts candidates that the algorithm will score itself. If `count` exceeds the remaining budget, the search ends.
   */
  spend(count: number): void;
  /**
   * Reports a solution that the algorithm scored by itself. The driver keeps the best, so pass a copy. It scores a
   * new best solution again, without counting that, and warns if the cost was wrong.
   */
  offer(found: Scored): void;
  /** Reports that no solution costs less than `bound`. */
  prove(bound: number): void;
}

/**
 * A search method. Yield the population after each generation, and get it back with the guide's replacements: a
 * replaced member is a new object at the same index. In a long step, yield `[]` now and then so that Ctrl-C is noticed.
 */
export interface Algorithm {
  /** Starts one run. */
  (search: Search): Steps | AsyncGenerator<readonly Scored[], void, readonly Scored[]>;
  /** It ends by itself, so it gets no default budget. */
  finite?: boolean;
}

/** The steps of an algorithm's run, or of a part of it that returns a `Result`. */
export type Steps<Result = void> = Generator<readonly Scored[], Result, readonly Scored[]>;

/**
 * What a guide puts in a member's place: a new solution, a new order for the member's choices and numbers, or the same
 * member with a penalty of at least 0. The algorithm sees the penalty in the member's cost until the next review. The
 * guide, observers and the result see true costs only.
 */
export type Replacement = Order | Solution | { penalty: number };

/** A guide's state during one run. */
export interface Reviewer {
  /** Looks at a generation, and returns a replacement for each index that it wants changed. */
  review(population: readonly Scored[]): Map<number, Replacement>;
  /** The cluster of each solution in the generation last reviewed. */
  clusters?(): readonly number[];
  /** The solutions that it has kept, by cluster and best first. */
  kept?(): ReadonlyMap<number, readonly Scored[]>;
  /** What the user should know about the run that has ended, one sentence each. */
  warnings?(): readonly string[];
}

/** Steers any algorithm by replacing members of its population. It is called once per run, with its own random stream. */
export type Guide = (problem: Problem, random: Random) => Reviewer;
