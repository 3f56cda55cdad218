import { setImmediate } from "node:timers/promises";
import { InputError, show } from "../core/input-error.ts";
import { isList, type Order, toOrder } from "../core/order.ts";
import { Random } from "../core/random.ts";
import { givenSolution, hasParts, toSolution, withOrder } from "../core/solution.ts";
import { Budget, type Limits, Stop, type StopReason } from "./budget.ts";
import { type Findings, Incumbent, type Keeper } from "./incumbent.ts";
import type { Algorithm, Guide, Problem, Replacement, Scored, Search, Start } from "./interfaces.ts";

/** What an observer sees of a generation, before the guide replaces anything. It may keep or change all of it. */
export interface Generation {
  /** The generation's number, counted from 1. */
  generation: number;
  /** The evaluations used so far. */
  evaluations: number;
  /** The algorithm's current solutions. */
  orders: Order[];
  /** Their choices, if the problem declares choices or numbers. */
  choices?: number[][];
  /** Their numbers, likewise. */
  numbers?: number[][];
  /** Their costs. */
  costs: number[];
  /** In a search for a front: all their objectives. `costs` and `best` are then of the first. */
  objectives?: number[][];
  /** Their clusters: the guide's, or those of a network that only watches. */
  clusters: number[];
  /** The lowest cost so far. */
  best: number;
}

/** The settings of one search, with names already resolved to values. */
export interface Setup {
  algorithm: Algorithm;
  guide?: Guide;
  seed: number | string;
  limits: Limits;
  /** A cost that is good enough. */
  target?: number;
  starts: readonly Omit<Start, "cost">[];
  /** Whether the given order counts as found. For any algorithm but `auto`, that would flatter it. */
  fromGiven?: boolean;
  /** Whether no user's code computes a cost by a short cut, so that offers need not be scored again. */
  trusted?: boolean;
  /** What keeps the search's findings, if not an incumbent. */
  keeper?: (budget: Budget) => Keeper;
  observer?: (generation: Generation) => void;
  /** Sees each generation as it is, and must not change it. */
  collect?: (population: readonly Scored[]) => void;
  signal?: AbortSignal;
  /** Called at each pause with the share of the budget that is used. */
  onProgress?: (share: number, bestCost: number) => void;
}

/** The result of a search. Its values are costs, also where the problem maximises. */
export interface Outcome extends Findings {
  stopped: StopReason;
  evaluations: number;
  generations: number;
  interventions: number;
  replacements: number;
  seconds: number;
  kept?: ReadonlyMap<number, readonly Scored[]>;
  /** Solutions that keep their distance from each other, best first, if they were asked for. */
  alternatives?: readonly Scored[];
  /** Whether the algorithm scored a whole solution, apart from the given order and the starts. */
  searched: boolean;
}

/** For an error that ended a search, the best solution up to then. */
export const BEST_SO_FAR: WeakMap<object, Scored> = new WeakMap();

const SECONDS_BETWEEN_PAUSES = 0.03;

