import { InputError } from "../../core/input-error.ts";
import type { Order } from "../../core/order.ts";
import { builtInProblem } from "../../search/built-in-problem.ts";
import type { Problem, Search, Steps, Walk } from "../../search/interfaces.ts";
import { flatten, listOfRows, parseData, type Rows } from "../../core/plain-data.ts";
import { type NamedProblemOptions, parseLabels } from "../problem-options.ts";
import { type Assignment, termsOf, totalCost } from "./assignment.ts";
import { auto } from "./auto.ts";
import { SwapWalk } from "./walk.ts";

/** Two square matrices of one size. Neither need be symmetric, and their diagonals count. */
export interface QuadraticAssignmentData {
  /** Between places: the first matrix of a QAPLIB file. */
  distances: Rows;
  /** Between facilities: the second matrix. */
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
  const shape = { distances: listOfRows(), flows: listOfRows() };
  const { distances, flows } = parseData(data, { owner: OWNER, example: "{ distances: rows, flows: rows }", shape });
  const size = distances.length;
  if (flows.length !== size) {
    throw new InputError(
      `${OWNER}: distances has ${size} rows and flows has ${flows.length}, but the numbers must be equal.`,
    );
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

/** Builds the problem from checked data. Workers call it too. */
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
