import assert from "node:assert/strict";
import { identity } from "../../lib/core/order.ts";
import { base2EncodingPlot } from "../../lib/plots/diagrams/base2-encoding-plot.ts";
import { criticalDifferencePlot } from "../../lib/plots/charts/critical-difference-plot.ts";
import { crossoverPlot } from "../../lib/plots/diagrams/crossover-plot.ts";
import { alikeGroups } from "../../lib/plots/charts/mean-ranks.ts";
import { encodingChangePlot } from "../../lib/plots/diagrams/encoding-change-plot.ts";
import type { Figure } from "../../lib/plots/figure.ts";
import { matrixEncodingPlot } from "../../lib/plots/diagrams/matrix-encoding-plot.ts";
import { orderPlot } from "../../lib/plots/diagrams/order-plot.ts";
import { readSvg } from "./read-svg.ts";

/** The figure's text as it is read, line by line. */
async function lines(figure: Figure) {
  const texts = (await readSvg(figure)).texts.sort((a, b) => a.y - b.y || a.x - b.x);
  return [...Map.groupBy(texts, ({ y }) => y).values()].map((line) => line.map(({ text }) => text).join(" "));
}

Deno.test("method 1 has one row per object, with ones around its position", async () => {
  assert.deepEqual((await lines(matrixEncodingPlot([2, 0, 3, 1], { halfWidth: 1 }))).slice(-7), [
    "1 1 1 1 0",
    "2 0 0 1 1",
    "Object",
    "3 1 1 0 0",
    "4 0 1 1 1",
    "Permutation 3 1 4 2",
    "Position 1 2 3 4",
  ]);
});

Deno.test("method 2 has each object's position as a column of bits", async () => {
  assert.deepEqual((await lines(base2EncodingPlot([2, 0, 1]))).slice(0, 5), [
    "Bit worth 2 1 1 0",
    "Bit worth 1 0 1 1",
    "Object's position 2 3 1",
    "Object 1 2 3",
    "Permutation 3 1 2",
  ]);
});

Deno.test("swapping positions 15 and 16 flips 4 bits under method 1 and 10 under method 2", () => {
  assert.deepEqual(encodingChangePlot(identity(20), identity(20).with(14, 15).with(15, 14)).data, [
    { encoder: "matrix", bits: 400, flipped: 4 },
    { encoder: "base2", bits: 100, flipped: 10 },
  ]);
});

Deno.test("an order counts from 1, or uses names, and a long one wraps", async () => {
  assert.deepEqual(await lines(orderPlot([2, 0, 1])), ["Position 1 2 3", "Job 3 1 2"]);
  assert.equal((await lines(orderPlot([2, 0, 1], { names: ["a", "b", "c"], label: "City" })))[1], "City c a b");
  (await readSvg(orderPlot(identity(90)))).assertLegible("order");
});

Deno.test("crossover shows both children", async () => {
  const shown = await lines(crossoverPlot([0, 1, 2, 3, 4], [4, 2, 0, 3, 1], { cut: 2 }));
  assert.ok(shown.includes("Child 1 1 2 Child 2 5 3"));
  assert.equal(shown.at(-1), "Child 1 1 2 5 3 4 Child 2 5 3 1 2 4");
});

Deno.test("a bar of the critical-difference diagram joins only solvers of which no two differ", () => {
  const solvers = [..."abcde"].map((solver, index) => ({ solver, meanRank: index + 1 }));
  const groups = (alike: string[]) =>
    alikeGroups({
      solvers,
      pairs: solvers.flatMap(({ solver: better }, at) =>
        solvers.slice(at + 1).map(({ solver: worse }) => ({
          better,
          worse,
          adjustedP: alike.includes(better + worse) ? 0.2 : 0.01,
        }))
      ),
    }, 0.05);
  assert.deepEqual(groups(["ab", "ac", "bc", "cd"]), [[0, 2], [2, 3]]);
  assert.deepEqual(groups(["ab", "bc", "de"]), [[0, 1], [1, 2], [3, 4]]);
  assert.deepEqual(groups([]), []);
  const two = { solvers: solvers.slice(0, 2), pairs: [{ better: "a", worse: "b", adjustedP: 0.01 }] };
  assert.deepEqual([0.07, 0.03].map((p) => alikeGroups({ ...two, p }, 0.05)), [[[0, 1]], []]);
  assert.throws(() => criticalDifferencePlot({ solvers, pairs: [] }), /no adjustedP for "a" and "b"/);
  assert.throws(() => criticalDifferencePlot(undefined!), /at least two solvers/);
});

Deno.test("what cannot be drawn is refused", () => {
  assert.throws(() => orderPlot([1, 2, 3]), /counts from 0/);
  assert.throws(() => orderPlot([0, 1], { names: ["a"] }), /2 objects, but 1 name\b/);
  assert.throws(() => matrixEncodingPlot(identity(61)), /from 1 to 60/);
  assert.throws(() => crossoverPlot([0, 1], [0, 1, 2]), /3 objects, not 2/);
  assert.throws(() => crossoverPlot([0, 1], [1, 0], { cut: 3 }), /cut must be a whole number from 0 to 2/);
});