/** Runs any algorithm, and handles its budget, guide, observer and interrupts. */
export async function drive(problem: Problem, setup: Setup): Promise<Outcome> {
  const { algorithm, guide, seed, fromGiven, target, trusted, observer, signal, onProgress } = setup;
  const budget = new Budget(setup.limits);
  const incumbent: Keeper = setup.keeper?.(budget) ??
    new Incumbent(problem, { budget, given: givenSolution(problem), fromGiven, target, trusted });
  const reviewer = guide?.(problem, new Random(`${seed}/guide`));
  const counts = { interventions: 0, replacements: 0 };
  let penalising = false;
  let nextPause = SECONDS_BETWEEN_PAUSES;

  /** The only place where the guide acts (the paper's section 5): it reviews a generation, and replaces members. */
  function applyGuide(yielded: readonly Scored[]): readonly Scored[] {
    const population = penalising ? yielded.map(withoutPenalty) : yielded;
    const replacements = reviewer?.review(population);
    endGeneration(population);
    if (!replacements?.size) return population;
    counts.interventions++;
    const guided = population.slice();
    for (const [index, replacement] of replacements) {
      if (!Number.isInteger(index) || !(index in guided)) {
        throw new InputError(`The guide replaces index ${show(index)}, but they run from 0 to ${guided.length - 1}.`);
      }
      guided[index] = replaced(population[index], replacement);
      counts.replacements++;
    }
    return guided;
  }

  function replaced(member: Scored, replacement: Replacement): Scored {
    if (!Object.hasOwn(replacement ?? {}, "penalty")) {
      const subject = "The guide's replacement";
      const solution = isList(replacement)
        ? withOrder(member, toOrder(replacement, subject, problem.size))
        : toSolution(replacement, subject, problem);
      return incumbent.evaluate([solution])[0];
    }
    const { penalty } = replacement as { penalty: number };
    if (!Number.isFinite(penalty) || penalty < 0) {
      throw new InputError(`The guide's penalty must be a finite number of at least 0, not ${show(penalty)}.`);
    }
    penalising = true;
    return { ...member, cost: member.cost + penalty, trueCost: member.cost };
  }

  /** Counts the generation, shows it to the observer, and stops the search if a goal or limit is reached. */
  function endGeneration(population: readonly Scored[]): void {
    budget.generations++;
    setup.collect?.(population);
    observer?.({
      generation: budget.generations,
      evaluations: budget.evaluations,
      orders: population.map(({ order }) => order.slice()),
      ...hasParts(problem) && {
        choices: population.map(({ choices }) => choices!.slice()),
        numbers: population.map(({ numbers }) => numbers!.slice()),
      },
      costs: population.map(({ cost }) => cost),
      ...population[0].costs && { objectives: population.map(({ costs }) => [...costs ?? []]) },
      clusters: reviewer?.clusters?.().slice() ?? [],
      best: incumbent.answer.cost,
    });
    incumbent.checkGoals();
    budget.checkGenerations();
  }

  let stopped: StopReason = "finished";
  let steps: ReturnType<Algorithm> | undefined;
  try {
    const starts = incumbent.start(setup.starts);
    // A given schedule may beat every order, and the best order is then no optimum.
    const isBeyond = starts.some(({ cost, whole }) => whole && whole.cost < cost);
    const search: Search = {
      problem: isBeyond ? { ...problem, beyondOrders: true } : problem,
      random: new Random(seed),
      starts,
      limits: Object.fromEntries(Object.entries(setup.limits).filter(([, limit]) => limit !== undefined)),
      progress: () => budget.progress(),
      evaluate: (solutions, parents) => incumbent.evaluate(solutions, parents),
      spend: (count) => incumbent.spend(count),
      offer: (found) => incumbent.offer(found),
      prove: (bound) => incumbent.prove(bound),
    };
    steps = algorithm(incumbent.extend?.(search) ?? search);
    let population: readonly Scored[] = [];
    while (true) {
      if (signal?.aborted) throw new Stop("interrupted");
      const next = steps.next(population);
      const step = next instanceof Promise ? await next : next;
      if (step.done) break;
      // The algorithm continues from the guided population. An empty list is a pause, not a generation.
      population = step.value.length > 0 ? applyGuide(step.value) : step.value;
      incumbent.spend(0);
      if (budget.seconds < nextPause) continue;
      onProgress?.(budget.progress(), incumbent.answer.cost);
      // Signals and messages arrive only while the event loop turns.
      await setImmediate();
      nextPause = budget.seconds + SECONDS_BETWEEN_PAUSES;
    }
    incumbent.checkGoals();
  } catch (error) {
    if (!(error instanceof Stop)) {
      if (error instanceof Error) BEST_SO_FAR.set(error, incumbent.answer);
      throw error;
    }
    stopped = error.reason;
  } finally {
    await steps?.return();
  }
  const findings = incumbent.finish();
  const { evaluations, generations, seconds } = budget;
  const report = {
    kept: reviewer?.kept?.(),
    searched: incumbent.seen > setup.starts.length,
    warnings: [...findings.warnings, ...reviewer?.warnings?.() ?? []],
  };
  return { ...findings, stopped, evaluations, generations, ...counts, seconds, ...report };
}

function withoutPenalty(member: Scored): Scored {
  if (member.trueCost === undefined) return member;
  const { trueCost, ...solution } = member;
  return { ...solution, cost: trueCost };
}
