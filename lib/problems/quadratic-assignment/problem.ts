import { InputError } from "../../core/input-error.ts";
import { parseOptions } from "../../core/options.ts";
import type { Order } from "../../core/order.ts";
import { builtInProblem } from "../../search/built-in-problem.ts";
import type { Problem, Search, Steps, Walk } from "../../search/interfaces.ts";
import { checkWrapped, flatten, listOfRows, type NamedProblemOptions, parseLabels, type Rows } from "../plain-data.ts";
import { type Assignment, termsOf, totalCost } from "./assignment.ts";
import { auto } from "./auto.ts";
import { SwapWalk } from "./walk.ts";

/** Two square matrices of one size. Neither need be symmetric, and their diagonals count. */
export interface QuadraticAssignmentData {
  /** Between places: the first matrix of a QAPLIB file. */
  distances: Rows;
  /** Between facilities: its second. */
  flows: Rows;
}

const OWNER = "quadraticAssignment";

/**
 * The problem of giving each facility a place. An order lists the facility at each place, and costs the sum of
 * `distances[i][j] * flows[order[i]][order[j]]`.
 *
 * ```ts
 * import { quadraticAssignment } from "@permart/kit";
 *
 * const distances = [[0, 1, 2], [1, 0, 1], [2, 1, 0]];
 * const flows = [[0, 0, 5], [0, 0, 3], [0, 0, 0]];
 * quadraticAssignment({ distances, flows }).cost([0, 2, 1]); // 8
 * ```
 */
export function quadraticAssignment(data: QuadraticAssignmentData, options?: NamedProblemOptions): Problem {
  checkWrapped(data, { owner: OWNER, example: "{ distances: rows, flows: rows }" });
  const { distances, flows } = parseOptions(OWNER, { distances: listOfRows(), flows: listOfRows() }, data);
  const size = distances.length;
  if (flows.length !== size) {
    throw new InputError(`${OWNER}: distances has ${size} rows and flows has ${flows.length}, but they need as many.`);
  }
  return rebuild({
    assignment: {
      size,
      distances: flatten(distances, `${OWNER}: distances`),
      flows: flatten(flows, `${OWNER}: flows`),
    },
    labels: parseLabels(OWNER, options, size),
  });
}

/** The problem from checked data, as on a worker. */
export function rebuild({ assignment, labels }: { assignment: Assignment; labels: NamedProblemOptions }): Problem {
  const { size } = assignment;
  let terms: Assignment[] | undefined;
  return builtInProblem({
    ...labels,
    size,
    description: `quadratic assignment (facilities: ${size})`,
    encoder: "matrix",
    cost: (order: Order): number => totalCost(assignment, order),
    walk: (start: Order): Walk => new SwapWalk(assignment, terms ??= termsOf(assignment), start),
    algorithms: { auto: (search: Search): Steps => auto(search, assignment) },
    recipe: { module: import.meta.url, data: { assignment, labels } },
  });
}
