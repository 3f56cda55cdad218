import assert from "node:assert/strict";
import { barPlot } from "../../lib/plots/charts/bar-plot.ts";
import { boxPlot } from "../../lib/plots/charts/box-plot.ts";
import { centreAndBand, placesToDraw, resample } from "../../lib/plots/charts/trials.ts";
import { convergencePlot } from "../../lib/plots/charts/convergence-plot.ts";
import { heatmapPlot } from "../../lib/plots/charts/heatmap-plot.ts";
import { linePlot } from "../../lib/plots/charts/line-plot.ts";
import { assertNear, readSvg } from "./read-svg.ts";

const XY = { x: "x", y: "y" };
const sample = (trial: string, x: number, y: number) => ({ trial, x, y, series: "", panel: "" });

Deno.test("bars run from zero to their values, side by side", async () => {
  const rows = [{ x: "a", s: "p", y: 30 }, { x: "a", s: "q", y: -10 }];
  const { boxes, valueAt } = await readSvg(barPlot(rows, { ...XY, series: "s" }));
  const [first, second] = boxes("bars");
  assertNear([first.top, first.bottom, second.top, second.bottom].map((y) => valueAt("y", y)), [30, 0, 0, -10], 0.2);
  assert.equal(first.right, second.left);
});

Deno.test("a bar's interval is left out when it is too short to draw", async () => {
  const rows = [{ x: "a", y: 100, low: 90, high: 110 }, { x: "b", y: 100, low: 99.999, high: 100.001 }];
  const { all } = await readSvg(barPlot(rows, { ...XY, low: "low", high: "high" }));
  assert.equal(all('[aria-label="rule"] line').length, 1);
});

Deno.test("panels share a scale, unless each has its own label", async () => {
  const rows = [{ p: "Small", x: 1, y: 2 }, { p: "Large", x: 1, y: 1000 }];
  const count = (words: string[], word: string) => words.filter((each) => each === word).length;
  const shared = await readSvg(linePlot(rows, { ...XY, panel: "p" }));
  const own = await readSvg(linePlot(rows, { ...XY, panel: "p", yLabel: (panel) => panel }));
  assert.deepEqual([count(shared.words, "1,000"), count(own.words, "1,000"), count(own.words, "Small")], [2, 1, 1]);
});

Deno.test("a line runs from left to right, and a series named after a colour gets the palette's", async () => {
  const rows = [3, 1, 2].map((x) => ({ x, y: x, s: "red" }));
  const { all, svg } = await readSvg(linePlot(rows, { ...XY, series: "s" }));
  const across = Array.from(
    all('[aria-label="line"] path')[0].getAttribute("d")!.matchAll(/[ML]([\d.]+)/g),
    (x) => +x[1],
  );
  assert.ok(across[0] < across[1] && across[1] < across[2]);
  assert.doesNotMatch(svg, /="red"/);
});

Deno.test("a box spans the quartiles, and a far value is a dot", async () => {
  const { all } = await readSvg(boxPlot([1, 2, 3, 4, 100].map((objective) => ({ solver: "a", objective }))));
  const [box, whisker] = [all('[aria-label="bar"] rect')[0], all('[aria-label="rule"] line')[0]];
  const length = Math.abs(Number(whisker.getAttribute("y1")) - Number(whisker.getAttribute("y2")));
  assertNear([Number(box.getAttribute("height")) / length], [(4 - 2) / (4 - 1)], 0.03);
  assert.equal(all("circle").length, 1);
});

Deno.test("trials with their own x values are summarised by their latest values", () => {
  const samples = [sample("a", 1, 10), sample("a", 4, 2), sample("b", 3, 6), sample("b", 2, 8)];
  const summary = (bestSoFar: boolean) =>
    centreAndBand(resample(samples, placesToDraw(samples), bestSoFar), { centre: "mean", band: [0, 1], bestSoFar })
      .map(({ x, low, y, high }) => [x, low, y, high]);
  assert.deepEqual(summary(true), [[2, 8, 9, 10], [3, 6, 8, 10], [4, 2, 4, 6]]);
  assert.deepEqual(summary(false), [[1, 10, 10, 10], [2, 8, 9, 10], [3, 6, 8, 10], [4, 2, 2, 2]]);
});

Deno.test("the median and quartiles of trials interpolate, as those of a box do", () => {
  const trials = [1, 2, 3, 10].map((y) => [sample(String(y), 1, y)]);
  const [{ low, y, high }] = centreAndBand(trials, { centre: "median", band: [0.25, 0.75], bestSoFar: true });
  assert.deepEqual([low, y, high], [1.75, 2.5, 4.75]);
});

