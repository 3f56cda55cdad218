import { parseSolution } from "../core/parse-solution.ts";
import { InputError } from "../core/input-error.ts";
import { givenSolution, partsOf } from "../core/solution.ts";
import type { Schedule } from "../core/schedule.ts";
import { readSchedule } from "../files/read-schedule.ts";
import type { Problem, Scored } from "../search/interfaces.ts";
import { costAsGiven } from "../search/rescore.ts";
import { startAt } from "../solve/starts.ts";
import { objectiveOf } from "../solve/to-result.ts";
import { flag, parseCall } from "./shared/arguments.ts";
import { PROBLEM, PROBLEM_FLAGS, readInput, RETIME_FLAG } from "./shared/problem-input.ts";
import { prepareOut, reportSolution } from "./shared/solution-output.ts";

const SYNTAX = {
  name: "permart evaluate",
  about: "Scores an order, such as --order 1,8,5,…, or checks and scores a schedule.",
  operands: { "<PROBLEM>": PROBLEM },
  flags: {
    order: flag.text(
      "LIST",
      "The input's own names, or numbers from 1. A name with a comma goes in double quotes. " +
        'Any choices follow the order, as in "3,1,2; choices 0,2,1".',
    ),
    schedule: flag.text("FILE", "A schedule.csv as --out writes it. If it breaks a rule, the exit status is 2."),
    ...RETIME_FLAG,
    ...PROBLEM_FLAGS,
  },
};

export async function run(args: string[]): Promise<void> {
  const { operands: [path], flags } = parseCall(args, SYNTAX);
  const { order, schedule, retime } = flags;
  if (order === undefined && schedule === undefined) {
    throw new InputError("--order is missing. Give one such as --order 3,1,2, or give --schedule FILE.");
  }
  if (order !== undefined && schedule !== undefined) throw new InputError("Give --order or --schedule, not both.");
  if (retime && schedule === undefined) throw new InputError("--retime needs --schedule.");
  const problem = await readInput(path, flags);
  const { cost, ...found } = order === undefined
    ? ofSchedule(problem, await readSchedule(schedule!, problem, { retime }))
    : ofOrder(problem, order);
  const output = await prepareOut(problem, flags);
  const solution = {
    objective: objectiveOf(problem, cost),
    ...found,
    given: objectiveOf(problem, costAsGiven(problem, givenSolution(problem))),
    bound: problem.bound === undefined ? undefined : objectiveOf(problem, problem.tighterBound?.() ?? problem.bound),
    bestKnown: problem.bestKnown,
  };
  await reportSolution(problem, { solution }, { json: flags.json, output });
}

type Evaluated = Scored & { decodable: boolean };

function ofOrder(problem: Problem, text: string): Evaluated {
  const found = parseSolution(text, problem, "--order");
  const schedule = problem.schedule?.(found.order, partsOf(found));
  return { ...found, cost: costAsGiven(problem, found), schedule, decodable: true };
}

function ofSchedule(problem: Problem, schedule: Schedule): Evaluated {
  const { whole, cost } = startAt(schedule, problem);
  return { ...whole, decodable: cost === whole.cost };
}
