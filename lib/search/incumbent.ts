import { InputError, show } from "../core/input-error.ts";
import { type Order, sameOrder } from "../core/order.ts";
import { isClose } from "../core/rounding.ts";
import { type Budget, Stop } from "./budget.ts";
import type { Problem, Scored } from "./interfaces.ts";

/** A new best cost, and when it was found. */
export interface Improvement {
  evaluations: number;
  seconds: number;
  cost: number;
}

/** Scores orders against a budget, and keeps the best solution, its history and the bound. */
export class Incumbent {
  best: Scored;
  bound: number;
  readonly trace: Improvement[] = [];
  readonly #problem: Problem;
  readonly #budget: Budget;
  readonly #target: number;

  /** Scores `given` even if the time is up, so that there is always an answer. */
  constructor(problem: Problem, { budget, given, target }: { budget: Budget; given: Order; target?: number }) {
    this.#problem = problem;
    this.#budget = budget;
    this.#target = target ?? -Infinity;
    this.bound = problem.bound ?? -Infinity;
    budget.spend(1);
    this.best = { order: given, cost: this.costOf(given) };
    this.#record();
  }

  evaluate(orders: readonly Order[], parents?: readonly Scored[]): Scored[] {
    const scored: Scored[] = [];
    for (let index = 0; index < orders.length; index++) {
      const order = orders[index];
      const parent = parents?.[index];
      if (parent && !parent.schedule && sameOrder(order, parent.order)) {
        this.#budget.spend(1);
        scored.push(parent);
      } else {
        this.spend(1);
        const found = { order, cost: this.costOf(order) };
        this.offer(found);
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
    if (!(found.cost < this.best.cost)) return;
    this.best = found;
    this.#record();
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
  finalBound(): number {
    const { best, bound } = this;
    if (!isClose(best.cost, bound) || best.schedule) return bound;
    const cost = this.costOf(best.order);
    return Math.min(best.cost, cost) <= bound && isClose(cost, bound) ? cost : bound;
  }

  /** The problem's cost, checked and not counted. */
  costOf(order: Order): number {
    const cost = this.#problem.cost(order);
    if (Number.isFinite(cost)) return cost;
    const advice = cost === Infinity ? " Give a forbidden order a large penalty instead." : "";
    throw new InputError(`The cost of the order ${show(order)} is ${show(cost)}, not a finite number.${advice}`);
  }

  #record(): void {
    const { evaluations, seconds } = this.#budget;
    this.trace.push({ evaluations, seconds, cost: this.best.cost });
    this.#budget.improved();
  }
}
