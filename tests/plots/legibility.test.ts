import assert from "node:assert/strict";
import { barPlot } from "../../lib/plots/charts/bar-plot.ts";
import { boxPlot } from "../../lib/plots/charts/box-plot.ts";
import { clusterPlot } from "../../lib/plots/charts/cluster-plot.ts";
import { clusterSharePlot } from "../../lib/plots/charts/cluster-share-plot.ts";
import { convergencePlot } from "../../lib/plots/charts/convergence-plot.ts";
import { heatmapPlot } from "../../lib/plots/charts/heatmap-plot.ts";
import { linePlot } from "../../lib/plots/charts/line-plot.ts";
import { diagramExamples, HOSTILE, namedExamples } from "./examples.ts";
import { readSvg } from "./read-svg.ts";

const LONG = [1, 2, 3, 4].map((number) =>
  `Genetic algorithm with a very long description of its tuned settings ${number}`
);

Deno.test("names stay text in every plot", async () => {
  for (const [kind, figure] of Object.entries(namedExamples(HOSTILE, { title: "</svg><script>" }))) {
    const { svg, words } = await readSvg(figure);
    assert.doesNotMatch(svg, /<b>|<script|&(?!amp;|lt;|gt;|quot;)/, kind);
    for (const name of HOSTILE) assert.ok(words.some((word) => word.includes(name)), `${kind} lacks ${name}`);
  }
});

Deno.test("characters that XML refuses are replaced in every plot", async () => {
  for (const [kind, figure] of Object.entries(namedExamples(["a\x00\x1b\nb", "\ud800"]))) {
    assert.doesNotMatch((await figure.svg()).replaceAll("\n", ""), /[\p{Cc}\p{Cs}]/u, kind);
  }
});

for (const width of [undefined, 378]) {
  Deno.test(`no text overlaps or is clipped at width ${width ?? "default"}`, async () => {
    for (const names of [HOSTILE, LONG, ["1", "2"]]) {
      for (const [kind, figure] of Object.entries(namedExamples(names, { width, title: names.join(" ") }))) {
        (await readSvg(figure)).assertLegible(kind);
      }
    }
  });
}

Deno.test("no text overlaps or is clipped in a diagram", async () => {
  for (const [kind, figure] of Object.entries(diagramExamples())) (await readSvg(figure)).assertLegible(kind);
});

Deno.test("a single value, and many categories, can be drawn", async () => {
  const many = Array.from({ length: 150 }, (_, index) => ({ x: `Problem ${index}`, y: index }));
  for (const rows of [[{ x: 1, y: 0 }], [{ x: 0.5, y: -2.5 }], many] as object[][]) {
    for (const plot of [linePlot, barPlot, boxPlot]) {
      (await readSvg(plot(rows, { x: "x", y: "y" }))).assertLegible(plot.name);
    }
    (await readSvg(heatmapPlot(rows, { x: "x", y: "x", value: "y" }))).assertLegible("heatmap");
  }
  (await readSvg(convergencePlot([{ evaluations: 1, objective: 5 }]))).assertLegible("convergence");
  (await readSvg(clusterSharePlot([{ generation: 0, clusters: [0] }]))).assertLegible("share");
  (await readSvg(clusterPlot([[0]], [0]))).assertLegible("cluster");
});

Deno.test("an axis label keeps clear of the ticks, whichever ticks the height brings", async () => {
  const yLabel = "A label that is as long as most of its axis";
  for (const height of [undefined, 250, 700]) {
    for (const y of [2.4, 3.9, 5.48, 6.1, 11.5]) {
      (await readSvg(barPlot([{ x: "a", y }], { x: "x", y: "y", yLabel, height }))).assertLegible(`${y} at ${height}`);
    }
  }
});

Deno.test("the check of legibility notices a collision and a clipped label", async () => {
  const rows = LONG.map((x, y) => ({ x, y }));
  const flat = await readSvg(barPlot(rows, { x: "x", y: "y", plot: { x: { tickRotate: 0 } } }));
  assert.throws(() => flat.assertLegible("bar"), /overlaps/);
  const cramped = await readSvg(barPlot(rows, { x: "x", y: "y", xLabel: "", plot: { marginBottom: 5 } }));
  assert.throws(() => cramped.assertLegible("bar"), /clipped/);
});
