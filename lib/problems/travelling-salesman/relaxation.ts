import type { Steps } from "../../search/interfaces.ts";
import { Distances } from "./distances.ts";

/** The cheapest way to give each city a different successor, if subtours are allowed. */
export interface Relaxation {
  /** Its length, which no tour can go below. */
  readonly bound: number;
  readonly successors: Int32Array;
  /** The least that each edge adds to the bound. A tour's length is the bound plus its reduced costs. */
  readonly reducedCosts: Distances;
}

/** Solves the assignment problem by shortest augmenting paths (Tomizawa 1971), in cubic time at worst. */
export function* relax(distances: Distances): Steps<Relaxation> {
  const { size } = distances;
  const leaving = new Float64Array(size), arriving = new Float64Array(size);
  const successors = new Int32Array(size).fill(-1), predecessors = successors.slice();
  const reduced = (from: number, to: number): number => distances.between(from, to) - leaving[from] - arriving[to];

  /**
   * Gives the city a successor along a shortest path, and updates the dual prices so that no reduced cost is negative.
   */
  function augment(city: number): void {
    const lengths = new Float64Array(size).fill(Infinity), via = new Int32Array(size), visited = new Uint8Array(size);
    let end = -1;
    for (let from = city, length = 0; from >= 0; from = predecessors[end], length = lengths[end]) {
      end = -1;
      for (let to = 0; to < size; to++) {
        if (visited[to]) continue;
        const through = to === from ? Infinity : length + reduced(from, to);
        if (through < lengths[to]) lengths[to] = through, via[to] = from;
        if (end < 0 || lengths[to] < lengths[end] || (lengths[to] === lengths[end] && predecessors[to] < 0)) end = to;
      }
      visited[end] = 1;
    }
    leaving[city] += lengths[end];
    for (let to = 0; to < size; to++) {
      if (!visited[to] || to === end) continue;
      arriving[to] -= lengths[end] - lengths[to];
      leaving[predecessors[to]] += lengths[end] - lengths[to];
    }
    for (let to = end; to >= 0;) {
      const from = predecessors[to] = via[to];
      [successors[from], to] = [to, successors[from]];
    }
  }

  for (let city = 0; city < size; city++) {
    augment(city);
    yield [];
  }
  const values = new Float64Array(size * size).map((_, at) => reduced(Math.floor(at / size), at % size));
  const bound = successors.reduce((sum, to, from) => sum + distances.between(from, to), 0);
  return { bound, successors, reducedCosts: new Distances({ size, values }) };
}
