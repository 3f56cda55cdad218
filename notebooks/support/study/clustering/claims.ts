import { compareWithPaper, tally } from "./agreement.ts";
import { contestsOf, ENCODER_PAIRINGS, gainsOf, NETWORK_PAIRING, type Outcome, type Pairing } from "./contests.ts";
import { valuesOf, withInterval } from "./criteria.ts";
import { type Method, rowWith } from "./design.ts";
import { published } from "./published.ts";
import type { Evidence } from "./readings.ts";

/** A claim of the paper's section 4.3, checked against our results. */
export interface Finding {
  claim: string;
  /** The paper's evidence, in words. */
  paper: string;
  /** Our evidence, in words. */
  ours: string;
  /** For each case that the claim covers, whether it holds. */
  cases: boolean[];
}

/** The smallest reduction, in per cent, that counts as the paper's "about 99%". */
const MIN_REDUCTION = 95;
/** The paper claims to find the number of seeds up to this many. */
const MAX_SEEDS = 6;
const IN_WORDS = { misclassified: "misclassified", homogeneity: "homogeneity", averageDistance: "average distance" };

/** Reproduced if a claim holds in at least three quarters of its cases, and not reproduced if in fewer than a quarter. */
export function verdictOf({ cases }: Pick<Finding, "cases">): "Reproduced" | "Partly" | "Not reproduced" {
  const share = count(cases, true) / cases.length;
  return share >= 0.75 ? "Reproduced" : share >= 0.25 ? "Partly" : "Not reproduced";
}

/** The paper's claims on clustering. A claim is left out if the evidence covers none of its cases. */
export function findingsOf(evidence: Evidence): Finding[] {
  return [
    { claim: "Method 1 beats method 2 on the three criteria", ...superiority(evidence, ENCODER_PAIRINGS) },
    { claim: "Improved ART-1 beats ART-1 on the three criteria", ...superiority(evidence, [NETWORK_PAIRING]) },
    { claim: "Improved ART-1 misclassifies about 99% fewer", ...reduction(evidence) },
    { claim: "Improved ART-1 finds the number of seeds", ...seedCount(evidence, "improved") },
    { claim: "ART-1 finds more clusters than seeds", ...seedCount(evidence, "art1") },
    { claim: "The criteria have the values of Tables 1 and 2", ...agreement(evidence) },
  ].filter(({ cases }) => cases.length > 0);
}

type Support = Omit<Finding, "claim">;

function superiority({ results }: Evidence, pairings: readonly Pairing[]): Support {
  const contests = contestsOf({ results }, pairings);
  const score = (outcomes: (Outcome | undefined)[]): string =>
    `in ${count(outcomes, "better")} of ${outcomes.length} comparisons, worse in ${count(outcomes, "worse")}`;
  const lost = new Set(
    contests.filter(({ outcome }) => outcome === "worse").map(({ criterion }) => IN_WORDS[criterion]),
  );
  const { objects } = results.at(-1)!;
  const gains = gainsOf(results, { pairing: pairings.at(-1)!, objects, measure: "adjustedRand" });
  return {
    paper: `Table 2: better ${score(contests.flatMap(({ inPaper }) => inPaper ?? []))}; no test`,
    ours: `Significantly better ${score(contests.map(({ outcome }) => outcome))}` +
      `${lost.size > 0 ? ` (${[...lost].join(", ")})` : ""}. At ${objects} objects, ` +
      `Improved ART-1 with method 1 gains ${withInterval(gains, 2)} in adjusted Rand index`,
    cases: contests.map(({ outcome }) => outcome === "better"),
  };
}

function reduction({ results }: Evidence): Support {
  const { objects } = results.at(-1)!;
  const pair = NETWORK_PAIRING.map((method) => rowWith(results, { ...method, objects }));
  const [improved, plain] = pair.map(({ runs }) => valuesOf(runs, "misclassified"));
  const fewer = improved.map((value, run) => 100 * (plain[run] - value) / Math.max(1, plain[run]));
  const printed = pair.map((result) => published(result)?.misclassified ?? "none");
  return {
    paper: `Table 1: ${printed.join(" against ")}`,
    ours: `${withInterval(improved)} against ${withInterval(plain)} at ${objects} objects: ` +
      `${withInterval(fewer, 1)} per cent fewer`,
    cases: fewer.map((percentage) => percentage >= MIN_REDUCTION),
  };
}

function seedCount({ counts }: Evidence, network: Method["network"]): Support {
  const exact = network === "improved";
  const ratios = counts.filter((row) => row.network === network && row.seeds <= MAX_SEEDS)
    .flatMap(({ seeds, found }) => found.map((clusters) => clusters / seeds));
  const cases = ratios.map((ratio) => exact ? ratio === 1 : ratio > 1);
  return {
    paper: `Figure 5: ${exact ? `exactly, up to ${MAX_SEEDS} seeds` : "more than expected"}`,
    ours: cases.length === 0 ? "" : `${exact ? "Exactly" : "More"} in ${count(cases, true)} of ${cases.length} runs ` +
      `with up to ${MAX_SEEDS} seeds. Clusters for each seed: ${withInterval(ratios, exact ? 2 : 1)}`,
    cases,
  };
}

function agreement({ results }: Evidence): Support {
  const values = compareWithPaper(results).filter(({ paper }) => paper !== undefined);
  const of = (wanted: Method["network"]): string => tally(values.filter(({ network }) => network === wanted));
  return {
    paper: "Means of 10 runs, with no spread",
    ours: `${tally(values)} lie in our prediction interval: ${of("art1")} of ART-1, ` +
      `${of("improved")} of Improved ART-1`,
    cases: values.flatMap(({ inside }) => inside ?? []),
  };
}

function count<Value>(values: readonly Value[], wanted: Value): number {
  return values.filter((value) => value === wanted).length;
}
