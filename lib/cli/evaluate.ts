import { parseSolution } from "../core/parse-solution.ts";
import { InputError } from "../core/input-error.ts";
import { givenSolution, partsOf } from "../core/solution.ts";
import { costAsGiven } from "../search/rescore.ts";
import { objectiveOf } from "../solve/to-result.ts";
import { flag, parseCall } from "./shared/arguments.ts";
import { PROBLEM, PROBLEM_FLAGS, readInput } from "./shared/problem-input.ts";
import { prepareOut, reportSolution } from "./shared/solution-output.ts";

const SYNTAX = {
  name: "permart evaluate",
  about: "Scores the order that --order gives, such as 1,8,5,…",
  operands: { "<PROBLEM>": PROBLEM },
  flags: {
    order: flag.text(
      "LIST",
      "The input's own names, or numbers from 1. A name with a comma goes in double quotes. " +
        'Any choices follow the order, as in "3,1,2; choices 0,2,1".',
    ),
    ...PROBLEM_FLAGS,
  },
};

export async function run(args: string[]): Promise<void> {
  const { operands: [path], flags } = parseCall(args, SYNTAX);
  if (flags.order === undefined) throw new InputError("--order is missing. Give one such as --order 3,1,2.");
  const problem = await readInput(path, flags);
  const found = parseSolution(flags.order, problem, "--order");
  const output = await prepareOut(problem, flags);
  const solution = {
    objective: objectiveOf(problem, costAsGiven(problem, found)),
    ...found,
    schedule: problem.schedule?.(found.order, partsOf(found)),
    decodable: true,
    given: objectiveOf(problem, costAsGiven(problem, givenSolution(problem))),
    bound: problem.bound === undefined ? undefined : objectiveOf(problem, problem.tighterBound?.() ?? problem.bound),
    bestKnown: problem.bestKnown,
  };
  await reportSolution(problem, { solution }, { json: flags.json, output });
}
