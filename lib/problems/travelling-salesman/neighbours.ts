import type { Distances } from "./distances.ts";
import { PointTree } from "./point-tree.ts";

/** What every search on one instance shares. */
export interface Geography {
  readonly distances: Distances;
  readonly neighbours: Neighbours;
}

/** A city that is worth going to from another. */
export interface Neighbour {
  readonly city: number;
  readonly distance: number;
}

/** The length of the longest list. */
export const MAX_NEIGHBOURS: number = 10;

/** How many of the nearest cities a list has. Asymmetric distances allow fewer moves, and say less about direction. */
const NEAREST = { symmetric: 5, asymmetric: 9 };
/** With more cities than this, coordinates narrow the choice to the `POOL` nearest. */
const MAX_SCANNED = 4000;
const POOL = 30;

/**
 * Each city's candidate successors: its nearest few, and the nearest in each direction that those do not cover. Without
 * the latter, no list would lead out of a dense group of cities. A list is made when it is first needed.
 */
export class Neighbours {
  /** Present if there are many cities with coordinates. */
  readonly tree?: PointTree;
  readonly #distances: Distances;
  readonly #lists: (readonly Neighbour[] | undefined)[];
  /** The cities to choose from, and each one's distance from the city whose list is being made. */
  readonly #pool: Int32Array;
  readonly #away: Float64Array;

  constructor(distances: Distances) {
    const { size } = distances;
    const points = size > MAX_SCANNED ? distances.points() : undefined;
    this.#distances = distances;
    this.#lists = new Array(size).fill(undefined);
    this.tree = points && new PointTree(points);
    this.#pool = new Int32Array(points ? POOL : size - 1);
    this.#away = new Float64Array(size);
  }

  /** The city's neighbours, nearest first. */
  of(city: number): readonly Neighbour[] {
    return this.#lists[city] ??= this.#choose(city);
  }

  #choose(from: number): Neighbour[] {
    const distances = this.#distances, pool = this.#pool, away = this.#away;
    if (this.tree) pool.set(this.tree.nearest(from, POOL));
    // Each city scans from a different point, so that with many equal distances the lists still differ.
    else for (let at = 0; at < pool.length; at++) pool[at] = (from + 1 + at) % distances.size;
    for (let at = 0; at < pool.length; at++) away[pool[at]] = distances.between(from, pool[at]);
    const chosen = new Set(this.#nearest(distances.symmetric ? NEAREST.symmetric : NEAREST.asymmetric, pool.length));
    // A city that is nearer to a chosen one than to this one lies behind it (Toussaint's relative neighbours, 1980).
    for (let open = pool.length; open > 0 && chosen.size < MAX_NEIGHBOURS;) {
      const [next] = this.#nearest(1, open), before = open;
      chosen.add(next);
      open = 0;
      for (let at = 0; at < before; at++) {
        const city = pool[at];
        if (city !== next && away[city] <= distances.between(next, city)) pool[open++] = city;
      }
    }
    return [...chosen].map((city) => ({ city, distance: away[city] })).sort((a, b) => a.distance - b.distance);
  }

  /** The `count` nearest of the pool's first `among`. */
  #nearest(count: number, among: number): number[] {
    const pool = this.#pool, away = this.#away, nearest: number[] = [];
    for (let at = 0, limit = Infinity; at < among; at++) {
      const city = pool[at];
      if (away[city] >= limit) continue;
      let rank = Math.min(nearest.length, count - 1);
      for (; rank > 0 && away[nearest[rank - 1]] > away[city]; rank--) nearest[rank] = nearest[rank - 1];
      nearest[rank] = city;
      if (nearest.length === count) limit = away[nearest[count - 1]];
    }
    return nearest;
  }
}
