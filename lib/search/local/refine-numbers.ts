import { identity } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import { isClose, isLower } from "../../core/rounding.ts";
import type { Scored, Search, Steps } from "../interfaces.ts";
import { bestOf } from "../solutions.ts";
import { onShare } from "./phase.ts";

/** Of what is left of the budget. */
const SEARCH_SHARE = 0.7;
/** The strategy's work per evaluation grows with the square of the count. Beyond this, the walk's own steps do better. */
const MAX_NUMBERS = 100;
const FIRST_STEP = 0.01;
/** The generations in a row that may bring no gain. Learning a narrow ridge takes many. */
const PATIENCE = 150;

/** The algorithm, which on a problem with numbers takes turns with a refinement of its best solution's numbers. */
export function withRefinedNumbers(algorithm: (search: Search) => Steps): (search: Search) => Steps {
  function* inTurns(search: Search): Steps {
    let best = search.starts;
    const note = (found: Scored): Scored => (best = [bestOf([...best, found])], found);
    const evaluate: Search["evaluate"] = (solutions, parents) => search.evaluate(solutions, parents).map(note);
    while (true) {
      yield* onShare({ ...search, starts: best, evaluate }, SEARCH_SHARE, algorithm);
      if (best.length === 0) return;
      yield* refineNumbers({ ...search, evaluate }, bestOf(best));
    }
  }
  return (search) => {
    const { numbers = 0 } = search.problem;
    return numbers > 0 && numbers <= MAX_NUMBERS ? inTurns(search) : algorithm(search);
  };
}

/**
 * The matrix adaptation evolution strategy (Beyer and Sendhoff 2017). It learns in which directions the numbers must move
 * together, so it follows the valleys and ridges on which single steps stall, such as those of a makespan. It moves angles
 * whose cosines give the numbers, and thus never leaves their range. It ends when it no longer gains.
 */
function* refineNumbers(search: Search, { order, choices, numbers }: Scored): Steps {
  const count = numbers!.length, indices = identity(count);
  const offspring = 4 + Math.floor(3 * Math.log(count));
  const raw = identity(offspring >> 1).map((rank) => Math.log((offspring + 1) / 2 / (rank + 1)));
  const weights = raw.map((weight) => weight / raw.reduce((sum, other) => sum + other));
  const mass = 1 / dot(weights, weights);
  const pathRate = (mass + 2) / (mass + count + 5);
  const rankOneRate = 2 / ((count + 1.3) * (count + 1.3) + mass);
  const rankRate = 2 * (mass - 2 + 1 / mass) / ((count + 2) * (count + 2) + mass);

  let mean = numbers!.map((number) => Math.acos(1 - 2 * number));
  let matrix = indices.map((row) => indices.map((column) => Number(row === column)));
  let [path, step] = [indices.map(() => 0), FIRST_STEP];
  for (let lowest = Infinity, failures = 0; failures < PATIENCE;) {
    const samples = Array.from({ length: offspring }, () => {
      const draw = indices.map(() => normal(search.random)), direction = matrix.map((row) => dot(row, draw));
      const numbers = mean.map((angle, at) => (1 - Math.cos(angle + step * direction[at])) / 2);
      return { draw, direction, cost: search.evaluate([{ order, choices, numbers }])[0].cost };
    }).sort((a, b) => a.cost - b.cost);
    if (isClose(samples[0].cost, samples.at(-1)!.cost)) return;
    const weighted = (term: (sample: typeof samples[0]) => number): number =>
      weights.reduce((sum, weight, rank) => sum + weight * term(samples[rank]), 0);

    mean = mean.map((angle, at) => angle + step * weighted(({ direction }) => direction[at]));
    const gain = Math.sqrt(mass * pathRate * (2 - pathRate));
    path = path.map((sum, at) => (1 - pathRate) * sum + gain * weighted(({ draw }) => draw[at]));
    matrix = matrix.map((entries, row) => {
      const alongPath = dot(entries, path);
      return entries.map((entry, column) =>
        entry + rankOneRate / 2 * (alongPath * path[column] - entry) +
        rankRate / 2 * (weighted(({ draw, direction }) => direction[row] * draw[column]) - entry)
      );
    });
    step = Math.min(1, step * Math.exp(pathRate / 2 * (dot(path, path) / count - 1)));
    failures = lowest === Infinity || isLower(samples[0].cost, lowest) ? 0 : failures + 1;
    lowest = Math.min(lowest, samples[0].cost);
    yield [];
  }
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, index) => sum + value * b[index], 0);
}

/** A draw from the standard normal distribution (Box and Muller 1958). */
function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
}
