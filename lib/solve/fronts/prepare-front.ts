import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import { wholeNumber } from "../../core/options.ts";
import { hasFewSolutions } from "../../search/algorithms/auto.ts";
import { exhaustiveFront, frontAuto } from "../../search/fronts/auto.ts";
import type { FrontProblem } from "../../search/fronts/interfaces.ts";
import { FrontKeeper } from "../../search/fronts/keeper.ts";
import { nsga2 } from "../../search/fronts/nsga2.ts";
import type { Algorithm, Problem } from "../../search/interfaces.ts";
import { type Method, method } from "../../search/method.ts";
import type { Objective } from "../../shops/model/objectives.ts";
import { ALGORITHMS } from "../catalogue.ts";
import type { SolveOptions } from "../options.ts";
import { prepare, type Prepared } from "../prepare.ts";
import { type CostsProblem, hasCosts, splitOwn, type SplitProblem, splitShop } from "./front-problem.ts";

/** How to search for a front. Budgets, seeds, guides, starts and workers are as in `solve`. */
export interface FrontOptions
  extends Omit<SolveOptions, "objective" | "target" | "alternatives" | "apart" | "algorithm"> {
  /** For a shop: two or more objectives, each a name or a function of the schedule. */
  objectives?: readonly Objective[];
  /** `"auto"` (the default), `"nsga2"`, `"exhaustive"`, or your own, whose solutions then have `costs`. */
  algorithm?: string | Algorithm;
  /** The most points to keep. At least 10; default 1,000, and all for a problem of up to 8 objects. */
  points?: number;
}

/** A call of `solveFront` that has been checked. */
export interface PreparedFront extends Prepared {
  problem: FrontProblem;
  objectiveNames: string[];
  capacity: number;
}

const DEFAULT_POINTS = 1000;

const FRONT_ALGORITHMS: Readonly<Record<string, Method<Algorithm>>> = {
  auto: { ...ALGORITHMS.auto, ...method({}, () => frontAuto) },
  nsga2,
  exhaustive: method({}, () => exhaustiveFront),
};

/** Checks a call of `solveFront`, and throws any error that can be found without searching. */
export function prepareFront(given: Problem | CostsProblem, options: FrontOptions = {}): PreparedFront {
  const { first, objectiveNames, members } = split(given, options ?? {});
  const prepared = prepare(first, { ...options, rule: undefined }, {
    owner: "solveFront",
    algorithms: FRONT_ALGORITHMS,
    own: { objectives: z.unknown().optional(), points: wholeNumber(10).optional() },
    without: ["objective", "target", "alternatives", "apart"],
  });
  const problem: FrontProblem = { ...prepared.problem, ...members };
  const capacity = options?.points ?? (hasFewSolutions(problem) ? Infinity : DEFAULT_POINTS);
  const { setup, record } = prepared;
  return {
    ...prepared,
    problem,
    setup: { ...setup, keeper: (budget) => new FrontKeeper(problem, { budget, capacity, fromGiven: setup.fromGiven }) },
    record: { ...record, settings: { ...record.settings, ...options?.points && { points: capacity } } },
    objectiveNames,
    capacity,
  };
}

function split(problem: Problem | CostsProblem, { objectives, rule }: FrontOptions): SplitProblem {
  if (hasCosts(problem)) {
    if (objectives === undefined && rule === undefined) return splitOwn(problem);
    const option = objectives ? "objectives" : "rule";
    throw new InputError(`solveFront: this problem has costs of its own, so it takes no ${option}.`);
  }
  if (!Object(problem).withObjective) {
    const given = Object(problem).description ?? show(problem);
    throw new InputError(
      `A front needs a shop, or a problem with a size and costs(order), which returns a list. This is ${given}.`,
    );
  }
  if (Array.isArray(objectives) && objectives.length >= 2 && objectives.every(Boolean)) {
    return splitShop(problem as Problem, objectives, rule);
  }
  throw new InputError(
    `A shop's front needs a list of two or more objectives, such as ["makespan", "flow-time"], not ${
      show(objectives)
    }.`,
  );
}
