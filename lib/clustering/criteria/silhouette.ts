import { type Dataset, locate, objectsIn } from "../../core/partial-rankings.ts";
import { distance } from "./centroids.ts";

/** The rows whose silhouettes are averaged. Each is compared with all rows. */
const MAX_ROWS_AVERAGED = 400;

/**
 * Makes the function that gives the mean silhouette (Rousseeuw, 1987) of any labels for these rows. A row's silhouette is
 * (b − a) / max(a, b), where a is its mean distance to the rest of its cluster, and b that to the nearest other cluster.
 * It is 0 for a row that is alone in its cluster, and if there is only one cluster. Labels must count from 0.
 */
export function silhouetteOn(rows: Dataset): (labels: readonly number[]) => number {
  const points = rows.map((row) => locate(row, new Float64Array(objectsIn(rows))));
  const count = Math.min(rows.length, MAX_ROWS_AVERAGED);
  const averaged = Array.from({ length: count }, (_, at) => Math.floor((at + 0.5) * rows.length / count));
  const distances = averaged.map((row) => Float64Array.from(points, (point) => distance(points[row], point)));

  return (labels) => {
    const sizes = new Float64Array(labels.reduce((most, label) => Math.max(most, label + 1), 0));
    for (const label of labels) sizes[label]++;
    const totals = new Float64Array(sizes.length);
    let sum = 0;
    averaged.forEach((row, at) => {
      const own = labels[row];
      totals.fill(0);
      for (let other = 0; other < labels.length; other++) totals[labels[other]] += distances[at][other];
      const within = totals[own] / (sizes[own] - 1);
      let nearest = Infinity;
      for (let label = 0; label < sizes.length; label++) {
        if (label !== own && totals[label] / sizes[label] < nearest) nearest = totals[label] / sizes[label];
      }
      // The cases that count as 0 all give NaN here.
      sum += (nearest - within) / Math.max(nearest, within) || 0;
    });
    return sum / count;
  };
}
