import { mean } from "simple-statistics";
import { identity } from "../../core/order.ts";
import { type Dataset, objectsIn, renumberedRow, rowsAt, withObjects } from "../../core/partial-rankings.ts";
import { Random } from "../../core/random.ts";
import { adjustedRandIndex } from "./adjusted-rand-index.ts";
import { silhouetteOn } from "./silhouette.ts";

/** How far a clustering can be trusted, beside what the same method makes of random rankings. */
export interface Reliability {
  /** The mean adjusted Rand index between the labels and those from other orders of the rows, or for a mixture from other starts. It is 1 if they agree. */
  stability: number;
  /** The mean silhouette on the objects' positions, from −1 to 1. It is high if clusters are tight and far apart. */
  silhouette: number;
  /** The stability of as many random rankings. */
  randomStability: number;
  /** Their silhouette. */
  randomSilhouette: number;
  /** The number of rows that these figures are from. Large data are sampled. */
  rows: number;
  /**
   * `"meaningless"` if there is one cluster, if they have fewer than three rows on average, or if a network's silhouette is not clearly above
   * that of random rankings. Otherwise `"stable"` if the stability is at least 0.8, and `"unstable"` if it is not.
   */
  verdict: "stable" | "unstable" | "meaningless";
}

/** A way to cluster rows. Its labels count from 0. */
export type Labelling = (rows: Dataset, random: Random) => number[];

const OTHER_ORDERS = 8;
const MIN_STABILITY = 0.8;
/** The least lead in silhouette over random rankings. Two sets of random rankings differ by about 0.02. */
const MIN_LEAD = 0.1;
/** Smaller clusters are little more than the rows themselves, and trivially stable. */
const MIN_MEAN_SIZE = 3;

/**
 * Makes the function that judges any labelling of these rows, on a sample of at most `maxRows`. With `isTested` a
 * model has already decided whether there are groups, so the silhouette has no say.
 */
export function reliabilityOn(
  all: Dataset,
  { maxRows, seed, isTested = false }: { maxRows: number; seed: number; isTested?: boolean },
): (label: Labelling) => Reliability {
  const random = new Random(`${seed}/sample`);
  const sample = rowsAt(all, random.sample(identity(all.length), maxRows));
  const [measure, measureRandom] = [sample, randomLike(sample, random)].map((rows) => measurer(rows, seed));
  return (label) => {
    const { clusters, stability, silhouette } = measure(label);
    const { stability: randomStability, silhouette: randomSilhouette } = measureRandom(label);
    const isTrivial = clusters === 1 || sample.length < MIN_MEAN_SIZE * clusters;
    const verdict = isTrivial || (!isTested && silhouette < Math.max(0, randomSilhouette) + MIN_LEAD)
      ? "meaningless"
      : stability >= MIN_STABILITY
      ? "stable"
      : "unstable";
    return { stability, silhouette, randomStability, randomSilhouette, rows: sample.length, verdict };
  };
}

function measurer(
  rows: Dataset,
  seed: number,
): (label: Labelling) => { clusters: number; stability: number; silhouette: number } {
  const silhouetteOf = silhouetteOn(rows);
  return (label) => {
    const labels = label(rows, new Random(seed));
    const random = new Random(`${seed}/orders`);
    const agreements = identity(OTHER_ORDERS).map(() => {
      const order = random.permutation(rows.length);
      return adjustedRandIndex(order.map((row) => labels[row]), label(rowsAt(rows, order), random));
    });
    return { clusters: new Set(labels).size, stability: mean(agreements), silhouette: silhouetteOf(labels) };
  };
}

/** The rows with their objects renamed at random, each by itself. Their lengths and ties stay as they are. */
function randomLike(rows: Dataset, random: Random): Dataset {
  const renamed = rows.map((row) => renumberedRow(row, random.permutation(objectsIn(rows))));
  return withObjects(renamed, rows.objects);
}
