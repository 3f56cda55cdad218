import { sameOrder } from "../../core/order.ts";
import type { Generation } from "../../search/driver.ts";
import type { Problem } from "../../search/interfaces.ts";
import { objectiveOf } from "../../solve/to-result.ts";
import type { TrajectoryStep } from "./run.ts";

const STEPS = { min: 6, max: 100 };
/** The numbers in all orders of a trajectory. A large problem gets fewer steps. */
const MAX_NUMBERS = 100_000;

/** Records the best solution of each generation in which it changes. In a long run, only every 2nd, 4th, … change is kept. */
export class TrajectoryRecorder {
  #steps: TrajectoryStep[] = [];
  #last?: TrajectoryStep;
  #changes: number = 0;
  #every: number = 1;
  readonly #maxSteps: number;

  constructor(private readonly problem: Problem) {
    // Two places are kept for the last solution and the best.
    this.#maxSteps = Math.max(STEPS.min, Math.min(STEPS.max, Math.floor(MAX_NUMBERS / problem.size))) - 2;
  }

  observe({ evaluations, orders, costs }: Generation): void {
    const best = costs.reduce((best, cost, index) => cost < costs[best] ? index : best, 0);
    const objective = objectiveOf(this.problem, costs[best]);
    const last = this.#last;
    // Among equally good members, the search has not moved while the earlier one is still there.
    if (objective === last?.objective && orders.some((order) => sameOrder(order, last.order))) return;
    this.#last = { evaluations, objective, order: orders[best].slice() };
    if (this.#changes++ % this.#every === 0) this.#steps.push(this.#last);
    if (this.#steps.length <= this.#maxSteps) return;
    this.#steps = this.#steps.filter((_, index) => index % 2 === 0);
    this.#every *= 2;
  }

  /** The steps, among which are the first, the last and the run's `best`. */
  finish(best: TrajectoryStep): TrajectoryStep[] {
    const steps = [...new Set([...this.#steps, ...this.#last ? [this.#last] : []])];
    if (!steps.some(({ objective }) => objective === best.objective)) steps.push(best);
    return steps.sort((a, b) => a.evaluations - b.evaluations);
  }
}
