// Holds a problem's `insertions` and `walk` equal to full evaluation. Give it small instances: it tries every move.
import assert from "node:assert/strict";
import { checkOrder, type Order } from "../../lib/core/order.ts";
import { Random } from "../../lib/core/random.ts";
import type { Problem, Walk } from "../../lib/search/interfaces.ts";

interface Options {
  /** The difference that rounding may cause; default 0. */
  tolerance?: number;
  /** The cost of an order that lacks some objects, worked out plainly. Without it, only whole orders are compared. */
  partialCost?: (partial: Order) => number;
}

const ROUNDS = 4;
const STEPS = 6;

/** Checks whichever of the two the problem has, and fails if it has neither. */
export function assertFastPaths(problem: Problem, options: Options = {}): void {
  assert.ok(problem.insertions || problem.walk, "the problem has no fast path");
  const random = new Random(1);
  for (let round = 0; round < ROUNDS; round++) {
    if (problem.insertions) assertInsertions(problem, random.permutation(problem.size), options);
    if (problem.walk) assertWalk(problem, random, options);
  }
}

function assertInsertions(problem: Problem, order: Order, { tolerance = 0, partialCost }: Options): void {
  for (let placed = 0; placed < order.length; placed++) {
    const [partial, object] = [Object.freeze(order.slice(0, placed)), order[placed]];
    const costs = Array.from(problem.insertions!(partial, object));
    assert.equal(costs.length, placed + 1, "insertions gives one cost a position");
    const costOf = placed === order.length - 1 ? (whole: Order) => problem.cost(whole) : partialCost;
    costs.forEach((cost, position) => {
      const longer = partial.toSpliced(position, 0, object);
      assertClose(cost, costOf?.(longer) ?? cost, tolerance, `the insertion that gives ${longer}`);
    });
  }
}

function assertWalk(problem: Problem, random: Random, { tolerance = 0 }: Options): void {
  const start = Object.freeze(random.permutation(problem.size));
  const walk = problem.walk!(start);
  const made: number[] = [];
  assertClose(walk.cost, problem.cost(start), tolerance, "the cost at the start");
  for (let step = 0; step < STEPS; step++) {
    const before = walk.order();
    const drawn = walk.randomMove(random);
    const moves = [...Array.from(walk.moves(random)), ...drawn === -1 ? [] : [drawn]];
    for (const move of moves) {
      assert.ok(Number.isSafeInteger(move) && move >= 0, `${move} is not a move`);
      assert.ok(Number.isFinite(walk.attribute(move)), `move ${move} has no attribute`);
      const promised = walk.costAfter(move);
      const twin = problem.walk!(start);
      for (const earlier of [...made, move]) twin.apply(earlier);
      assertStands(problem, twin, tolerance);
      assertClose(promised, walk.estimates ? promised : twin.cost, tolerance, `move ${move} from ${before}`);
    }
    assert.deepEqual(walk.order(), before, "looking at moves changes nothing");
    assert.notEqual(walk.order(), before, "order() gives a new array");
    if (moves.length === 0) return;
    made.push(moves[random.below(moves.length)]);
    walk.apply(made[step]);
    assertStands(problem, walk, tolerance);
  }
}

function assertStands(problem: Problem, walk: Walk, tolerance: number): void {
  const order = walk.order();
  assert.ok(Array.isArray(order), "order() gives a plain array");
  checkOrder(order, "The walk's order", problem.size);
  assertClose(walk.cost, problem.cost(order), tolerance, `the walk's cost at ${order}`);
}

function assertClose(actual: number, expected: number, tolerance: number, subject: string): void {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${subject}: ${actual}, but in full ${expected}`);
}
