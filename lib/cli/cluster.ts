import { join } from "node:path";
import { describeClusters } from "../clustering/cluster.ts";
import { type Clustering, clusteringText } from "../clustering/clustering.ts";
import { ENCODERS } from "../clustering/encoders/encode.ts";
import { labelRows } from "../clustering/labelling.ts";
import { type ClusterOptions, clusterShape } from "../clustering/settings.ts";
import { suggestedVigilance, suggestion, type SweepRow, vigilanceSweep } from "../plots/clusters/vigilance-sweep.ts";
import { lookUp } from "../core/names.ts";
import { parseOptions } from "../core/options.ts";
import { objectsIn } from "../core/partial-rankings.ts";
import { printable } from "../notebook/display/escape.ts";
import { table } from "../notebook/display/table.ts";
import { toCsv } from "../files/tables/csv.ts";
import { type LoadedPermutations, readPermutations } from "../files/read-permutations.ts";
import { checkOutput, type Output } from "../files/system/output-folder.ts";
import { writeFileAtomic } from "../files/system/write-file.ts";
import { clusterPlot } from "../plots/charts/cluster-plot.ts";
import type { Figure } from "../plots/figure.ts";
import { flag, parseCall } from "./shared/arguments.ts";
import { JSON_FLAG, outFlags, savePictures, writeFiles } from "./shared/output-files.ts";
import { complain, print, warn } from "./shared/terminal.ts";

const SYNTAX = {
  name: "permart cluster",
  about: "Clusters permutations or rankings with an Adaptive Resonance Theory (ART) network. Clusters count from 1.",
  operands: {
    "<FILE>":
      "One permutation per row, as names or as numbers from 0 or 1, or a PrefLib file (.soc, .soi, .toc, .toi).",
  },
  flags: {
    network: flag.text("NAME", "art1, improved or fuzzy. Default improved."),
    encoder: flag.text("NAME", `${Object.keys(ENCODERS).join(", ")}. Default matrix, the paper's method 1.`),
    halfWidth: flag.number(
      "N",
      "For matrix: how many places on each side of an object count as near. Default 3; 2 below 18 objects, 1 below 12.",
    ),
    vigilance: flag.number("X", "0 to 1; higher gives more clusters. Default 0.5; 0.75 for precedence; 0.8 for fuzzy."),
    reset: flag.text(
      "WHEN",
      "always: try clusters until one passes the vigilance test, as the paper's text says (default). " +
        "once: after one failed test take the next best cluster untested, which fits the paper's numbers.",
    ),
    neurons: flag.number("N", "The most clusters. Default no limit; 30 with --reset once."),
    choice: flag.number("X", "For fuzzy: the choice parameter. Default 0.001."),
    learningRate: flag.number("X", "For fuzzy: from 0 to 1. Default 1."),
    consensus: flag.switch("Cluster the rows in 25 random orders, and keep what those agree on."),
    seed: flag.number("N", "Draws the orders for the consensus and for the stability. Default 1."),
    sweep: flag.switch("Also judge each vigilance from 0.05 to 0.95, and suggest one if any gives stable clusters."),
    incomplete: flag.switch("Rows may leave objects out, or with --ranks have ties, even if the table shows neither."),
    ranks: flag.switch("Each column is an object, named in the header, and a cell is its rank."),
    transpose: flag.switch("Each column holds a permutation, and not each row."),
    sheet: flag.text("NAME", "The sheet to read from a workbook in which several fit."),
    ...JSON_FLAG,
    ...outFlags("DIR", "Write the summary, each row's label, the clusters and a picture of them."),
  },
};

export async function run(args: string[]): Promise<void> {
  const call = parseCall(args, SYNTAX);
  const { ranks, sheet, transpose, incomplete, sweep: swept, json, out, force, ...given } = call.flags;
  if (given.encoder !== undefined) lookUp(ENCODERS, given.encoder, "encoder");
  const input = await readPermutations(call.operands[0], { ranks, sheet, transpose, incomplete });
  warn(input.warnings);
  const { permutations } = input;
  const settings = parseOptions("cluster", clusterShape(objectsIn(permutations), given), given);
  const output: Output | undefined = out === undefined ? undefined : {
    folder: out,
    owner: "cluster",
    names: swept ? [...FILES, ...SWEEP_FILES] : FILES,
    optional: (name) => SWEEP_FILES.includes(name),
    inputs: input.files,
    force,
    costly: true,
  };
  if (output) await checkOutput(output);

  const started = performance.now();
  const labels = labelRows(permutations, settings);
  const seconds = (performance.now() - started) / 1000;

  const clustering = describeClusters(permutations, { labels, settings });
  const { vigilance: _swept, ...fixed } = settings;
  const sweep = swept ? vigilanceSweep(permutations, fixed as ClusterOptions) : undefined;
  await reportClusters({ input, clustering, seconds, sweep }, { json, output });
}