Deno.test("a long trial is thinned, and keeps both ends", () => {
  const places = placesToDraw(Array.from({ length: 100_000 }, (_, x) => sample("a", x + 1, 0)));
  assert.deepEqual([places[0], places[1], places.at(-1)], [1, 2, 100_000]);
  assert.ok(places.length > 120 && places.length < 180);
});

Deno.test("a heat map sorts numbers, upwards and to the right, and writes each value in its cell", async () => {
  const rows = [{ x: 10, y: 1, v: 71 }, { x: 9, y: 2, v: 72 }];
  const { ticks, texts } = await readSvg(heatmapPlot(rows, { ...XY, value: "v" }));
  assert.deepEqual([...ticks("x"), ...ticks("y")].map(({ text }) => text), ["9", "10", "2", "1"]);
  const { x, y } = texts.find(({ text }) => text === "71")!;
  assertNear([x, y], [ticks("x")[1].x, ticks("y")[1].y], 1);
});

Deno.test("a diverging heat map's scale reaches equally far on both sides of 0", async () => {
  const rows = [{ x: "a", y: "b", v: -8 }, { x: "c", y: "b", v: 1 }];
  const { texts } = await readSvg(heatmapPlot(rows, { ...XY, value: "v", diverging: true }));
  for (const label of ["−4", "0", "4", "8"]) assert.ok(texts.some(({ text }) => text === label), label);
});

Deno.test("wrong rows and options are refused before anything is drawn", () => {
  assert.throws(() => linePlot([], XY), /the rows must be a list of at least one/);
  assert.throws(() => linePlot([{ x: 1, cost: 2 }], { x: "x", y: "cots" }), /no column "cots". Did you mean "cost"/);
  assert.throws(() => barPlot([{ x: 1, y: NaN }], XY), /row 1, column "y" must be a finite number, not NaN/);
  assert.throws(() => barPlot([{ x: 1, y: 1 }, { x: 1, y: 2 }], XY), /rows 1 and 2 are both at \[1\]/);
  assert.throws(() => barPlot([{ x: 1, y: 1 }], { ...XY, low: "y" }), /give low and high together/);
  assert.throws(() => barPlot([{ x: 1, y: 1 }], { ...XY, low: "lo", high: "hi" }), /no column "lo"/);
  assert.throws(() => convergencePlot([{ evaluations: "1", objective: 1 }]), /"evaluations" must be a finite number/);
  assert.throws(() => boxPlot([{ solver: "a", objective: 1 }], { widht: 300 } as object), /Did you mean "width"/);
});

Deno.test("a few whole numbers get whole ticks, until the user sets another domain", async () => {
  const labels = async (plot = {}) => {
    const { ticks } = await readSvg(linePlot([1, 2].map((x) => ({ x, y: x })), { ...XY, plot }));
    return [ticks("x"), ticks("y")].map((axis) => axis.map(({ text }) => text));
  };
  assert.deepEqual(await labels(), [["1", "2"], ["1", "2"]]);
  assert.ok((await labels({ y: { domain: [0, 100] } }))[1].includes("100"));
});

Deno.test("a logarithmic scale that would reach zero is refused, and drawn once it has a domain", async () => {
  const bars = (y: object) => barPlot([{ x: "a", y: 100 }], { ...XY, plot: { y: { type: "log", ...y } } });
  await assert.rejects(bars({}).svg(), /plot.y: a logarithmic scale cannot cover \[0, 100\]/);
  const { boxes, ticks } = await readSvg(bars({ domain: [1, 1000] }));
  const [{ top, bottom }] = boxes("bars");
  assertNear([top, bottom], ["100", "1"].map((label) => ticks("y").find(({ text }) => text === label)!.y), 1);
});

Deno.test("with a row column, each row of panels has one scale, and a missing panel keeps its place", async () => {
  const rows = [["small", "a", 1], ["small", "b", 8], ["large", "b", 4000]]
    .map(([unit, side, value]) => ({ unit, side, value, x: "only" }));
  const svg = await barPlot(rows, { x: "x", y: "value", row: "unit", panel: "side" }).svg();
  const count = (word) => svg.split(`>${word}<`).length - 1;
  assert.deepEqual(["small, a", "small, b", "large, a", "large, b"].map(count), [1, 1, 1, 1]);
  // Each top tick stands on both axes of its row, and once more as a bar's value.
  assert.equal(count("8"), 3);
});
