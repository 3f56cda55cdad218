import type { Order } from "../../core/order.ts";
import { givenSolution, partsOf, type Solution, withOrder } from "../../core/solution.ts";
import { type Budget, Stop } from "../budget.ts";
import type { Findings, Keeper } from "../incumbent.ts";
import type { Scored, Search, Start } from "../interfaces.ts";
import { Archive } from "./archive.ts";
import { type Costs, covers } from "./costs.ts";
import type { FrontProblem, FrontSearch, Point, Snapshot } from "./interfaces.ts";

/** A snapshot is taken at the first share of the budget, at twice that, and so on, and later at each step. */
const SNAPSHOT_SHARES = { first: 0.05 / 32, step: 0.05 };

/** Scores solutions against a budget, and keeps their front and its history. It takes the incumbent's place in the driver. */
export class FrontKeeper implements Keeper {
  readonly given: Point;
  /** The number of solutions that have been evaluated or offered, apart from the given one. */
  seen: number = 0;
  readonly #problem: FrontProblem;
  readonly #budget: Budget;
  readonly #archive: Archive<Point>;
  readonly #snapshots: Snapshot[] = [];
  /** Costs that no solution can go below. */
  readonly #bounds?: Costs;
  #changed: Omit<Snapshot, "front"> = { evaluations: 0, seconds: 0 };
  #nextSnapshot: number = SNAPSHOT_SHARES.first;
  #isExact: boolean = false;
  #hasBetterStart: boolean = false;

  constructor(
    problem: FrontProblem,
    { budget, capacity, fromGiven }: { budget: Budget; capacity: number; fromGiven?: boolean },
  ) {
    this.#problem = problem;
    this.#budget = budget;
    this.#archive = new Archive(capacity);
    this.#bounds = problem.singles?.map(({ bound = -Infinity }) => bound);
    budget.spend(1);
    this.given = this.#scored(givenSolution(problem));
    if (fromGiven) this.#keep(this.given);
  }

  /** The point that is best in the first objective, or the given solution if the search has none. */
  get answer(): Point {
    return this.#archive.members[0] ?? this.given;
  }

  /** The front so far. */
  get points(): readonly Point[] {
    return this.#archive.members;
  }

  extend(search: Search): FrontSearch {
    // A given schedule may beat every order, and the front of the orders is then not the whole one.
    const problem = this.#hasBetterStart
      ? { ...this.#problem, beyondOrders: true, hasGivenSchedule: true }
      : this.#problem;
    return { ...search as FrontSearch, problem, archive: this.#archive, proveFront: () => void (this.#isExact = true) };
  }

  /** Scores the starts. A schedule or a result among them is kept however small the budget. */
  start(starts: readonly Omit<Start, "cost">[]): Point[] {
    const wholes = starts.map(({ whole }) => whole && this.#pointOf(whole));
    for (const whole of wholes) if (whole) this.#keep(whole);
    const points = this.evaluate(starts);
    this.#hasBetterStart = wholes.some((whole, index) => whole && !covers(points[index].costs, whole.costs));
    return points;
  }

  evaluate(solutions: readonly (Order | Solution)[]): Point[] {
    return solutions.map((solution) => {
      this.spend(1);
      const point = this.#scored("order" in solution ? solution : withOrder(this.given, solution));
      this.seen++;
      this.#keep(point);
      return point;
    });
  }

  spend(count: number): void {
    this.checkGoals();
    this.#budget.checkTime();
    this.#budget.spend(count);
  }

  offer(found: Omit<Scored, "cost">): void {
    this.seen++;
    this.#keep(found.costs ? found as Point : this.#pointOf(found));
  }

  /** A bound on one objective says nothing of the front. */
  prove(): void {}

  checkGoals(): void {
    if (this.#isExact) throw new Stop("optimal");
  }

  finish(): Findings {
    const archive = this.#archive, { given } = this;
    if (archive.members.length === 0) this.#keep(given);
    archive.thin();
    this.#takeSnapshot();
    const { members, isThinned } = archive;
    const front = { points: [...members], given: given.costs, isThinned, snapshots: this.#snapshots };
    return { best: this.answer, givenCost: given.cost, bound: -Infinity, trace: [], warnings: [], front };
  }

  #pointOf(found: Omit<Scored, "cost">): Point {
    const { order, schedule, choices = this.given.choices, numbers = this.given.numbers } = found;
    const solution = withOrder({ order, choices, numbers }, order);
    const costs = schedule && this.#problem.scheduleCosts?.(schedule);
    return costs ? { ...solution, schedule, cost: costs[0], costs } : this.#scored(solution);
  }

  #scored(solution: Solution): Point {
    const { order, choices, numbers } = solution, costs = this.#problem.costs(order, partsOf(solution));
    return choices ? { order, choices, numbers, cost: costs[0], costs } : { order, cost: costs[0], costs };
  }

  #keep(point: Point): void {
    if (!this.#archive.admits(point.costs)) return;
    const budget = this.#budget, progress = budget.progress();
    if (progress > this.#nextSnapshot) this.#takeSnapshot();
    while (progress > this.#nextSnapshot) this.#nextSnapshot += Math.min(this.#nextSnapshot, SNAPSHOT_SHARES.step);
    this.#archive.add(point);
    this.#changed = { evaluations: budget.evaluations, seconds: budget.seconds };
    budget.improved();
    if (this.#bounds?.every(Number.isFinite) && covers(point.costs, this.#bounds)) this.#isExact = true;
  }

  #takeSnapshot(): void {
    const front = this.#archive.members.map(({ costs }) => costs);
    if (front.length > 0) this.#snapshots.push({ ...this.#changed, front });
  }
}
