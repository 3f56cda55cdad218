import { rowLength } from "../../clustering/encoders/solution.ts";
import { copyOf, sameSolution, type Solution } from "../../core/solution.ts";
import type { Generation } from "../../search/driver.ts";
import type { Problem } from "../../search/interfaces.ts";
import { objectiveOf } from "../../solve/to-result.ts";
import type { TrajectoryStep } from "./run.ts";

const STEPS = { min: 6, max: 100 };
/** The numbers in all solutions of a trajectory. A large problem gets fewer steps. */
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
    this.#maxSteps = Math.max(STEPS.min, Math.min(STEPS.max, Math.floor(MAX_NUMBERS / rowLength(problem)))) - 2;
  }

  observe({ evaluations, orders, choices, numbers, costs }: Generation): void {
    const member = (at: number): Solution => ({ order: orders[at], choices: choices?.[at], numbers: numbers?.[at] });
    const best = costs.reduce((best, cost, index) => cost < costs[best] ? index : best, 0);
    const objective = objectiveOf(this.problem, costs[best]);
    const last = this.#last;
    // Among equally good members, the search has not moved while the earlier one is still there.
    if (objective === last?.objective && orders.some((_, at) => sameSolution(member(at), last))) return;
    this.#last = { evaluations, objective, ...copyOf(member(best)) };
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
