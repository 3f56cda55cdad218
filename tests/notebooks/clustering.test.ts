import assert from "node:assert/strict";
import { findingsOf, verdictOf } from "../../notebooks/support/study/clustering/claims.ts";
import { contestsOf, NETWORK_PAIRING } from "../../notebooks/support/study/clustering/contests.ts";
import { METHODS } from "../../notebooks/support/study/clustering/design.ts";
import { published } from "../../notebooks/support/study/clustering/published.ts";
import { gatherEvidence } from "../../notebooks/support/study/clustering/readings.ts";

/** Runs at 40 objects that all have the values that `valuesFor` gives a method. */
const resultsOf = (runs, valuesFor) =>
  METHODS.map((method) => ({
    objects: 40,
    ...method,
    runs: Array(runs).fill({ size: 2500, adjustedRand: 1, ...valuesFor(method) }),
  }));

Deno.test("the published values are those of the paper's Table 2", () => {
  const method = { network: "improved", encoder: "base2" };
  assert.deepEqual(published({ ...method, objects: 10 }), { misclassified: 1407, homogeneity: 52, averageDistance: 7 });
  assert.equal(published({ ...method, objects: 50 }), undefined);
});

Deno.test("a contest knows which way each criterion points, and is decided only after Holm's adjustment", () => {
  const valuesFor = ({ network }) => {
    const value = network === "improved" ? 2 : 1;
    return { misclassified: value, homogeneity: value, averageDistance: value };
  };
  const outcomes = (runs) =>
    contestsOf({ results: resultsOf(runs, valuesFor) }, [NETWORK_PAIRING]).map(({ outcome, p }) => [outcome, p]);
  assert.deepEqual(outcomes(7), [["worse", 6 / 128], ["better", 6 / 128], ["worse", 6 / 128]]);
  assert.deepEqual(outcomes(6), Array(3).fill(["undecided", 6 / 64]));
});

Deno.test("a verdict turns at a quarter and at three quarters of the cases", () => {
  const verdicts = [1, 2, 5, 6].map((held) => verdictOf({ cases: Array(8).fill(false).fill(true, 0, held) }));
  assert.deepEqual(verdicts, ["Not reproduced", "Partly", "Partly", "Reproduced"]);
});

Deno.test("the paper's own results reproduce every claim, and with the methods exchanged none", () => {
  const verdicts = (valuesFor, found) => {
    const counts = ["art1", "improved"].map((network) => ({ network, seeds: 5, found: [found[network]] }));
    return findingsOf({ results: resultsOf(10, valuesFor), counts }).map(verdictOf);
  };
  const other = { art1: "improved", improved: "art1", matrix: "base2", base2: "matrix" };
  const exchanged = ({ network, encoder }) =>
    published({ network: other[network], encoder: other[encoder], objects: 40 });
  assert.deepEqual(
    verdicts((method) => published({ ...method, objects: 40 }), { art1: 9, improved: 5 }),
    Array(6).fill("Reproduced"),
  );
  assert.deepEqual(verdicts(exchanged, { art1: 5, improved: 9 }), Array(6).fill("Not reproduced"));
});

Deno.test("grouping the inputs keeps each with its origin, and a limit on neurons reaches the network", () => {
  const design = {
    data: { seeds: 3, perSeed: 5, degree: 0, seed: 1 },
    network: {},
    sizes: [40],
    seedCounts: [4],
    runs: 1,
  };
  const methodOne = gatherEvidence({ grouped: true }, design).results.filter(({ encoder }) => encoder === "matrix");
  assert.deepEqual(methodOne.map(({ runs }) => runs[0].adjustedRand), [1, 1]);
  assert.deepEqual(gatherEvidence({ neurons: 2 }, design).counts.map(({ found }) => found), [[2], [2]]);
});
