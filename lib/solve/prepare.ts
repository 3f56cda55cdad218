import * as z from "zod";
import { InputError } from "../core/input-error.ts";
import { lookUp } from "../core/names.ts";
import { callback, parseOptions, positiveNumber, wholeNumber } from "../core/options.ts";
import { hasParts, partNames } from "../core/solution.ts";
import { withWatcher } from "../guidance/controls.ts";
import { isBuiltIn, underOptions, withoutStaleMembers } from "../search/built-in-problem.ts";
import type { Generation, Setup } from "../search/driver.ts";
import type { Algorithm, Guide, Problem } from "../search/interfaces.ts";
import { afterShortRuns } from "../search/local/short-runs.ts";
import { type Method, method } from "../search/method.ts";
import { noMilp } from "../shops/milp/milp-problem.ts";
import type { Wanted } from "./alternatives.ts";
import { ALGORITHMS, GUIDES } from "./catalogue.ts";
import type { SolveOptions } from "./options.ts";
import type { Result } from "./result.ts";
import { toStart } from "./starts.ts";
import { guardAlgorithm, guardGuide } from "./user-methods.ts";
import { guardProblem } from "./user-problem.ts";
import { availableWorkers } from "./worker-thread.ts";

/** A call of `solve` that has been checked, with its names turned into values. */
export interface Prepared {
  /** The problem as the search sees it. */
  problem: Problem;
  setup: Setup;
  /** The threads that the search may use. */
  workers: number;
  wanted?: Wanted;
  /** Whether a user's code computes the cost. */
  hasOwnCost: boolean;
  /** What the result says about the call. */
  record: Pick<Result, "algorithm" | "guide" | "settings" | "seed" | "bestKnown">;
}

/** How a function other than `solve` differs from it. */
export interface Caller {
  owner: string;
  /** The algorithms that it takes, in place of the catalogue's and the problem's. */
  algorithms?: Readonly<Record<string, Method<Algorithm>>>;
  /** The options that only it takes, and those of `solve` that it does not. */
  own?: z.ZodRawShape;
  without?: readonly (keyof SolveOptions)[];
}

const DEFAULT_APART = 0.1;
const USE_FRONT = "For several, use solveFront with the option objectives, or --objective makespan,flow-time.";

const nameOrFunction = z.custom((value) => typeof value === "string" || typeof value === "function", {
  error: "a name or a function",
});

const COMMON_OPTIONS = {
  algorithm: nameOrFunction.optional(),
  guide: nameOrFunction.optional(),
  objective: nameOrFunction.optional(),
  rule: z.unknown().optional(),
  seed: wholeNumber(0).default(1),
  evaluations: wholeNumber(1).optional(),
  seconds: positiveNumber().optional(),
  generations: wholeNumber(1).optional(),
  target: z.number().optional(),
  stagnation: wholeNumber(1).optional(),
  starts: z.array(z.unknown()).default([]),
  alternatives: wholeNumber(1, 100).optional(),
  apart: positiveNumber().max(1, { error: "above 0 and at most 1" }).optional(),
  workers: wholeNumber(1, 1024).optional(),
  observer: callback<(generation: Generation) => void>().optional(),
  signal: z.instanceof(AbortSignal, { error: "an AbortSignal" }).optional(),
  onProgress: callback<(share: number, objective: number) => void>().optional(),
};

