import { setImmediate } from "node:timers/promises";
import { InputError, show } from "../core/input-error.ts";
import { identity, type Order, toOrder } from "../core/order.ts";
import { Random } from "../core/random.ts";
import { Budget, type Limits, Stop, type StopReason } from "./budget.ts";
import type { Algorithm, Guide, Problem, Reviewer, Scored, Search } from "./interfaces.ts";
import { type Fall, Incumbent } from "./incumbent.ts";

/** What an observer sees of a generation, before the guide replaces anything. It may keep or change all of it. */
export interface Generation {
  /** The generation's number, counted from 1. */
  generation: number;
  /** The evaluations used so far. */
  evaluations: number;
  /** The solutions that the algorithm holds. */
  orders: Order[];
  /** Their costs. */
  costs: number[];
  /** Their clusters: the guide's, or those of a network that only watches. */
  clusters: number[];
  /** The lowest cost so far. */
  best: number;
}

/** One search, with every name turned into a value. */
export interface Setup {
  algorithm: Algorithm;
  guide?: Guide;
  seed: number | string;
  limits: Limits;
  /** A cost that is good enough. */
  target?: number;
  starts: readonly Order[];
  observer?: (generation: Generation) => void;
  signal?: AbortSignal;
  /** Called at each pause with the share of the budget that is used. */
  onProgress?: (share: number, bestCost: number) => void;
}

/** How a search went, in costs. */
export interface Outcome {
  best: Scored;
  bound: number;
  trace: Fall[];
  stopped: StopReason;
  evaluations: number;
  generations: number;
  interventions: number;
  replacements: number;
  seconds: number;
  kept?: ReadonlyMap<number, readonly Scored[]>;
}

const SECONDS_BETWEEN_PAUSES = 0.03;

/** Runs an algorithm. The budget, the guide, the observer and interrupts are attended to here, alike for all. */
export async function drive(problem: Problem, setup: Setup): Promise<Outcome> {
  const { algorithm, guide, seed, observer, signal, onProgress } = setup;
  const budget = new Budget(setup.limits);
  const incumbent = new Incumbent(problem, { budget, given: identity(problem.size), target: setup.target });
  const reviewer = guide?.(problem, new Random(`${seed}/guide`));
  const counts = { interventions: 0, replacements: 0 };
  let nextPause = SECONDS_BETWEEN_PAUSES;

  function endGeneration(held: readonly Scored[]): readonly Scored[] {
    budget.generations++;
    const replacements = reviewer?.review(held);
    observer?.(describe(held, { budget, incumbent, reviewer }));
    incumbent.checkGoals();
    budget.checkGenerations();
    if (!replacements?.size) return held;
    counts.interventions++;
    const reviewed = held.slice();
    for (const [index, order] of replacements) {
      if (!Number.isInteger(index) || !(index in held)) {
        throw new InputError(`The guide replaces index ${show(index)}, but they run from 0 to ${held.length - 1}.`);
      }
      [reviewed[index]] = incumbent.evaluate([toOrder(order, "The guide's replacement", problem.size)]);
      counts.replacements++;
    }
    return reviewed;
  }

  let stopped: StopReason = "finished";
  let steps: ReturnType<Algorithm> | undefined;
  try {
    steps = algorithm(searchOn(problem, { budget, incumbent, setup }));
    let held: readonly Scored[] = [];
    while (true) {
      if (signal?.aborted) throw new Stop("interrupted");
      const next = steps.next(held);
      const step = next instanceof Promise ? await next : next;
      if (step.done) break;
      held = step.value.length > 0 ? endGeneration(step.value) : step.value;
      incumbent.spend(0);
      if (budget.seconds < nextPause) continue;
      onProgress?.(budget.progress(), incumbent.best.cost);
      // Signals and messages arrive only while the event loop turns.
      await setImmediate();
      nextPause = budget.seconds + SECONDS_BETWEEN_PAUSES;
    }
    incumbent.checkGoals();
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    stopped = error.reason;
  } finally {
    await steps?.return();
  }
  const { evaluations, generations, seconds } = budget;
  const { best, trace } = incumbent;
  const bound = incumbent.finalBound();
  return { best, bound, trace, stopped, evaluations, generations, ...counts, seconds, kept: reviewer?.kept?.() };
}

function searchOn(
  problem: Problem,
  { budget, incumbent, setup }: { budget: Budget; incumbent: Incumbent; setup: Setup },
): Search {
  return {
    problem,
    random: new Random(setup.seed),
    starts: incumbent.evaluate(setup.starts),
    progress: () => budget.progress(),
    evaluate: (orders, parents) => incumbent.evaluate(orders, parents),
    spend: (count) => incumbent.spend(count),
    offer: (found) => incumbent.offer(found),
    prove: (bound) => incumbent.prove(bound),
  };
}

function describe(
  held: readonly Scored[],
  { budget, incumbent, reviewer }: { budget: Budget; incumbent: Incumbent; reviewer?: Reviewer },
): Generation {
  return {
    generation: budget.generations,
    evaluations: budget.evaluations,
    orders: held.map(({ order }) => order.slice()),
    costs: held.map(({ cost }) => cost),
    clusters: reviewer?.clusters?.().slice() ?? [],
    best: incumbent.best.cost,
  };
}
