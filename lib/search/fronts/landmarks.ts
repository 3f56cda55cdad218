import { isClose } from "../../core/rounding.ts";
import { type Costs, indexOfLowest, rangesOf, scaled } from "./costs.ts";

/** For each objective, the index of the front's point that is best in it. */
export function endsOf(front: readonly Costs[]): number[] {
  return front[0].map((_, objective) => indexOfLowest(front, (costs) => costs[objective]));
}

/**
 * The index of the point with the least sum of scaled costs. With two objectives it lies furthest beyond the line between the
 * ends. Among equals it is the most balanced.
 */
export function kneeOf(front: readonly Costs[]): number {
  const ranges = rangesOf(front);
  const points = front.map((costs) => scaled(costs, ranges));
  const sum = (point: Costs): number => point.reduce((sum, cost) => sum + cost);
  const least = sum(points[indexOfLowest(points, sum)]);
  return indexOfLowest(points, (point) => isClose(least, sum(point)) ? Math.max(...point) : Infinity);
}

/** The indices of `count` points that are spread evenly: the ends, and then always the point furthest from those chosen. */
export function spreadOut(front: readonly Costs[], count: number): Set<number> {
  const ranges = rangesOf(front);
  const points = front.map((costs) => scaled(costs, ranges));
  const distances = new Float64Array(front.length).fill(Infinity);
  const [chosen, ends] = [new Set<number>(), endsOf(front)];
  for (let furthest = 0; chosen.size < Math.min(count, front.length);) {
    const next = ends.shift() ?? furthest, from = points[next];
    chosen.add(next);
    distances[next] = -1;
    for (let index = 0; index < points.length; index++) {
      let distance = 0;
      for (let objective = 0; objective < from.length; objective++) {
        distance += Math.abs(points[index][objective] - from[objective]);
      }
      distances[index] = Math.min(distances[index], distance);
      if (index === 0 || distances[index] > distances[furthest]) furthest = index;
    }
  }
  return chosen;
}
