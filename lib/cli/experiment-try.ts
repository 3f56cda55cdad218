import { dirname } from "node:path";
import { InputError } from "../core/input-error.ts";
import { lookUp } from "../core/names.ts";
import { parseOptions, wholeNumber } from "../core/options.ts";
import { parseSettings } from "../core/parse-settings.ts";
import { loadPlan } from "../experiments/plan/load-plan.ts";
import { findProblem } from "../experiments/plan/find-problem.ts";
import { runsOf } from "../experiments/plan/outline.ts";
import { readPlan } from "../experiments/plan/read-plan.ts";
import { isRecord, type Options } from "../experiments/plan/solvers.ts";
import { execute } from "../experiments/run/execute.ts";
import { isFailure, type Outcome } from "../experiments/run/run.ts";
import { hasFronts } from "../experiments/score-fronts.ts";
import { flag, parseCall } from "./shared/arguments.ts";
import { catchCtrlC, complain, INTERRUPTED, print } from "./shared/terminal.ts";

const SYNTAX = {
  name: "permart experiment try",
  about: "Makes one run of a plan's solver under the plan's budget, and prints only its cost: the objective, or its " +
    "negative if the problem is maximised. A tuner such as irace calls this.",
  operands: {
    "<PLAN.json>": "The plan.",
    "<SOLVER>": "The name of one of its solvers.",
    "<PROBLEM>": "A name in the plan, or a path from the plan's folder, which is read like the plan's own problems.",
  },
  flags: {
    set: flag.texts("KEY=VALUE", "An option of the solver, or an argument of its module, as in algorithm.cooling=0.9."),
    seed: flag.number("N", "The run's seed. Default 1."),
  },
};

export async function run(args: string[]): Promise<number> {
  const { operands: [path, name, problem], flags: { set = [], ...flags } } = parseCall(args, SYNTAX);
  const { seed } = parseOptions("experiment try", { seed: wholeNumber(0).default(1) }, flags);
  const plan = await readPlan(path);
  if (!isRecord(plan) || !isRecord(plan.solvers)) throw new InputError(`${path} must be a plan with solvers.`);
  // The tuner's settings take the place of a grid, and of the result of an earlier tuning.
  const { grid: _grid, tuned: _tuned, perProblem, ...solver } = Object(lookUp(plan.solvers, name, "solver")) as Options;
  const { evaluations, seconds, generations, objectives } = plan;
  const found = await findProblem(problem, { problems: plan.problems, folder: dirname(path) });
  const settings = parseSettings(set);
  const own = Object.entries(Object(perProblem)).filter(([name]) => name === found.name)
    .map(([name, options]) => [name, isRecord(options) ? without(options, settings) : options]);
  const loaded = await loadPlan({
    problems: { [found.name]: found.source },
    solvers: { [name]: { ...solver, perProblem: Object.fromEntries(own), ...settings } },
    ...{ trials: 1, evaluations, seconds, generations, objectives },
  }, { folder: dirname(path), title: path });
  if (hasFronts(loaded.outline)) {
    throw new InputError(`${path} compares fronts, and one front alone has no cost to print.`);
  }
  if (loaded.problems.size > 1) throw new InputError(`${problem} stands for several problems. Give one.`);

  const outcomes: Outcome[] = [];
  const keep = (outcome: Outcome): void => void outcomes.push(outcome);
  const runs = [...runsOf(loaded.outline)];
  await execute(loaded, { runs, workers: 1, signal: catchCtrlC(), keep, adjust: (trial) => ({ ...trial, seed }) });
  const [outcome] = outcomes;
  if (!outcome) return INTERRUPTED;
  if (isFailure(outcome)) return (complain(outcome.error), 1);
  print(String(loaded.outline.problems[0].maximise ? 0 - outcome.objective : outcome.objective));
  return 0;
}

/** The tuner's settings hold on every problem, also where `perProblem` has others. */
function without(options: Options, settings: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([option]) => !Object.hasOwn(settings, option)));
}
