import { holm, signedRankTest } from "../../../../lib/mod.ts";
import { CRITERIA, type Criterion, type Measure, valuesOf } from "./criteria.ts";
import { type Method, rowWith } from "./design.ts";
import { published } from "./published.ts";
import type { Evidence } from "./readings.ts";

/** The method that the paper prefers, and the one that it is compared with. */
export type Pairing = readonly [favourite: Method, rival: Method];

/** How the paper's preferred method compares with its rival. */
export type Outcome = "better" | "worse" | "undecided";

/** One pairing, at one size and on one criterion. */
export interface Contest {
  pairing: Pairing;
  objects: number;
  criterion: Criterion;
  /** In each run, by how much the favourite is better. */
  gains: number[];
  /** The p-value of Wilcoxon's signed-rank test, after Holm's adjustment over all the contests of a claim. */
  p: number;
  outcome: Outcome;
  /** The outcome by the means in the paper's Table 2, where it has them. */
  inPaper?: Outcome;
}

const SIGNIFICANCE_LEVEL = 0.05;

/** Method 1 against method 2, in either network. */
export const ENCODER_PAIRINGS: readonly Pairing[] = [
  [{ network: "art1", encoder: "matrix" }, { network: "art1", encoder: "base2" }],
  [{ network: "improved", encoder: "matrix" }, { network: "improved", encoder: "base2" }],
];

/** Improved ART-1 against ART-1, with method 1 as in the paper's Figure 4. */
export const NETWORK_PAIRING: Pairing = [{ network: "improved", encoder: "matrix" }, {
  network: "art1",
  encoder: "matrix",
}];

/** Tests the pairings at every size and on each of the paper's criteria. */
export function contestsOf({ results }: Pick<Evidence, "results">, pairings: readonly Pairing[]): Contest[] {
  const sizes = [...new Set(results.map(({ objects }) => objects))];
  const contests = pairings.flatMap((pairing) =>
    sizes.flatMap((objects) =>
      CRITERIA.map((criterion) => {
        const gains = gainsOf(results, { pairing, objects, measure: criterion });
        const [first, second] = pairing.map((method) => published({ ...method, objects })?.[criterion]);
        const inPaper = first === undefined ? undefined : outcomeOf(direction(criterion) * (first - second!));
        return { pairing, objects, criterion, gains, inPaper };
      })
    )
  );
  const tests = contests.map(({ gains }) => signedRankTest(gains));
  const adjusted = holm(tests.map(({ p }) => p));
  return contests.map((contest, index) => (
    {
      ...contest,
      p: adjusted[index],
      outcome: outcomeOf(adjusted[index] < SIGNIFICANCE_LEVEL ? tests[index].effectSize : 0),
    }
  ));
}

/** In each run, by how much a pairing's favourite is better. */
export function gainsOf(
  results: Evidence["results"],
  { pairing, objects, measure }: { pairing: Pairing; objects: number; measure: Exclude<Measure, "clusters"> },
): number[] {
  const [first, second] = pairing.map((method) => valuesOf(rowWith(results, { ...method, objects }).runs, measure));
  // Equal clusters can differ in the last digits of their distances, which a rank test would count.
  return first.map((value, run) => Number((direction(measure) * (value - second[run])).toFixed(9)));
}

function direction(measure: Measure): number {
  return measure === "misclassified" || measure === "averageDistance" ? -1 : 1;
}

function outcomeOf(gain: number): Outcome {
  return gain > 0 ? "better" : gain < 0 ? "worse" : "undecided";
}
