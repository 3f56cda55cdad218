import * as z from "zod";
import { vigilanceFor } from "../clustering/networks/settings.ts";
import { InputError } from "../core/input-error.ts";
import { lookUp } from "../core/names.ts";
import { callback, parseOptions, positiveNumber, wholeNumber } from "../core/options.ts";
import { toOrder } from "../core/order.ts";
import type { Limits } from "../search/budget.ts";
import { hasReplacedCost } from "../search/built-in-problem.ts";
import type { Generation, Setup } from "../search/driver.ts";
import type { Algorithm, Guide, Problem } from "../search/interfaces.ts";
import { type Method, method } from "../search/method.ts";
import { ALGORITHMS, GUIDES } from "./catalogue.ts";
import type { SolveOptions } from "./options.ts";
import type { Result } from "./result.ts";
import { guardAlgorithm, guardGuide, guardProblem } from "./user-code.ts";
import { availableWorkers } from "./worker-thread.ts";

/** A call of `solve` that has been checked, with its names turned into values. */
export interface Prepared {
  /** The problem as the search sees it. */
  problem: Problem;
  setup: Setup;
  workers: number;
  /** What the result says about the call. */
  record: Pick<Result, "algorithm" | "guide" | "settings" | "seed" | "bestKnown">;
}

const nameOrFunction = z.custom((value) => typeof value === "string" || typeof value === "function", {
  error: "a name or a function",
});

const COMMON_OPTIONS = {
  algorithm: nameOrFunction.optional(),
  guide: nameOrFunction.optional(),
  seed: wholeNumber(0).default(1),
  evaluations: wholeNumber(1).optional(),
  seconds: positiveNumber().optional(),
  generations: wholeNumber(1).optional(),
  target: z.number().optional(),
  stagnation: wholeNumber(1).optional(),
  starts: z.array(z.unknown()).default([]),
  workers: wholeNumber(1, 1024).optional(),
  observer: callback<(generation: Generation) => void>().optional(),
  signal: z.instanceof(AbortSignal, { error: "an AbortSignal" }).optional(),
  onProgress: callback<(share: number, objective: number) => void>().optional(),
};

/** Finds every fault of a call of `solve` that can be found without searching. */
export function prepare(given: Problem, options: SolveOptions = {}): Prepared {
  const problem = guardProblem(given);
  const { algorithm: wantedAlgorithm = "auto", guide: wantedGuide = "none" } = options ?? {};
  const names = { algorithm: nameOf(wantedAlgorithm), guide: nameOf(wantedGuide) };
  const algorithmMethod = findAlgorithm(problem, wantedAlgorithm);
  const guideMethod = findGuide(wantedGuide, options?.encoder ?? problem.encoder);
  const parsed = parseOptions(
    `solve (algorithm ${names.algorithm}, guide ${names.guide})`,
    { ...algorithmMethod.options, ...guideMethod.options, ...COMMON_OPTIONS },
    options,
  );
  const algorithmSettings = pick(parsed, algorithmMethod);
  const guideSettings = pick(parsed, guideMethod);
  const algorithm = algorithmMethod.make(algorithmSettings);
  const guide = guideMethod.make(guideSettings);

  const { seed, target, observer, signal, onProgress, evaluations, seconds, generations, stagnation } = parsed;
  const unlimited = evaluations === undefined && seconds === undefined && generations === undefined;
  const limits = {
    evaluations,
    seconds,
    generations,
    stagnation,
    ...unlimited ? defaultLimits(names.algorithm, algorithm) : {},
  };
  const sign = problem.maximise ? -1 : 1;
  return {
    problem,
    setup: {
      algorithm,
      // Watching takes longer than the search itself, so an observer can say that it has no use for clusters.
      guide: observer && !Reflect.get(observer, "ignoresClusters") ? withClusters(problem, guide) : guide,
      seed,
      limits,
      target: target === undefined ? undefined : sign * target,
      starts: parsed.starts.map((start, index) => toOrder(start, `solve: starts[${index}]`, problem.size)),
      observer,
      signal,
      onProgress: onProgress && ((share, cost) => onProgress(share, sign * cost)),
    },
    workers: parsed.workers ?? availableWorkers(),
    record: {
      ...names,
      settings: plain({ ...limits, target, ...algorithmSettings, ...guideSettings }),
      seed,
      bestKnown: hasReplacedCost(given) ? undefined : given.bestKnown,
    },
  };
}

function findAlgorithm(problem: Problem, wanted: string | Algorithm): Method<Algorithm> {
  if (typeof wanted !== "string") return method({}, () => guardAlgorithm(wanted));
  const own = Object.entries(problem.algorithms ?? {}).map(([name, algorithm]) => [name, method({}, () => algorithm)]);
  if (wanted === "milp" && !problem.algorithms?.milp) {
    throw new InputError(`Only a flexible flow shop has the algorithm "milp". For this problem, try "auto".`);
  }
  return lookUp({ ...ALGORITHMS, ...Object.fromEntries(own) }, wanted, "algorithm");
}

function findGuide(wanted: string | Guide, encoder: unknown): Method<Guide | undefined> {
  if (typeof wanted !== "string") return method({}, () => guardGuide(wanted));
  const { options, make } = lookUp(GUIDES, wanted, "guide");
  return { options: "vigilance" in options ? { ...options, vigilance: vigilanceFor(encoder) } : options, make };
}

function defaultLimits(name: string, algorithm: Algorithm): Limits {
  return name === "auto" ? { seconds: 10 } : algorithm.finite ? {} : { evaluations: 100_000 };
}

/** A guide that has no clusters of its own gets those of the paper's network, for the observer to see. */
function withClusters({ encoder }: Problem, guide?: Guide): Guide {
  const { options, make } = findGuide("watch", encoder);
  const watch = make(parseOptions("watch", options))!;
  return (problem, random) => {
    const reviewer = guide?.(problem, random);
    if (reviewer?.clusters) return reviewer;
    const watcher = watch(problem, random);
    return {
      review: (held) => (watcher.review(held), reviewer?.review(held) ?? new Map()),
      clusters: watcher.clusters,
    };
  };
}

function pick(settings: Record<string, unknown>, { options }: Method<unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.keys(options).map((name) => [name, settings[name]]));
}

function plain(settings: Record<string, unknown>): Result["settings"] {
  const entries = Object.entries(settings).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    entries.map(([name, value]) => [name, Object(value) === value ? nameOf(value) : value]),
  ) as Result["settings"];
}

function nameOf(value: unknown): string {
  if (typeof value === "string") return value;
  // A function written in place takes the name of its option.
  const { name = "" } = typeof value === "function" ? value : {};
  return ["", "auto", "algorithm", "guide", "selection", "crossover", "mutation"].includes(name) ? "custom" : name;
}