/** Checks a call of `solve`, and throws any error that can be found without searching. */
export function prepare(original: Problem, options: SolveOptions = {}, caller: Caller = { owner: "solve" }): Prepared {
  const { owner, algorithms, own, without = [] } = caller;
  const isFront = Array.isArray(options?.objective) || (!own && Object(options).objectives !== undefined);
  if (isFront) throw new InputError(`solve takes one objective. ${USE_FRONT}`);
  const given = withoutStaleMembers(underOptions(original, options ?? {}));
  const problem = guardProblem(given);
  const { algorithm: wantedAlgorithm = "auto", guide: wantedGuide = "none" } = options ?? {};
  const names = { algorithm: nameOf(wantedAlgorithm, "algorithm"), guide: nameOf(wantedGuide, "guide") };
  const algorithmMethod = findAlgorithm(problem, wantedAlgorithm, algorithms);
  const guideMethod = findGuide(wantedGuide);
  const common = { ...COMMON_OPTIONS };
  for (const name of without) Reflect.deleteProperty(common, name);
  const parsed = parseOptions(
    `${owner} (algorithm ${names.algorithm}, guide ${names.guide})`,
    { ...algorithmMethod.options, ...guideMethod.options, ...own as object, ...common },
    options,
  );
  const algorithmSettings = settingsOf(algorithmMethod, { problem, parsed, options });
  const guideSettings = settingsOf(guideMethod, { problem, parsed, options });
  const made = algorithmMethod.make(algorithmSettings);
  const isKitsAuto = wantedAlgorithm === "auto" && (isBuiltIn(given) || !problem.algorithms?.auto);
  const algorithm = isKitsAuto ? afterShortRuns(made) : made;
  const guide = guideMethod.make(guideSettings);

  const { seed, target, observer, signal, onProgress, evaluations, seconds, generations, stagnation } = parsed;
  const unlimited = evaluations === undefined && seconds === undefined && generations === undefined;
  const defaultLimits = algorithmMethod.limits ?? (algorithm.finite ? {} : { evaluations: 100_000 });
  const limits = { evaluations, seconds, generations, stagnation, ...unlimited && defaultLimits };
  const sign = problem.maximise ? -1 : 1;
  const { alternatives, apart = alternatives && DEFAULT_APART } = parsed;
  if (apart && !alternatives) throw new InputError("solve: the option apart needs the option alternatives.");
  return {
    problem,
    setup: {
      algorithm,
      // Watching takes longer than the search itself, so an observer can say that it has no use for clusters.
      guide: observer && !Reflect.get(observer, "ignoresClusters") ? withWatcher(guide) : guide,
      seed,
      limits,
      target: target === undefined ? undefined : sign * target,
      starts: parsed.starts.map((start, index) => toStart(start, problem, `${owner}: starts[${index}]`)),
      fromGiven: wantedAlgorithm === "auto",
      trusted: typeof wantedAlgorithm === "string" && (isBuiltIn(given) || hasOnlyCost(problem)),
      observer,
      signal,
      onProgress: onProgress && ((share, cost) => onProgress(share, sign * cost)),
    },
    workers: algorithmMethod.parallel ? parsed.workers ?? availableWorkers() : 1,
    wanted: alternatives ? { count: alternatives, apart: apart! } : undefined,
    hasOwnCost: !isBuiltIn(given) || !given.recipe,
    record: {
      ...names,
      settings: plain({ ...limits, target, alternatives, apart, ...algorithmSettings, ...guideSettings }),
      seed,
      bestKnown: given.bestKnown,
    },
  };
}

/** Whether every cost that one of the kit's algorithms sees comes from `cost` itself. */
function hasOnlyCost({ insertions, walk, algorithms }: Problem): boolean {
  return !insertions && !walk && !algorithms;
}

function findAlgorithm(problem: Problem, wanted: string | Algorithm, only: Caller["algorithms"]): Method<Algorithm> {
  if (typeof wanted !== "string") return method({}, () => guardAlgorithm(wanted));
  if (only && Object.hasOwn(ALGORITHMS, wanted) && !Object.hasOwn(only, wanted)) {
    throw new InputError(
      `The algorithm ${wanted} takes only one objective. Use one of ${Object.keys(only).join(", ")}.`,
    );
  }
  if (only) return lookUp(only, wanted, "algorithm");
  if (wanted === "nsga2" && !problem.algorithms?.nsga2) {
    throw new InputError(`nsga2 needs several objectives. ${USE_FRONT}`);
  }
  if (wanted === "milp" && "shop" in problem && !problem.algorithms?.milp) throw noMilp(problem);
  const own = Object.entries(problem.algorithms ?? {})
    .map(([name, algorithm]) => [name, { ...ALGORITHMS[name], ...method({}, () => algorithm), onlyOrders: false }]);
  const found = lookUp<Method<Algorithm>>({ ...ALGORITHMS, ...Object.fromEntries(own) }, wanted, "algorithm");
  if (!found.onlyOrders || !hasParts(problem)) return found;
  throw new InputError(
    `The algorithm ${wanted} searches only orders, and this problem also has ${partNames(problem)}. ` +
      "Use auto, ga, tuned-ga, niching, annealing or tabu.",
  );
}

function findGuide(wanted: string | Guide): Method<Guide | undefined> {
  return typeof wanted === "string" ? lookUp(GUIDES, wanted, "guide") : method({}, () => guardGuide(wanted));
}

/** A method's share of the options, with its defaults for this problem. */
function settingsOf(
  { options: schemas, defaults }: Method<unknown>,
  { problem, parsed, options }: { problem: Problem; parsed: Record<string, unknown>; options: SolveOptions },
): Record<string, unknown> {
  const given: Record<string, unknown> = { ...options };
  const fitted = defaults?.(problem, given) ?? {};
  return Object.fromEntries(
    Object.keys(schemas).map((name) => [name, given[name] === undefined ? fitted[name] ?? parsed[name] : parsed[name]]),
  );
}

function plain(settings: Record<string, unknown>): Result["settings"] {
  const entries = Object.entries(settings).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    entries.map(([option, value]) => [option, Object(value) === value ? nameOf(value, option) : value]),
  ) as Result["settings"];
}

/** What a result calls an option's value. A function that is written in place is named after the option by JavaScript. */
function nameOf(value: unknown, option: string): string {
  if (typeof value === "string") return value;
  const { name = "" } = typeof value === "function" ? value : {};
  return name === "" || name === option ? "custom" : name;
}
