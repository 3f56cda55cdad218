import { type PerturbedSeeds, perturbedSeeds, type PerturbedSeedsOptions } from "../../../../lib/mod.ts";

/** One of the paper's two networks with one of its two encoders. */
export interface Method {
  network: "art1" | "improved";
  encoder: "matrix" | "base2";
}

/** A value of the networks' option `reset`. */
export type Reset = "always" | "once";

/** What the paper calls the networks. */
export const NETWORK_NAMES: Readonly<Record<Method["network"], string>> = { art1: "ART-1", improved: "Improved ART-1" };

/** What the paper calls the encoders. */
export const ENCODER_NAMES: Readonly<Record<Method["encoder"], string>> = { matrix: "method 1", base2: "method 2" };

/** How a network searches for a cluster: as the paper's text describes it, or with one reset. */
export const SEARCH_NAMES: Readonly<Record<Reset, string>> = { always: "As described", once: "One reset" };

/** The two searches, as values of the option `reset`. */
export const RESETS: readonly Reset[] = ["always", "once"];

/** The four methods, in the order of the paper's tables. */
export const METHODS: readonly Method[] = combinations({ network: ["art1", "improved"], encoder: ["matrix", "base2"] });

/** A method in the paper's words: "ART-1, method 2". */
export function nameOf({ network, encoder }: Method): string {
  return `${NETWORK_NAMES[network]}, ${ENCODER_NAMES[encoder]}`;
}

/** Every way to give each factor one of its levels. The last factor changes fastest. */
export function combinations<const Factors extends Record<string, readonly unknown[]>>(
  factors: Factors,
): { [Name in keyof Factors]: Factors[Name][number] }[] {
  let rows: object[] = [{}];
  for (const [name, levels] of Object.entries(factors)) {
    rows = rows.flatMap((row) => levels.map((level) => ({ ...row, [name]: level })));
  }
  return rows as { [Name in keyof Factors]: Factors[Name][number] }[];
}

/** A batch of test data for each run. The batches' random seeds count up from `data.seed`. */
export function batchesOf(data: PerturbedSeedsOptions & { seed: number }, runs: number): PerturbedSeeds[] {
  if (!Number.isInteger(runs) || runs < 1) throw new Error(`runs must be a whole number of at least 1, not ${runs}.`);
  return Array.from({ length: runs }, (_, run) => perturbedSeeds({ ...data, seed: data.seed + run }));
}

/** "1 run" or "30 runs". */
export function runsInWords(runs: number): string {
  return runs === 1 ? "1 run" : `${runs} runs`;
}

/** The first row that has all of these values. */
export function rowWith<Row extends object>(rows: readonly Row[], values: Partial<Row>): Row {
  const found = rows.find((row) => Object.entries(values).every(([name, value]) => row[name as keyof Row] === value));
  if (!found) throw new Error(`No result has ${JSON.stringify(values)}. Check the settings.`);
  return found;
}
