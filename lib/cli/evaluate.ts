import { parseOrder } from "../core/parse-order.ts";
import { InputError } from "../core/input-error.ts";
import { identity } from "../core/order.ts";
import { objectiveOf } from "../solve/to-result.ts";
import { parseCall } from "./shared/arguments.ts";
import { PROBLEM_FLAGS, PROBLEM_HELP, readInput } from "./shared/problem-input.ts";
import { prepareOut, reportSolution } from "./shared/solution-output.ts";

const HELP = `Usage: permart evaluate PROBLEM --order 1,8,5,… [OPTION]…

Scores one order.

  --order LIST       The input's own names, or numbers from 1. A name with a comma goes in double quotes.
${PROBLEM_HELP}`;

export async function run(args: string[]): Promise<void> {
  const call = parseCall(args, { help: HELP, operands: ["PROBLEM"], flags: { order: "text", ...PROBLEM_FLAGS } });
  const { operands: [path], flags } = call;
  if (flags.order === undefined) throw new InputError("--order is missing. Give one such as --order 3,1,2.");
  const problem = await readInput(path, flags);
  const order = parseOrder(flags.order, problem, "--order");
  const output = await prepareOut(problem, flags);
  const solution = {
    objective: objectiveOf(problem, problem.cost(order)),
    order,
    schedule: problem.schedule?.(order),
    decodable: true,
    given: objectiveOf(problem, problem.cost(identity(problem.size))),
    bound: problem.bound === undefined ? undefined : objectiveOf(problem, problem.tighterBound?.() ?? problem.bound),
    bestKnown: problem.bestKnown,
  };
  await reportSolution(problem, { solution }, { json: flags.json, output });
}
