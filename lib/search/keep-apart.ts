import { countDiscordant } from "../core/distances.ts";
import { type Order, pairCount, positionsOf } from "../core/order.ts";
import { hasParts, type Parts, partsOf, type Shape, type Solution } from "../core/solution.ts";
import type { Problem } from "./interfaces.ts";
import { openChoices } from "./variation.ts";

/** How far orders are from one order, from 0 to 1. */
interface Gauge {
  to(order: Order): number;
  /** The distance with `object` at each position of `others`, which has all other objects. */
  byPosition(others: Order, object: number, visit: (position: number, distance: number) => void): void;
}

/**
 * The share of pairs of objects that two solutions have in opposite order, or for tours the share of edges not shared. With
 * choices or numbers it is the mean over the parts: the share of choices that differ, and the mean difference of the numbers.
 */
export function distanceBetween(problem: Problem, a: Solution, b: Solution): number {
  return wholeDistance(problem)(gaugeFor(problem, a.order).to(b.order), partsOf(a), partsOf(b));
}

function wholeDistance(shape: Shape): (ofOrders: number, a: Parts, b: Parts) => number {
  if (!hasParts(shape)) return (ofOrders) => ofOrders;
  const open = openChoices(shape).length, { size, numbers = 0 } = shape;
  const parts = [size > 1, open > 0, numbers > 0].filter(Boolean).length;
  return (ofOrders, a, b) => {
    const differing = a.choices.reduce((count, choice, at) => count + Number(choice !== b.choices[at]), 0);
    const difference = a.numbers.reduce((sum, number, at) => sum + Math.abs(number - b.numbers[at]), 0);
    return (ofOrders + differing / (open || 1) + difference / (numbers || 1)) / (parts || 1);
  };
}

/** The problem in which a solution costs at least `penalty` more if it is nearer than `apart` to one of `chosen`. */
export function keptApart(
  problem: Problem,
  chosen: readonly Solution[],
  { apart, penalty }: { apart: number; penalty: number },
): Problem {
  const { size, choices, numbers, bound, cost, insertions, canonical = (order) => order } = problem;
  const gauges = chosen.map(({ order }) => gaugeFor(problem, order));
  const distance = wholeDistance(problem);
  // The penalty falls with the distance, which shows a search the way out.
  const surcharge = (distance: number): number => distance < apart ? penalty * (2 - distance / apart) : 0;
  const costs = new Float64Array(size);
  function keptInsertions(partial: Order, object: number): ArrayLike<number> {
    const plain = insertions!(partial, object);
    if (partial.length < size - 1) return plain;
    for (let position = 0; position < size; position++) costs[position] = plain[position];
    for (const gauge of gauges) gauge.byPosition(partial, object, (at, distance) => costs[at] += surcharge(distance));
    return costs;
  }
  return {
    ...{ size, choices, numbers, bound },
    cost(order: Order, parts: Parts): number {
      const usual = canonical(order, parts);
      return gauges.reduce(
        (sum, gauge, index) => sum + surcharge(distance(gauge.to(usual), partsOf(chosen[index]), parts)),
        cost(order, parts),
      );
    },
    insertions: insertions && !problem.canonical ? keptInsertions : undefined,
  };
}

function gaugeFor({ encoder }: Problem, order: Order): Gauge {
  return encoder === "adjacency" ? edgeGauge(positionsOf(order)) : pairGauge(positionsOf(order));
}

function pairGauge(positions: readonly number[]): Gauge {
  const pairs = pairCount(positions.length) || 1;
  return {
    to: (order) => countDiscordant(order, positions) / pairs,
    byPosition(others, object, visit): void {
      // In first place, the object is out of order with all that should come before it.
      let count = countDiscordant(others, positions) + positions[object];
      visit(0, count / pairs);
      others.forEach((passed, at) => visit(at + 1, (count += positions[passed] < positions[object] ? -1 : 1) / pairs));
    },
  };
}

function edgeGauge(positions: readonly number[]): Gauge {
  const size = positions.length;
  const isNew = (a: number, b: number): number => {
    const gap = Math.abs(positions[a] - positions[b]);
    return gap <= 1 || gap === size - 1 ? 0 : 1;
  };
  const newEdges = (tour: Order): number => tour.reduce((count, city, at) => count + isNew(tour.at(at - 1)!, city), 0);
  return {
    to: (order) => newEdges(order) / (size || 1),
    byPosition(others, city, visit): void {
      const count = newEdges(others);
      for (let position = 0; position < size; position++) {
        const [before, after] = [others.at(position - 1)!, others[position % others.length]];
        visit(position, (count - isNew(before, after) + isNew(before, city) + isNew(city, after)) / size);
      }
    },
  };
}
