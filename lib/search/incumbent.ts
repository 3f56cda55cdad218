import type { Order } from "../core/order.ts";
import { isClose } from "../core/rounding.ts";
import { sameSolution, type Solution, withOrder } from "../core/solution.ts";
import { type Budget, Stop } from "./budget.ts";
import type { FrontOutcome } from "./fronts/interfaces.ts";
import type { Problem, Scored, Search, Start } from "./interfaces.ts";
import { agree, costOf, repeatableCost, rescore } from "./rescore.ts";

/** A new best cost, and when it was found. */
export interface Improvement {
  evaluations: number;
  seconds: number;
  cost: number;
}

/** What a search has found. With several objectives, all but `front` is about the first. */
export interface Findings {
  best: Scored;
  /** The cost of the given order. */
  givenCost: number;
  bound: number;
  trace: Improvement[];
  warnings: string[];
  front?: FrontOutcome;
}

/** What the driver needs of an incumbent. A search for a front has another in its place. */
export interface Keeper
  extends
    Pick<Incumbent, "answer" | "seen" | "start" | "evaluate" | "spend" | "offer" | "prove" | "checkGoals" | "finish"> {
  /** The search with further members for its algorithms. */
  extend?(search: Search): Search;
}

/** What an incumbent starts from. */
interface IncumbentOptions {
  budget: Budget;
  given: Solution;
  /** Whether the search starts from the given order, and so returns nothing worse. */
  fromGiven?: boolean;
  target?: number;
  trusted?: boolean;
}

/** Scores orders against a budget, and keeps the best solution, its history and the bound. */
export class Incumbent {
  /** The given order, which a summary compares the result with. */
  readonly given: Scored;
  /** The best solution so far. Until there is one, it is the given order at an infinite cost. */
  best: Scored;
  bound: number;
  readonly trace: Improvement[] = [];
  /** The number of whole solutions that have been evaluated or offered, apart from the given order. */
  seen: number = 0;
  /** The first warning of each kind about the offers. */
  readonly warnings: { wrongCost?: string; unconfirmed?: string } = {};
  readonly #problem: Problem;
  readonly #budget: Budget;
  readonly #target: number;
  readonly #trusted: boolean;

  /** Scores `given` even if the time is up, so that there is always an answer. */
  constructor(problem: Problem, { budget, given, fromGiven, target, trusted = false }: IncumbentOptions) {
    this.#problem = problem;
    this.#budget = budget;
    this.#target = target ?? -Infinity;
    this.#trusted = trusted;
    this.bound = problem.bound ?? -Infinity;
    budget.spend(1);
    this.given = { ...given, cost: repeatableCost(problem, given) };
    this.best = { ...given, cost: Infinity };
    if (fromGiven) this.#improve(this.given);
  }

  /** The best solution, or the given order if the search has none. */
  get answer(): Scored {
    return this.trace.length > 0 ? this.best : this.given;
  }

  /** Settles on the answer when the search has ended. */
  finish(): Findings {
    if (this.trace.length === 0) this.#improve(this.given);
    const { best, trace, given, warnings } = this;
    return { best, givenCost: given.cost, bound: this.#finalBound(), trace, warnings: Object.values(warnings) };
  }

  /** Scores the starts. A schedule or a result among them comes with its cost, so it is kept however small the budget. */
  start(starts: readonly Omit<Start, "cost">[]): Start[] {
    for (const { whole } of starts) if (whole && whole.cost < this.best.cost) this.#improve(whole);
    return this.evaluate(starts)
      .map((found, index) => starts[index].whole ? { ...found, whole: starts[index].whole } : found);
  }

  evaluate(solutions: readonly (Order | Solution)[], parents?: readonly Scored[]): Scored[] {
    const scored: Scored[] = [];
    for (let index = 0; index < solutions.length; index++) {
      const given = solutions[index];
      const solution = "order" in given ? given : withOrder(this.given, given);
      const parent = parents?.[index];
      if (parent && !parent.schedule && sameSolution(solution, parent)) {
        this.#budget.spend(1);
        scored.push(parent);
      } else {
        this.spend(1);
        const { order, choices, numbers } = solution, cost = costOf(this.#problem, solution);
        const found = choices ? { order, choices, numbers, cost } : { order, cost };
        this.#keepIfBest(found);
        scored.push(found);
      }
    }
    return scored;
  }

  spend(count: number): void {
    this.checkGoals();
    this.#budget.checkTime();
    this.#budget.spend(count);
  }

  offer(found: Scored): void {
    // A search through whole schedules need not say which choices and numbers come nearest.
    if (this.given.choices && !found.numbers) found = { ...withOrder(this.given, found.order), ...found };
    this.#keepIfBest(this.#trusted || !(found.cost < this.best.cost) ? found : this.#confirmed(found));
  }

  prove(bound: number): void {
    if (bound > this.bound) this.bound = bound;
  }

  /** Ends the search if nothing better exists or is wanted. */
  checkGoals(): void {
    if (this.best.cost <= this.bound) throw new Stop("optimal");
    if (this.best.cost <= this.#target) throw new Stop("target");
  }

  /**
   * The bound to report. A bound, a fast move and a full cost add their terms in different orders, so they can differ
   * by rounding. A bound that the best solution has reached is therefore replaced by that solution's full cost.
   */
  #finalBound(): number {
    const { best, bound } = this;
    if (!isClose(best.cost, bound) || best.schedule) return bound;
    const cost = costOf(this.#problem, best);
    return Math.min(best.cost, cost) <= bound && isClose(cost, bound) ? cost : bound;
  }

  #confirmed(found: Scored): Scored {
    const scored = rescore(this.#problem, found);
    if (!scored) {
      this.warnings.unconfirmed = "The algorithm offered a schedule whose cost cannot be confirmed, " +
        "because the problem has no scheduleCost(schedule).";
    } else if (!agree(scored.cost, found.cost)) {
      this.warnings.wrongCost ??= `A solution was offered at a cost of ${found.cost}, but costs ${scored.cost}. ` +
        "The true cost was used. Check the algorithm, and the problem's insertions and walk.";
    } else if (!found.schedule) return found;
    return scored ?? found;
  }

  #keepIfBest(found: Scored): void {
    if (found.cost < Infinity) this.seen++;
    if (found.cost < this.best.cost) this.#improve(found);
  }

  #improve(found: Scored): void {
    this.best = found;
    const { evaluations, seconds } = this.#budget;
    this.trace.push({ evaluations, seconds, cost: this.best.cost });
    this.#budget.improved();
  }
}
