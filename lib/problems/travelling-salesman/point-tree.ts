import { squared } from "./metrics.ts";

interface Box {
  /** 1 for the whole, and 2n and 2n + 1 for the halves of n. */
  id: number;
  cities: Int32Array;
  halves?: { axis: number; cut: number; low: Box; high: Box };
}

const LEAF_SIZE = 12;

/** A k-d tree (Bentley 1975). A box is split when a search first enters it, so no step takes long. */
export class PointTree {
  readonly #points: Float64Array;
  readonly #root: Box;
  /** By axis, how many cities have a lower coordinate than each. */
  readonly #ranks: Int32Array[] = [];

  /** Takes each city's x, y and z. */
  constructor(points: Float64Array) {
    this.#points = points;
    this.#root = { id: 1, cities: new Int32Array(points.length / 3).map((_, city) => city) };
  }

  /** The `count` other cities that are nearest in a straight line, nearest first. */
  nearest(city: number, count: number): number[] {
    const found: number[] = [];
    const squares = new Float64Array(count).fill(Infinity);
    const visit = (box: Box): void => {
      if (box.cities.length > LEAF_SIZE) {
        const { axis, cut, low, high } = box.halves ??= this.#split(box);
        const beyond = this.#points[3 * city + axis] - cut;
        visit(beyond < 0 ? low : high);
        if (beyond * beyond < squares[count - 1]) visit(beyond < 0 ? high : low);
        return;
      }
      for (const other of box.cities) {
        const square = squared(this.#points, 3 * city, 3 * other);
        if (other === city || square >= squares[count - 1]) continue;
        let rank = Math.min(found.length, count - 1);
        for (; rank > 0 && squares[rank - 1] > square; rank--) {
          squares[rank] = squares[rank - 1];
          found[rank] = found[rank - 1];
        }
        squares[rank] = square;
        found[rank] = other;
      }
    };
    visit(this.#root);
    return found;
  }

  /** The cities in the order that always goes to the nearest one that is left, in a straight line. */
  *nearestNeighbours(first: number): Generator<number> {
    const points = this.#points, { length } = this.#root.cities;
    const [visited, emptied] = [new Uint8Array(length), new Uint8Array(4 * length)];
    let from = first, nearest = first, shortest = Infinity;
    const visit = (box: Box): void => {
      if (emptied[box.id]) return;
      const { cities } = box;
      if (cities.length > LEAF_SIZE) {
        const { axis, cut, low, high } = box.halves ??= this.#split(box);
        const beyond = points[3 * from + axis] - cut;
        visit(beyond < 0 ? low : high);
        if (beyond * beyond < shortest) visit(beyond < 0 ? high : low);
        emptied[box.id] = emptied[low.id] & emptied[high.id];
        return;
      }
      emptied[box.id] = 1;
      for (let at = 0; at < cities.length; at++) {
        if (visited[cities[at]]) continue;
        emptied[box.id] = 0;
        const square = squared(points, 3 * from, 3 * cities[at]);
        if (square < shortest || nearest === from) nearest = cities[at], shortest = square;
      }
    };
    for (let step = 0; step < length; step++) {
      if (step > 0) visit(this.#root);
      visited[from = nearest] = 1;
      shortest = Infinity;
      yield from;
    }
  }

  /** Halves the cities along the axis on which they spread most. */
  #split({ id, cities }: Box): NonNullable<Box["halves"]> {
    const points = this.#points, { length } = cities;
    const spreads = [0, 1, 2].map((axis) => {
      let most = 0;
      for (let at = 0; at < length; at++) {
        most = Math.max(most, Math.abs(points[3 * cities[at] + axis] - points[3 * cities[0] + axis]));
      }
      return most;
    });
    const axis = spreads.indexOf(Math.max(...spreads));
    // A stable sort of plain numbers, which is several times faster than one with a comparison function.
    const [ranks, keys] = [this.#ranks[axis] ??= this.#ranksAlong(axis), new Float64Array(length)];
    for (let at = 0; at < length; at++) keys[at] = ranks[cities[at]] * length + at;
    keys.sort();
    const sorted = new Int32Array(length), middle = length >> 1;
    for (let at = 0; at < length; at++) sorted[at] = cities[keys[at] - Math.floor(keys[at] / length) * length];
    const [low, high] = [sorted.subarray(0, middle), sorted.subarray(middle)];
    return {
      axis,
      cut: points[3 * high[0] + axis],
      low: { id: 2 * id, cities: low },
      high: { id: 2 * id + 1, cities: high },
    };
  }

  #ranksAlong(axis: number): Int32Array {
    const { cities } = this.#root;
    const ascending = new Float64Array(cities.length).map((_, city) => this.#points[3 * city + axis]).sort();
    return cities.map((city) => {
      let low = 0;
      for (let high = ascending.length; low < high;) {
        const middle = (low + high) >> 1;
        if (ascending[middle] < this.#points[3 * city + axis]) low = middle + 1;
        else high = middle;
      }
      return low;
    });
  }
}
