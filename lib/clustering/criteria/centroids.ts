import { groupBy } from "../../core/group-by.ts";
import { identity } from "../../core/order.ts";
import { type Dataset, locate, objectsIn } from "../../core/partial-rankings.ts";

/** A cluster, with its centre in the space whose coordinates are the objects' positions (the paper's section 4.2.1). */
export interface Group {
  /** Its number or name. */
  label: number | string;
  /** The rows in it, ascending. */
  members: number[];
  /** Each object's mean position. */
  centroid: Float64Array;
}

/** The rows under each label. Labels keep the order in which they first appear. */
export function rowsByLabel<Label>(labels: ArrayLike<Label>): Map<Label, number[]> {
  return groupBy(identity(labels.length), (row) => labels[row]);
}

/** The clusters that labels stand for: numbered ones in ascending order, named ones in order of appearance. */
export function groupsOf(orders: Dataset, labels: ArrayLike<number | string>): Group[] {
  const groups = Array.from(
    rowsByLabel(labels),
    ([label, members]) => ({ label, members, centroid: centroidOf(orders, members) }),
  );
  const numbered = groups.every(({ label }) => typeof label === "number");
  return numbered ? groups.sort((a, b) => Number(a.label) - Number(b.label)) : groups;
}

/** Equation 7. The paper divides by the number of objects there, but a mean divides by the number of members. */
function centroidOf(orders: Dataset, members: readonly number[]): Float64Array {
  const centroid = new Float64Array(objectsIn(orders));
  const point = new Float64Array(centroid.length);
  for (const member of members) {
    locate(orders[member], point);
    for (let object = 0; object < centroid.length; object++) centroid[object] += point[object];
  }
  for (let object = 0; object < centroid.length; object++) centroid[object] /= members.length;
  return centroid;
}

/** The Euclidean distance (equation 8), or Infinity as soon as it is known to exceed `limit`. */
export function distance(a: Float64Array, b: Float64Array, limit: number = Infinity): number {
  const maxTotal = limit * limit;
  let total = 0;
  let axis = 0;
  // The criteria spend nearly all their time here, and taking four axes per step halves it.
  for (; axis + 3 < a.length; axis += 4) {
    const first = a[axis] - b[axis], second = a[axis + 1] - b[axis + 1];
    const third = a[axis + 2] - b[axis + 2], fourth = a[axis + 3] - b[axis + 3];
    total += (first * first + second * second) + (third * third + fourth * fourth);
    if (total > maxTotal) return Infinity;
  }
  for (; axis < a.length; axis++) total += (a[axis] - b[axis]) * (a[axis] - b[axis]);
  return total > maxTotal ? Infinity : Math.sqrt(total);
}
