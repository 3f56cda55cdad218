// What `permart cluster` prints and writes. Clusters count from 1 here.
import { join } from "node:path";
import type { Clustering } from "../../clustering/clustering.ts";
import { groupingText } from "../../clustering/group-summary.ts";
import type { Grouping } from "../../clustering/grouping.ts";
import { clusteringText } from "../../clustering/network-clustering.ts";
import { listed } from "../../core/wording.ts";
import type { LoadedPermutations } from "../../files/read-permutations.ts";
import { writeFileAtomic } from "../../files/system/write-file.ts";
import { toCsv } from "../../files/tables/csv.ts";
import { printable } from "../../notebook/display/escape.ts";
import { table } from "../../notebook/display/table.ts";
import { clusterPlot } from "../../plots/charts/cluster-plot.ts";
import { groupPlot, groupScorePlot } from "../../plots/clusters/group-plots.ts";
import type { SweepRow } from "../../plots/clusters/vigilance-sweep.ts";
import type { Figure } from "../../plots/figure.ts";
import { savePictures } from "./output-files.ts";

/** What a call found. With a saved model it has only `assigned`. */
export interface Answer {
  found?: Found;
  assigned?: Assigned;
  warnings: string[];
}

interface Found {
  input: LoadedPermutations;
  result: Grouping | Clustering;
  /** The time for clustering only. */
  seconds: number;
  sweep?: Figure<SweepRow>;
}

/** The clusters of the rows of --assign. A network gives no membership, and no label to a row that fits no cluster. */
export interface Assigned {
  labels: (number | undefined)[];
  membership?: number[];
  ids?: string[];
}

const picture = (stem: string): string[] => ["csv", "svg", "png"].map((format) => `${stem}.${format}`);

/** The files that --out writes: always, and for each part of an answer. */
export const FILES = {
  always: ["summary.txt", "result.json"],
  clusters: ["labels.csv", ...picture("clusters")],
  groups: ["model.json", ...picture("groups"), ...picture("scores")],
  sweep: picture("sweep"),
  assigned: ["assigned.csv"],
};

const MAX_ASSIGNED_SHOWN = 20;

export async function writeAnswer(answer: Answer, folder: string): Promise<void> {
  const write = (name: string, text: string): Promise<void> => writeFileAtomic(join(folder, name), text);
  const { found, assigned, warnings } = answer;
  await write("result.json", `${toJson(answer)}\n`);
  await write(
    "summary.txt",
    `${[toText(answer), ...warnings.map((one) => `Warning: ${printable(one)}`)].join("\n\n")}\n`,
  );
  if (assigned) await write("assigned.csv", toCsv(labelRows(assigned)));
  if (!found) return;
  const { input: { permutations, ids }, result, sweep } = found;
  await write("labels.csv", toCsv(labelRows({ ...result, ids })));
  await write("clusters.csv", toCsv(clusterRows(result)));
  const { labels, names } = result;
  await savePictures(clusterPlot(permutations, labels, { names }), join(folder, "clusters"), names);
  if ("model" in result) {
    await write("model.json", `${JSON.stringify(result.model)}\n`);
    await write("groups.csv", result.groupTable().csv());
    await write("scores.csv", table(result.scores).csv());
    await savePictures(groupPlot(result), join(folder, "groups"), names);
    await savePictures(groupScorePlot(result), join(folder, "scores"));
  }
  if (!sweep) return;
  await write("sweep.csv", table(sweep.data).csv());
  await savePictures(sweep, join(folder, "sweep"));
}

export function toText({ found, assigned }: Answer): string {
  return [
    found?.input.columns && `Read from the columns ${printable(listed(found.input.columns))}.`,
    found && ("model" in found.result ? groupingText(found.result) : clusteringText(found.result)),
    found?.sweep && sweepText(found.sweep.data),
    assigned && assignedText(assigned),
  ].filter(Boolean).join("\n\n");
}

function sweepText(sweep: readonly SweepRow[]): string {
  const rounded = (figure?: number): number => Number(figure!.toFixed(2)) + 0;
  const rows = sweep.map((row) => ({
    "Vigilance": row.vigilance,
    "Clusters": row.clusters,
    "Stability": rounded(row.stability),
    "of random": rounded(row.randomStability),
    "Silhouette": rounded(row.silhouette),
    "of random ": rounded(row.randomSilhouette),
    "Verdict": row.verdict,
  }));
  return table(rows, { digits: 2, title: "The network's own clusters at each vigilance" }).text();
}

function assignedText({ labels, membership, ids }: Assigned): string {
  const rows = labels.slice(0, MAX_ASSIGNED_SHOWN).map((label, row) => ({
    "New row": ids?.[row] ?? row + 1,
    [membership ? "Group" : "Cluster"]: label === undefined ? "none" : label + 1,
    ...membership && { "Probability": membership[row] },
  }));
  const note = labels.length > rows.length
    ? `The first ${rows.length} of ${labels.length}. --out and --json give all.`
    : undefined;
  return table(rows, { digits: 2, note }).text();
}

export function toJson({ found, assigned, warnings }: Answer): string {
  return JSON.stringify({
    ...found && foundRecord(found),
    assigned: assigned?.labels.map((label) => label === undefined ? null : label + 1),
    assignedMembership: assigned?.membership,
    assignedIds: assigned?.ids,
    warnings: warnings.length > 0 ? warnings : undefined,
  });
}

function foundRecord({ input: { ids, columns }, result, seconds, sweep }: Found): object {
  const { labels, quality: { misclassified, averageDistance }, settings, reliability: { rows, ...figures } } = result;
  const { finding, membership, model, scores, fittedRows } = result as Partial<Grouping>;
  return {
    finding,
    columns,
    labels: labels.map((label) => label + 1),
    membership,
    ids,
    clusters: clusterRecords(result),
    ...{ model, scores, fittedRows, misclassified, averageDistance, ...figures },
    sampledRows: rows,
    settings,
    sweep: sweep?.data,
    seconds,
  };
}

function labelRows({ labels, membership, ids }: Assigned): (string | number)[][] {
  const rows = labels.map((label, row) => [
    ids?.[row] ?? row + 1,
    label === undefined ? "" : label + 1,
    ...membership ? [Number(membership[row].toFixed(6))] : [],
  ]);
  return [[ids ? "id" : "row", "cluster", ...membership ? ["membership"] : []], ...rows];
}

/** There is one column per position, so that a name with a comma in it stays whole. */
function clusterRows(result: Grouping | Clustering): (string | number)[][] {
  const positions = result.clusters[0].consensus.map((_, position) => `consensus_${position + 1}`);
  const rows = clusterRecords(result).map((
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

function clusterRecords({ clusters, quality, names }: Grouping | Clustering): ClusterRecord[] {
  const criteria = new Map(quality.perCluster.map((own) => [own.label, own]));
  const nameOf = (object: number): string | number => names?.[object] ?? object + 1;
  return clusters.map((one: Clustering["clusters"][0] & Partial<Grouping["clusters"][0]>, label) => ({
    cluster: label + 1,
    size: one.size,
    share: one.share,
    agreement: one.agreement,
    misclassified: criteria.get(label)?.misclassified ?? 0,
    averageDistance: criteria.get(label)?.averageDistance ?? 0,
    consensus: one.consensus.map(nameOf),
    distinctive: one.distinctive?.map(({ object, shift }) => ({ object: nameOf(object), shift })),
  }));
}
