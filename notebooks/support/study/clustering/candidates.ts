import { mean } from "simple-statistics";
import * as art from "../../../../lib/mod.ts";
import { CRITERIA, type Criterion } from "./criteria.ts";
import { batchesOf, type Method } from "./design.ts";
import { covers, predictionInterval } from "./prediction.ts";
import { published } from "./published.ts";
import * as variants from "./variants.ts";

/** A possible cause of published values: what it changes in the kit's reading of the paper. */
export interface Candidate {
  /** The only search under which it is tried. Default: both. */
  only?: "always" | "once";
  /** A number, or one for each number of objects. */
  halfWidth?: number | Record<number, number>;
  /** A number, or one for each number of objects. */
  degree?: number | Record<number, number>;
  perturbation?: art.PerturbationName;
  /** The order of presentation. Default: shuffled. */
  order?: "grouped" | "in turn" | "by value";
  /** Changes one encoder's rows of bits. */
  rows?: "wrapped" | "six bits" | "six bits from 0";
  /** What Improved ART-1 sorts by the number of ones. "inputs only" needs the one-reset search. */
  sorting?: "columns" | "each vector" | "each matrix" | "inputs only";
  /** For Improved ART-1. Needs the one-reset search. */
  runnerUp?: variants.RunnerUp;
  tie?: "keep" | "replace";
  vigilance?: number;
  neurons?: number;
  /** Presents the batch twice, and takes the labels of the second pass. */
  twice?: boolean;
  /** Homogeneity and average distance count every cluster alike, whatever its size. */
  unweighted?: boolean;
}

/** A candidate under one search. */
export type Trial = Candidate & { reset: "always" | "once" };

/** A row of the paper's Table 2, which has a value for each criterion. */
export type TableRow = Method & { objects: number };

/** The settings that a candidate starts from. */
export interface Design {
  data: { seeds: number; perSeed: number; degree: number; seed: number };
  network: { halfWidth: number; vigilance: number };
  runs: number;
}

/** A published value, with our prediction interval for it. */
export interface JudgedValue extends TableRow, art.Interval {
  criterion: Criterion;
  paper: number;
  inside: boolean;
}

/** Runs a trial, and judges each published value in these rows of Table 2. */
export function judge(trial: Trial, rows: readonly TableRow[], { data, network, runs }: Design): JudgedValue[] {
  return Array.from(Map.groupBy(rows, (row) => row.objects)).flatMap(([objects, group]) => {
    const atSize = (value: number | Record<number, number>): number =>
      typeof value === "number" ? value : value[objects];
    const degree = atSize(trial.degree ?? data.degree);
    const batches = batchesOf({ ...data, objects, degree, perturbation: trial.perturbation }, runs);
    return group.flatMap((row) => {
      const setup = { ...network, ...trial, ...row, halfWidth: atSize(trial.halfWidth ?? network.halfWidth) };
      const results = batches.map((batch) => criteriaOf(batch, setup));
      return CRITERIA.map((criterion) => {
        const interval = predictionInterval(results.map((result) => result[criterion]));
        const paper = published(row)![criterion];
        return { ...row, criterion, paper, ...interval, inside: covers(interval, paper) };
      });
    });
  });
}

/** How many of the values lie inside their intervals. */
export function countInside(values: readonly JudgedValue[]): number {
  return values.filter(({ inside }) => inside).length;
}

/** The geometric mean of the intervals' widths, each divided by the width of the same value in `reference`. */
export function relativeWidth(values: readonly JudgedValue[], reference: readonly JudgedValue[]): number {
  const logWidth = ({ low, high }: art.Interval): number => Math.log(high - low);
  return Math.exp(mean(values.map(logWidth)) - mean(reference.map(logWidth)));
}

type Setup = Trial & TableRow & Design["network"];

function criteriaOf(batch: art.PerturbedSeeds, setup: Setup): Record<Criterion, number> {
  const rows = presentationOrder(batch, setup);
  const permutations = rows.map((row) => batch.permutations[row]);
  const origins = rows.map((row) => batch.origins[row]);
  const quality = art.clusterQuality(permutations, labelsOf(permutations, setup), { origins });
  const parts: art.Criteria[] = setup.unweighted ? quality.perCluster : [quality];
  return {
    misclassified: quality.misclassified,
    homogeneity: mean(parts.map((part) => part.homogeneity!)),
    averageDistance: mean(parts.map((part) => part.averageDistance)),
  };
}

function presentationOrder({ permutations, origins }: art.PerturbedSeeds, setup: Setup): number[] {
  const rows = [...origins.keys()];
  if (setup.order === "grouped") return rows.sort((a, b) => origins[a] - origins[b]);
  if (setup.order === "in turn") {
    const families = [...Map.groupBy(rows, (row) => origins[row]).values()];
    return families[0].flatMap((_, turn) => families.map((family) => family[turn]));
  }
  if (setup.order === "by value" && setup.network === "improved") {
    const encoder = variants.rowEncoder(rowsOf(setup));
    const vectors = permutations.map((order) => variants.onesOf(encoder, order));
    // Of two binary numbers, the greater has a one first where they differ.
    return rows.sort((a, b) => {
      const first = vectors[a].findIndex((bit, index) => bit !== vectors[b][index]);
      return first < 0 ? 0 : vectors[a][first] - vectors[b][first];
    });
  }
  return rows;
}

function rowsOf({ rows, objects, encoder, halfWidth }: Setup): number[][] {
  if (encoder === "matrix" && rows === "wrapped") return variants.wrappedRows(objects, halfWidth);
  if (encoder === "base2" && rows === "six bits") return variants.sixBitRows(objects, 1);
  if (encoder === "base2" && rows === "six bits from 0") return variants.sixBitRows(objects, 0);
  return variants.rowsByPosition(objects, { encoder, halfWidth });
}

function labelsOf(batch: art.Order[], setup: Setup): number[] {
  const { network, halfWidth, vigilance, tie, reset, neurons } = setup;
  const { sorting, runnerUp }: Candidate = network === "improved" ? setup : {};
  const plain = variants.rowEncoder(rowsOf(setup), sorting === "each matrix");
  let encoder = plain;
  if (sorting === "columns" || sorting === "inputs only") encoder = variants.withSortedColumns(plain, batch);
  if (sorting === "each vector") encoder = variants.withOnesFirst(plain);

  if (runnerUp || sorting === "inputs only") {
    const [inputs, stored] = [encoder, plain].map((one) => batch.map((order) => variants.onesOf(one, order)));
    const length = plain.length(setup.objects);
    return variants.oneResetLabels(inputs, { length, vigilance, runnerUp: runnerUp ?? "overwritten", stored });
  }
  const options = { network, halfWidth, vigilance, tie, reset, neurons };
  const learner = new art.ArtNetwork({ ...options, encoder: sorting || setup.rows ? encoder : setup.encoder });
  if (setup.twice) learner.learnAll(batch);
  return learner.learnAll(batch);
}
