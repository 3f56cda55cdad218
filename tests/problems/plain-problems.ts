// What the tests of the problems that are made from plain rows share.
import assert from "node:assert/strict";
import type { Problem } from "../../lib/search/interfaces.ts";
import { rebuildProblem } from "../../lib/solve/worker-thread.ts";
import { solve } from "../../lib/solve/solve.ts";

/** A square matrix, cell by cell. */
export function square(size: number, cell: (row: number, column: number) => number) {
  return Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, column) => cell(row, column)));
}

/** The matrix with its upper triangle mirrored. */
export function mirrored(rows: number[][]) {
  return square(rows.length, (row, column) => rows[Math.min(row, column)][Math.max(row, column)]);
}

/** `auto` keeps to any budget, repeats, reports true costs, loses no start, can be guided, and reaches a worker. */
export async function assertAutoBehaves(problem: Problem, evaluations: number) {
  for (const budget of [1, 2, 50, 3000]) {
    assert.ok((await solve(problem, { evaluations: budget })).evaluations <= budget);
  }
  const result = await solve(problem, { evaluations });
  assert.deepEqual((await solve(problem, { evaluations })).order, result.order);
  assert.equal(result.trace.at(-1)!.objective, result.objective);
  const resumed = await solve(problem, { evaluations: 2000, starts: [result.order], seed: 2 });
  assert.ok(problem.cost(resumed.order) <= problem.cost(result.order));

  let generations = 0;
  const guided = await solve(problem, {
    generations: 3,
    guide: (_, random) => ({
      review: (population) => new Map([[population.length - 1, random.permutation(problem.size)]]),
    }),
    observer({ orders, costs }) {
      generations++;
      assert.deepEqual(costs, orders.map(problem.cost));
    },
  });
  assert.deepEqual([generations, guided.interventions], [3, 2]);

  const rebuilt = await rebuildProblem(structuredClone(problem.recipe!));
  assert.equal(rebuilt.cost(result.order), problem.cost(result.order));
}
