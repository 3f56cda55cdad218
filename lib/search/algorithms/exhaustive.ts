import { InputError } from "../../core/input-error.ts";
import { inverted, swapped } from "../../core/moves.ts";
import { identity, type Order } from "../../core/order.ts";
import { givenSolution, hasParts, type Shape, type Solution, withOrder } from "../../core/solution.ts";
import type { Algorithm, Search, Steps } from "../interfaces.ts";
import { costOf } from "../rescore.ts";

const MAX_OBJECTS = 12;
const MAX_SOLUTIONS = solutionCount({ size: MAX_OBJECTS });
const SOLUTIONS_PER_GENERATION = 100;

/** Scores every order, in lexicographic order, and does so for every combination of choices. */
export const exhaustive: Algorithm = Object.assign(tryAll, { finite: true });

/** The number of different solutions. */
export function solutionCount({ size, choices = [], numbers }: Shape): number {
  if (numbers) return Infinity;
  return [...identity(size).map((index) => index + 1), ...choices].reduce((count, options) => count * options, 1);
}

function* tryAll(search: Search): Steps {
  const { problem } = search;
  if (solutionCount(problem) > MAX_SOLUTIONS) {
    const reason = problem.numbers
      ? "cannot try every value of a problem's numbers"
      : hasParts(problem)
      ? `takes at most ${
        MAX_SOLUTIONS.toLocaleString("en")
      } combinations of order and choices, and this problem has more`
      : `takes at most ${MAX_OBJECTS} objects, not ${problem.size}`;
    throw new InputError(`The exhaustive search ${reason}. Use the algorithm "auto".`);
  }
  // The driver has counted the given solution already.
  const first = givenSolution(problem);
  let bestCost = costOf(problem, first);
  search.offer({ ...first, cost: bestCost });
  let solution = nextSolution(first, problem);
  while (solution) {
    const batch: Solution[] = [];
    for (; solution && batch.length < SOLUTIONS_PER_GENERATION; solution = nextSolution(solution, problem)) {
      batch.push(solution);
    }
    const scored = search.evaluate(batch);
    for (const { cost } of scored) bestCost = Math.min(bestCost, cost);
    yield scored;
  }
  if (!problem.beyondOrders) search.prove(bestCost);
}

/** The next order. After the last one, the choices count up like the digits of a number. */
function nextSolution(solution: Solution, { size, choices: options = [] }: Shape): Solution | undefined {
  const order = nextOrder(solution.order);
  if (order) return withOrder(solution, order);
  const raised = options.findIndex((count, index) => solution.choices![index] + 1 < count);
  if (raised < 0) return undefined;
  const choices = solution.choices!.with(raised, solution.choices![raised] + 1).fill(0, 0, raised);
  return { order: identity(size), choices, numbers: [] };
}

/** The next order lexicographically, if there is one. */
function nextOrder(order: Order): Order | undefined {
  let pivot = order.length - 2;
  while (pivot >= 0 && order[pivot] > order[pivot + 1]) pivot--;
  if (pivot < 0) return undefined;
  const larger = order.findLastIndex((object) => object > order[pivot]);
  return inverted(swapped(order, pivot, larger), pivot + 1, order.length - 1);
}
