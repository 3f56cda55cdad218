import assert from "node:assert/strict";
import { barPlot, figure, gantt, linePlot, Plot } from "../../lib/mod.ts";
import { inFolder } from "../files/folder.ts";
import { flowSchedule, HOSTILE } from "./examples.ts";

const rows = HOSTILE.map((name, at) => ({ name, x: at, y: at * at }));
const circles = (svg) =>
  svg.match(/<circle[^>]*/g).map((tag) => ["cx", "cy"].map((name) => +tag.split(`${name}="`)[1].split('"')[0]));
const frameOf = (svg) => /width="([\d.]+)" height="([\d.]+)"/.exec(svg).slice(1).map(Number);

Deno.test("any spec is a figure with its legend, on a white page, and saves in each format", () =>
  inFolder({}, async (folder) => {
    const named = figure({ title: "Mine", marks: [Plot.dot(rows, { x: "x", y: "y", fill: "name" })] });
    const svg = await named.svg();
    for (const text of [">Mine<", ">&lt;b&gt;&amp;<", ">__proto__<", 'fill="white"']) {
      assert.ok(svg.includes(text), text);
    }
    assert.equal(named.data, rows);
    const ramp = figure({ color: { legend: true }, marks: [Plot.dot(rows, { x: "x", y: "y", fill: "y" })] });
    assert.match(await ramp.svg(), /<image [^>]*href="data:image\/png;base64,/);
    for (const [format, start] of [["svg", "<svg"], ["png", "PNG"], ["pdf", "%PDF"]]) {
      await ramp.save(`${folder}/a.${format}`, { width: "85mm" });
      assert.ok(Deno.readTextFileSync(`${folder}/a.${format}`).slice(0, 5).includes(start));
    }
  }));

Deno.test("Plot.plot needs no document", () => {
  assert.equal(
    Plot.plot({ marks: [Plot.dot(rows, { x: "x", y: "y" })] }).querySelectorAll("circle").length,
    rows.length,
  );
});

Deno.test("an added mark outside a chart's axes widens them", async () => {
  const far = (x) => ({ marks: [Plot.dot([[x, 900]], { r: 7 })] });
  const charts = [
    linePlot(rows, { x: "x", y: "y", plot: far(-50) }),
    barPlot(rows, { x: "name", y: "y", plot: far("new") }),
  ];
  for (const chart of charts) {
    const svg = await chart.svg();
    const [[width, height], [x, y]] = [frameOf(svg), circles(svg.match(/<circle[^>]*r="7"[^>]*/)[0])[0]];
    assert.ok(x > 0 && x < width && y > 0 && y < height, `${x}, ${y}`);
  }
});

// Both stages have a machine "A".
const schedule = flowSchedule(["a", "b"], [["cut", "A"], ["cut", "B"], ["paint", "A"]]);

Deno.test("a mark on a Gantt chart finds its machine's row", async () => {
  const rowsOf = async (data, options) => {
    const marks = [Plot.dot(data, { x: "end", y: "machine" })];
    return circles(await gantt(schedule, { ...options, plot: { marks } }).svg()).map(([, y]) => y);
  };
  const [top, ...others] = await rowsOf(schedule.operations);
  assert.deepEqual(others.map((y) => (y - top) / 26), [0, 1, 1, 2, 2]);
  assert.deepEqual(await rowsOf([{ machine: "B", end: 3 }]), [top + 26]);
  assert.deepEqual(await rowsOf(schedule.operations, { machines: ["paint"] }), [top, top]);
  await assert.rejects(rowsOf([{ machine: "A", end: 3 }]), /Give each row a stage too/);
});

Deno.test("a Gantt chart fits a page, names its bars on hover, and shows a chosen part", async () => {
  const large = flowSchedule(Array.from({ length: 90 }, (_, job) => `Order ${job}`), [["cut", "A"], ["paint", "A"]]);
  assert.ok(frameOf(await gantt(large).svg())[0] <= 960);
  const bundle = await gantt(schedule)[Symbol.for("Jupyter.display")]();
  assert.match(bundle["text/html"], /<title>Job b at stage cut, machine A: from 14 to 24; setup from 12 to 14</);
  const shown = (options) =>
    gantt(schedule, options).data.map(({ job, machine, stage }) => `${job}${stage[0]}${machine}`).join();
  assert.equal(shown({ jobs: ["b"], machines: ["A"] }), "bcA,bpA");
  assert.equal(shown({ time: [25, 30] }), "bcB,apA");
  await inFolder({}, (folder) => gantt(large, { time: [0, 20] }).save(`${folder}/part.png`));
  assert.throws(() => gantt(schedule, { machines: ["pain"] }), /no machine "pain". Did you mean "paint"/);
});

Deno.test("a column that no row has is named, with the one that was meant", () => {
  const rows = [{ trial: 1, objective: 5 }, { trial: 2, objective: 7, note: "best" }];
  const refusal = { name: "InputError", message: /no column "objectiv". Did you mean "objective"/ };
  const misspelt = [
    Plot.dot(rows, { x: "trial", y: "objectiv" }),
    Plot.rectY(rows, Plot.binX({ y: "count" }, { x: "objectiv" })),
  ];
  for (const mark of misspelt) assert.throws(() => figure({ marks: [mark] }), refusal);
  assert.throws(() => barPlot(rows, { x: "trial", y: "objective", plot: { marks: [misspelt[0]] } }), refusal);
  assert.throws(() => barPlot(rows, { x: "trial", y: "objective", titel: "A" }), /Did you mean "title"/);
  const fine = [
    Plot.text(rows, { x: "trial", text: "note" }),
    Plot.barY(rows, Plot.groupX({ y: "count" }, { x: "trial" })),
  ];
  assert.equal(figure({ marks: [fine, Plot.dot([], { x: "any" }), Plot.ruleY([0])] }).data, rows);
});
