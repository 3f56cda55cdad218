import { join } from "node:path";
import type { Clustering } from "../clustering/clustering.ts";
import { clusteringText } from "../clustering/clustering.ts";
import type { SweepRow } from "../clustering/vigilance-sweep.ts";
import { toCsv } from "../io/csv.ts";
import type { LoadedPermutations } from "../io/read-permutations.ts";
import { writeFileAtomic } from "../io/write-file.ts";
import { clusterPlot } from "../plots/charts/cluster-plot.ts";
import type { Figure } from "../plots/figure.ts";
import { table } from "../display/table.ts";
import { savePictures } from "./save-pictures.ts";
import { prepareFolder, warnOfLeftovers } from "./user-path.ts";

/** What `permart cluster` found. */
export interface ClusterAnswer {
  input: LoadedPermutations;
  clustering: Clustering;
  /** For encoding and clustering alone. */
  seconds: number;
  sweep?: Figure<SweepRow>;
}

const SWEEP_FILES = ["sweep.csv", "sweep.svg", "sweep.png"];
const FILES = [
  "summary.txt",
  "result.json",
  "labels.csv",
  "clusters.csv",
  "clusters.svg",
  "clusters.png",
  ...SWEEP_FILES,
];

/** Makes sure of the folder before the work that is to fill it. */
export async function prepareClusterFolder(folder: string, inputs: readonly string[]): Promise<void> {
  await prepareFolder(folder, { names: FILES, inputs });
}

/** Prints the answer, and then writes it, so that a full disk does not lose it. */
export async function deliverClusters(
  answer: ClusterAnswer,
  { json, out }: { json?: boolean; out?: string },
): Promise<void> {
  const { input: { permutations, names, ids }, clustering: { labels, advice }, sweep } = answer;
  console.log(json ? toJson(answer) : toText(answer));
  if (json && advice) console.error(`permart: ${advice}`);
  if (out === undefined) return;
  await writeFileAtomic(join(out, "result.json"), `${toJson(answer)}\n`);
  await writeFileAtomic(join(out, "summary.txt"), `${toText(answer)}\n`);
  const rows = labels.map((label, row) => [ids?.[row] ?? row + 1, label + 1]);
  await writeFileAtomic(join(out, "labels.csv"), toCsv([[ids ? "id" : "row", "cluster"], ...rows]));
  await writeFileAtomic(join(out, "clusters.csv"), toCsv(clusterRows(answer)));
  await savePictures(clusterPlot(permutations, labels, { names }), join(out, "clusters"), names);
  if (sweep) {
    await table(sweep.data).save(join(out, "sweep.csv"));
    await savePictures(sweep, join(out, "sweep"));
  } else await warnOfLeftovers(out, (name) => SWEEP_FILES.includes(name));
  if (!json) console.log(`\nWritten to ${out}`);
}

function toText({ input, clustering, sweep }: ClusterAnswer): string {
  const summary = clusteringText(clustering, input.names);
  if (!sweep) return clustering.advice ? `${summary} --sweep shows what each vigilance gives.` : summary;
  const rows = sweep.data.map(({ vigilance, clusters }) => ({ Vigilance: vigilance, Clusters: clusters }));
  return `${summary}\n\n${table(rows, { digits: 2 }).text()}`;
}

function toJson(answer: ClusterAnswer): string {
  const { input: { ids }, clustering: { labels, quality, settings, advice }, seconds, sweep } = answer;
  return JSON.stringify({
    labels: labels.map((label) => label + 1),
    ids,
    clusters: clusterRecords(answer),
    misclassified: quality.misclassified,
    averageDistance: quality.averageDistance,
    settings,
    advice,
    sweep: sweep?.data,
    seconds,
  });
}

/** A column a position, so that a name with a comma in it stays whole. */
function clusterRows(answer: ClusterAnswer): (string | number)[][] {
  const positions = answer.input.permutations[0].map((_, position) => `consensus_${position + 1}`);
  const rows = clusterRecords(answer).map((
    { cluster, size, misclassified, averageDistance, consensus },
  ) => [cluster, size, misclassified, averageDistance, ...consensus]);
  return [["cluster", "size", "misclassified", "average_distance", ...positions], ...rows];
}

interface ClusterRecord {
  cluster: number;
  size: number;
  misclassified: number;
  averageDistance: number;
  consensus: (string | number)[];
}

function clusterRecords({ input: { names }, clustering: { clusters, quality } }: ClusterAnswer): ClusterRecord[] {
  return clusters.map(({ size, consensus }, label) => ({
    cluster: label + 1,
    size,
    misclassified: quality.perCluster[label].misclassified,
    averageDistance: quality.perCluster[label].averageDistance,
    consensus: consensus.map((object) => names?.[object] ?? object + 1),
  }));
}
