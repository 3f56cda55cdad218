import assert from "node:assert/strict";
import { figure, heatmapPlot, linePlot, perturbedSeeds, Plot, vigilanceSweep } from "../../lib/mod.ts";
import { namedExamples } from "./examples.ts";
import { assertNear, readSvg } from "./read-svg.ts";

const labels = async (chart, axis) => (await readSvg(chart)).ticks(axis).map(({ text }) => text);

Deno.test("a tick that was chosen for an axis is labelled with its exact value", async () => {
  const sweep = vigilanceSweep(perturbedSeeds({ perSeed: 3 }).permutations, { vigilances: [0.5], reliability: false });
  assert.deepEqual(await labels(sweep, "x"), ["0", "0.25", "0.5", "0.75", "1"]);
  const rows = [{ x: 0, y: 0 }, { x: 2000, y: 1 }];
  const plot = { x: { ticks: [0.5, 1234.5] }, y: { ticks: [0.125, 0.1 + 0.2] } };
  for (
    const chart of [
      linePlot(rows, { x: "x", y: "y", plot }),
      figure({ ...plot, marks: [Plot.dot(rows, { x: "x", y: "y" })] }),
    ]
  ) {
    assert.deepEqual([await labels(chart, "x"), await labels(chart, "y")], [["0.5", "1,234.5"], ["0.125", "0.3"]]);
  }
});

Deno.test("the labels of a linear axis agree with their places", async () => {
  const { bar, box, convergence, gantt, line } = namedExamples(["Pure", "Guided"]);
  const narrow = linePlot([{ x: 0.00101, y: 1e6 + 0.1 }, { x: 0.00104, y: 1e6 + 0.35 }], { x: "x", y: "y" });
  for (
    const [chart, axis] of [[bar, "y"], [box, "y"], [convergence, "y"], [gantt, "x"], [line, "y"], [narrow, "x"], [
      narrow,
      "y",
    ]]
  ) {
    const { ticks, valueAt } = await readSvg(chart);
    const values = ticks(axis).map(({ text }) => Number(text.replaceAll(",", "")));
    assertNear(ticks(axis).map((tick) => valueAt(axis, tick[axis])), values, Math.abs(values[1] - values[0]) / 50);
  }
});

Deno.test("a heat map's legend tells near values apart", async () => {
  const cells = [1000.1, 1000.5].map((value, x) => ({ x, y: 0, value }));
  const { words } = await readSvg(heatmapPlot(cells, { x: "x", y: "y", value: "value" }));
  assert.deepEqual(words.filter((word) => word.startsWith("1,000.")), [
    "1,000.1",
    "1,000.2",
    "1,000.3",
    "1,000.4",
    "1,000.5",
  ]);
});
