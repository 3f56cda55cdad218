import { type Dataset, locate, objectsIn } from "../../core/partial-rankings.ts";
import { distance } from "./centroids.ts";

/**
 * Makes the function that gives the mean silhouette (Rousseeuw, 1987) of any labels for these rows. A row's silhouette is
 * (b − a) / max(a, b), where a is its mean distance to the rest of its cluster, and b that to the nearest other cluster.
 * It is 0 for a row that is alone in its cluster, and if there is only one cluster. Labels must count from 0.
 * It keeps the distance of every pair, so give it a sample of many rows.
 */
export function silhouetteOn(rows: Dataset): (labels: readonly number[]) => number {
  const points = rows.map((row) => locate(row, new Float64Array(objectsIn(rows))));
  const distances = points.map(() => new Float64Array(rows.length));
  for (let row = 0; row < rows.length; row++) {
    for (let other = 0; other < row; other++) {
      distances[row][other] = distances[other][row] = distance(points[row], points[other]);
    }
  }

  return (labels) => {
    const sizes = new Float64Array(labels.reduce((most, label) => Math.max(most, label + 1), 0));
    for (const label of labels) sizes[label]++;
    const totals = new Float64Array(sizes.length);
    let sum = 0;
    labels.forEach((own, row) => {
      totals.fill(0);
      for (let other = 0; other < labels.length; other++) totals[labels[other]] += distances[row][other];
      const within = totals[own] / (sizes[own] - 1);
      let nearest = Infinity;
      for (let label = 0; label < sizes.length; label++) {
        if (label !== own && totals[label] / sizes[label] < nearest) nearest = totals[label] / sizes[label];
      }
      // The cases that count as 0 all give NaN here.
      sum += (nearest - within) / Math.max(nearest, within) || 0;
    });
    return sum / rows.length;
  };
}
