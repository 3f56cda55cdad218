import { InputError, show } from "../../core/input-error.ts";
import { isList } from "../../core/order.ts";
import { Archive, nonDominated } from "./archive.ts";
import type { Costs } from "./costs.ts";

/** A front: a result of `solveFront`, its points, or a list of objectives for each point. */
export type FrontData =
  | { readonly front: FrontData }
  | readonly (readonly number[] | { readonly objectives: readonly number[] })[];

/**
 * The volume between a front and a `reference` point: the area, with two objectives, of all that some point of the front
 * beats and that beats the reference. Larger is better. It is exact, and in the objectives' own units, without any scaling.
 *
 * ```ts
 * import { hypervolume } from "@permart/kit";
 *
 * hypervolume([[1, 3], [2, 1]], [4, 4]); // 7: an area of 3 and one of 6, which share 2
 * ```
 */
export function hypervolume(front: FrontData, reference: readonly number[]): number {
  const points = pointsOf(front, "hypervolume: the front");
  const [corner] = pointsOf([reference], "hypervolume: the reference point", points[0].length);
  return volumeOf(points.filter((point) => point.every((cost, objective) => cost < corner[objective])), corner);
}

/** After While, Bradstreet and Barone (2012): each point adds what it alone covers, beside those that are better in the last objective. */
function volumeOf(points: readonly Costs[], reference: Costs): number {
  const last = reference.length - 1, base = reference.slice(0, last);
  const sorted = nonDominated(points).sort((a, b) => a[last] - b[last]);
  const earlier = new Archive();
  return sorted.reduce((volume, point, index) => {
    const height = reference[last] - point[last];
    if (last === 1) return volume + height * ((sorted[index - 1] ?? reference)[0] - point[0]);
    const box = base.reduce((area, limit, objective) => area * (limit - point[objective]), 1);
    const overlaps = earlier.members.map(({ costs }) => costs.map((cost, at) => Math.max(cost, point[at])));
    earlier.add({ costs: point.slice(0, last) });
    return volume + height * (box - volumeOf(overlaps, base));
  }, 0);
}

/**
 * The multiplicative epsilon indicator (Zitzler and others 2003): the least factor by which all objectives of the `reference`
 * front must be multiplied before `front` has a point that is at least as good as each of its points. Smaller is better, and
 * 1 is a match. The objectives must be above 0.
 *
 * ```ts
 * import { epsilonIndicator } from "@permart/kit";
 *
 * epsilonIndicator([[10, 33], [21, 10]], [[10, 30], [20, 10]]); // 1.1
 * ```
 */
export function epsilonIndicator(front: FrontData, reference: FrontData): number {
  const points = pointsOf(front, "epsilonIndicator: the front");
  const targets = pointsOf(reference, "epsilonIndicator: the reference front", points[0].length);
  const wrong = [...points, ...targets].find((point) => point.some((cost) => cost <= 0));
  if (wrong) {
    throw new InputError(
      `epsilonIndicator divides objectives, so they must be above 0, not ${
        show(wrong)
      }. Add a constant to both fronts.`,
    );
  }
  const factor = (point: Costs, target: Costs): number =>
    point.reduce((greatest, cost, objective) => Math.max(greatest, cost / target[objective]), 0);
  return targets.reduce(
    (worst, target) =>
      Math.max(worst, points.reduce((least, point) => Math.min(least, factor(point, target)), Infinity)),
    0,
  );
}

/** The checked objectives of each point. */
function pointsOf(front: FrontData, subject: string, count?: number): Costs[] {
  const list: unknown = Object(front).front ?? front;
  if (!Array.isArray(list) || list.length === 0) {
    throw new InputError(`${subject} must be a list of at least one point, not ${show(list)}.`);
  }
  return list.map((point) => {
    const given: unknown = point?.objectives ?? point;
    const costs = isList(given) ? Array.from(given) : [];
    if (costs.length >= 2 && costs.length === (count ??= costs.length) && costs.every(Number.isFinite)) {
      return costs as number[];
    }
    throw new InputError(`${subject} needs ${count ?? "two or more"} finite numbers for a point, not ${show(given)}.`);
  });
}
