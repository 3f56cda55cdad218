import { max } from "simple-statistics";
import { type Dataset, locate } from "../../core/partial-rankings.ts";
import { distance, type Group } from "./centroids.ts";

const FEW_MEMBERS = 16;

interface Rival {
  group: Group;
  /** The distance between its centroid and that of the cluster in question. */
  apart: number;
}

/**
 * How many of a cluster's members are strictly nearer to another cluster's centroid than to their own (section 4.2.1).
 * `distances` has each member's distance from its own.
 */
export function countMisclassified(
  own: Group,
  { orders, groups, distances }: { orders: Dataset; groups: readonly Group[]; distances: number[] },
): number {
  const radius = max(distances);
  if (radius === 0) return 0;
  // By the triangle inequality, a centroid can only be nearer to a member if it is within twice the member's distance.
  const rivals = rivalsWithin(own, groups, 2 * radius + tolerance(radius));
  // With the nearest rivals first, a member is settled sooner. That pays for the sorting only if there are many members.
  const isSorted = own.members.length > FEW_MEMBERS;
  if (isSorted) rivals.sort((a, b) => a.apart - b.apart);
  const point = new Float64Array(own.centroid.length);
  return own.members.filter((member, index) => {
    const ownDistance = distances[index];
    const margin = tolerance(ownDistance);
    locate(orders[member], point);
    for (const { group, apart } of rivals) {
      if (apart > 2 * ownDistance + margin) {
        if (isSorted) break;
        continue;
      }
      const other = distance(point, group.centroid, ownDistance + margin);
      if (other < ownDistance - margin || (other < Infinity && isExactlyNearer(point, group, own))) return true;
    }
    return false;
  }).length;
}

/** Far more than rounding can add to a distance. Distances that are closer than this are compared exactly. */
function tolerance(length: number): number {
  return 1e-6 * (1 + length);
}

function rivalsWithin(own: Group, groups: readonly Group[], reach: number): Rival[] {
  const rivals: Rival[] = [];
  for (const group of groups) {
    const apart = group === own ? Infinity : distance(own.centroid, group.centroid, reach);
    if (apart < Infinity) rivals.push({ group, apart });
  }
  return rivals;
}

function isExactlyNearer(point: Float64Array, rival: Group, own: Group): boolean {
  const [toRival, toOwn] = [squaredDistance(point, rival), squaredDistance(point, own)];
  return toRival.numerator * toOwn.denominator < toOwn.numerator * toRival.denominator;
}

function squaredDistance(
  point: Float64Array,
  { centroid, members }: Group,
): { numerator: bigint; denominator: bigint } {
  const size = members.length;
  let numerator = 0n;
  for (let axis = 0; axis < point.length; axis++) {
    // A centroid's coordinate is a whole number divided by twice the size, since ties give halves, and rounding gives that number back.
    const gap = BigInt(2 * size * point[axis] - Math.round(2 * size * centroid[axis]));
    numerator += gap * gap;
  }
  return { numerator, denominator: BigInt(size) * BigInt(size) };
}