interface Answer {
  input: LoadedPermutations;
  clustering: Clustering;
  /** The time for encoding and clustering only. */
  seconds: number;
  sweep?: Figure<SweepRow>;
}

const SWEEP_FILES = ["sweep.csv", "sweep.svg", "sweep.png"];
const FILES = ["summary.txt", "result.json", "labels.csv", "clusters.csv", "clusters.svg", "clusters.png"];

/** Prints the answer, and then writes it, so that a full disk does not lose it. */
async function reportClusters(answer: Answer, { json, output }: { json?: boolean; output?: Output }): Promise<void> {
  const { advice } = answer.clustering;
  print(json ? toJson(answer) : toText(answer));
  if (json && advice) complain(advice);
  if (!output) return;
  await writeFiles(output, (folder) => writeClusters(answer, folder));
  if (!json) print(`\nWritten to ${output.folder}`);
}

async function writeClusters(answer: Answer, folder: string): Promise<void> {
  const { input: { permutations, names, ids, warnings }, clustering: { labels }, sweep } = answer;
  await writeFileAtomic(join(folder, "result.json"), `${toJson(answer)}\n`);
  const summary = [toText(answer), ...warnings.map((warning) => `Warning: ${printable(warning)}`)];
  await writeFileAtomic(join(folder, "summary.txt"), `${summary.join("\n\n")}\n`);
  const rows = labels.map((label, row) => [ids?.[row] ?? row + 1, label + 1]);
  await writeFileAtomic(join(folder, "labels.csv"), toCsv([[ids ? "id" : "row", "cluster"], ...rows]));
  await writeFileAtomic(join(folder, "clusters.csv"), toCsv(clusterRows(answer)));
  await savePictures(clusterPlot(permutations, labels, { names }), join(folder, "clusters"), names);
  if (!sweep) return;
  await table(sweep.data).save(join(folder, "sweep.csv"));
  await savePictures(sweep, join(folder, "sweep"));
}

function toText({ input, clustering, sweep }: Answer): string {
  const summary = clusteringText(clustering, input.names);
  if (!sweep) {
    const isDoubtful = clustering.advice || clustering.reliability.verdict !== "stable";
    return isDoubtful
      ? `${summary}${clustering.advice ? " " : "\n\n"}--sweep shows what each vigilance gives.`
      : summary;
  }
  const rows = sweep.data.map((row) => ({
    "Vigilance": row.vigilance,
    "Clusters": row.clusters,
    "Stability": rounded(row.stability),
    "of random": rounded(row.randomStability),
    "Silhouette": rounded(row.silhouette),
    "of random ": rounded(row.randomSilhouette),
    "Verdict": row.verdict,
  }));
  return `${summary}\n\n${table(rows, { digits: 2 }).text()}\n\n${suggestion(sweep.data)}`;
}

function rounded(figure?: number): number {
  return Number(figure!.toFixed(2)) + 0;
}

function toJson(answer: Answer): string {
  const { input: { ids, warnings }, clustering: { labels, quality, settings, advice, reliability }, seconds, sweep } =
    answer;
  const { rows: sampledRows, ...figures } = reliability;
  return JSON.stringify({
    labels: labels.map((label) => label + 1),
    ids,
    clusters: clusterRecords(answer),
    misclassified: quality.misclassified,
    averageDistance: quality.averageDistance,
    ...figures,
    sampledRows,
    settings,
    advice,
    warnings: warnings.length > 0 ? warnings : undefined,
    sweep: sweep?.data,
    suggestedVigilance: sweep && suggestedVigilance(sweep.data),
    seconds,
  });
}

/** There is one column per position, so that a name with a comma in it stays whole. */
function clusterRows(answer: Answer): (string | number)[][] {
  const positions = answer.clustering.clusters[0].consensus.map((_, position) => `consensus_${position + 1}`);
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

function clusterRecords({ input: { names }, clustering: { clusters, quality } }: Answer): ClusterRecord[] {
  return clusters.map(({ size, consensus }, label) => ({
    cluster: label + 1,
    size,
    misclassified: quality.perCluster[label].misclassified,
    averageDistance: quality.perCluster[label].averageDistance,
    consensus: consensus.map((object) => names?.[object] ?? object + 1),
  }));
}
