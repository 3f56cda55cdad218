import type { Order } from "../../core/order.ts";
import { builtInProblem } from "../../search/built-in-problem.ts";
import type { Problem, Search, Steps, Walk } from "../../search/interfaces.ts";
import { flatten, listOfRows, parseData, type Rows } from "../../core/plain-data.ts";
import { type NamedProblemOptions, parseLabels, precedenceOrMatrix } from "../problem-options.ts";
import { auto } from "./auto.ts";
import { Preferences } from "./preferences.ts";
import { ShiftWalk } from "./walk.ts";

/** A square matrix. Its diagonal does not count. */
export interface LinearOrderingData {
  /** `weights[a][b]` is earned when a comes anywhere before b. */
  weights: Rows;
}

interface Checked {
  size: number;
  weights: Float64Array;
  labels: NamedProblemOptions;
}

const OWNER = "linearOrdering";

/**
 * The problem of ordering a matrix's rows, and its columns likewise, to maximise the sum above the diagonal. Results
 * show that sum. `cost` is its negative, since a cost is always minimised.
 *
 * ```ts
 * import { linearOrdering } from "@permart/kit";
 *
 * const wins = linearOrdering({ weights: [[0, 1, 0], [4, 0, 2], [3, 1, 0]] }, { names: ["Ann", "Bo", "Cy"] });
 * wins.cost([1, 2, 0]); // −9
 * ```
 */
export function linearOrdering(data: LinearOrderingData, options?: NamedProblemOptions): Problem {
  const { weights } = parseData(data, { owner: OWNER, example: "{ weights: rows }", shape: { weights: listOfRows() } });
  const size = weights.length;
  return rebuild({ size, weights: flatten(weights, `${OWNER}: weights`), labels: parseLabels(OWNER, options, size) });
}

/** Builds the problem from checked data. Workers call it too. */
export function rebuild({ size, weights, labels }: Checked): Problem {
  const preferences = new Preferences(weights, size);
  const costs = new Float64Array(size);
  return builtInProblem({
    ...labels,
    size,
    description: `linear ordering (objects: ${size})`,
    maximise: true,
    encoder: precedenceOrMatrix(size),
    bound: preferences.bound,
    cost: (order: Order): number => preferences.cost(order),
    insertions: (partial: Order, object: number): Float64Array => preferences.insertions(partial, object, costs),
    walk: (start: Order): Walk => new ShiftWalk(preferences, start),
    algorithms: { auto: (search: Search): Steps => auto(search, preferences) },
    recipe: { module: import.meta.url, data: { size, weights, labels } },
  });
}
