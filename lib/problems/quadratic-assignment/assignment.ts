import type { Order } from "../../core/order.ts";
import { isSymmetric } from "../../core/plain-data.ts";

/** Two checked square matrices, row after row. An order lists the facility at each place. */
export interface Assignment {
  readonly size: number;
  /** Between places. */
  readonly distances: Float64Array;
  /** Between facilities. */
  readonly flows: Float64Array;
}

/** The sum of distance times flow, over all ordered pairs of places. */
export function totalCost({ size, distances, flows }: Assignment, order: Order): number {
  let cost = 0;
  for (let from = 0; from < size; from++) {
    const distanceRow = from * size, flowRow = order[from] * size;
    for (let to = 0; to < size; to++) cost += distances[distanceRow + to] * flows[flowRow + order[to]];
  }
  return cost;
}

/**
 * The matrices rearranged so that a swap's cost can be read along rows. The cost between facility x at place i
 * and y at j, in both directions, is the sum over the terms of `distances[i][j] * flows[x][y]`. Their diagonals are 0.
 * One term is enough if either matrix is symmetric. Otherwise a second holds the differences between the two directions.
 */
export function termsOf({ size, distances, flows }: Assignment): Assignment[] {
  const signs = isSymmetric(distances, size) || isSymmetric(flows, size) ? [1] : [1, -1];
  return signs.map((sign) => {
    const term = { size, distances: new Float64Array(size * size), flows: new Float64Array(size * size) };
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) {
        if (row === column) continue;
        const at = row * size + column, mirror = column * size + row;
        term.distances[at] = distances[at] + sign * distances[mirror];
        term.flows[at] = (flows[at] + sign * flows[mirror]) / 2;
      }
    }
    return term;
  });
}
