import assert from "node:assert/strict";
import { gantt } from "../../lib/plots/charts/gantt/gantt.ts";
import { flowSchedule } from "./examples.ts";
import { assertNear, readSvg } from "./read-svg.ts";

const numbered = (count: number, prefix = "") => Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);

async function rowLabels(places: string[][]) {
  return (await readSvg(gantt(flowSchedule(["a"], places)))).ticks("y").map(({ text }) => text);
}

Deno.test("setups and operations stand at their times, on their machine's row", async () => {
  const schedule = flowSchedule(["Shelf"], [["Cut", "Saw"], ["Paint", "Booth"]]);
  schedule.machines.push({ stage: "Paint", machine: "Spare", release: 30 });
  const { boxes, valueAt, ticks, words, all } = await readSvg(gantt({ schedule }));
  const times = (role: string) => boxes(role).flatMap(({ left, right }) => [valueAt("x", left), valueAt("x", right)]);
  assertNear(times("setups"), [0, 2, 12, 14], 0.05);
  assertNear(times("operations"), [2, 12, 14, 24], 0.05);
  assert.deepEqual(ticks("y").map(({ text }) => text), ["Cut · Saw", "Paint · Booth", "Paint · Spare"]);
  assertNear(
    boxes("operations").map(({ top, bottom }) => (top + bottom) / 2),
    ticks("y").slice(0, 2).map(({ y }) => y),
    1,
  );
  assert.equal(all('[aria-description="releases"] path').length, 2);
  assert.equal(ticks("x").at(-1)!.text, "30");
  assert.ok(words.includes("Makespan 24"));
  assert.equal(words.filter((word) => word === "Shelf").length, 2);
});

Deno.test("a machine's label does not repeat itself, and drops nothing that tells machines apart", async () => {
  assert.deepEqual(await rowLabels([["M1", "M1"], ["M2", ""]]), ["M1", "M2"]);
  assert.deepEqual(await rowLabels([["1", "1"], ["1", "2"], ["Oven", "Oven"]]), [
    "Stage 1 · Machine 1",
    "Stage 1 · Machine 2",
    "Oven",
  ]);
});

Deno.test("at 90 jobs on 60 machines every bar has a number, and a key gives the names", async () => {
  const places = numbered(60).map((machine) => ["Fill", machine]);
  const schedule = flowSchedule(numbered(90, "Blue bottle "), places);
  schedule.operations = schedule.operations.filter((_, index) => index % 90 < 4);
  schedule.makespan = 12 * 63;
  const { words, texts, assertLegible } = await readSvg(gantt(schedule));
  assert.equal(texts.filter(({ role, text }) => role === "text" && /^\d+$/.test(text)).length, 240);
  assert.ok(words.includes("90: Blue bottle 90"));
  assertLegible("gantt");
});

Deno.test("50,000 operations take a few elements and a few megabytes", async () => {
  const svg = await gantt(flowSchedule(numbered(1000), numbered(50).map((stage) => [stage, ""]))).svg();
  assert.equal(svg.match(/Z(?=M|")/g)!.length >= 100_000, true);
  assert.ok(svg.match(/</g)!.length < 1000 && svg.length < 4e6);
});

Deno.test("Plot's domain zooms in, and cuts bars at the frame", async () => {
  const figure = gantt(flowSchedule(["a", "b", "c"], [["Cut", ""]]), { plot: { x: { domain: [6, 20] } } });
  const { boxes, valueAt } = await readSvg(figure);
  assertNear(boxes("operations").flatMap(({ left, right }) => [valueAt("x", left), valueAt("x", right)]), [
    6,
    12,
    14,
    20,
  ], 0.05);
});

Deno.test("an empty schedule is drawn, and a wrong one is refused", async () => {
  const schedule = flowSchedule(["a"], [["Cut", "Saw"]]);
  (await readSvg(gantt({ ...schedule, operations: [], makespan: 0 }))).assertLegible("empty");
  assert.throws(() => gantt({}), /is no schedule and has none/);
  assert.throws(() => gantt({ ...schedule, machines: [] }), /operation 1 is on \["Cut", "Saw"\]/);
  assert.throws(() => gantt({ ...schedule, jobs: [] }), /operation 1 is of "a"/);
  assert.throws(() => gantt({ ...schedule, operations: [{ ...schedule.operations[0], end: NaN }] }), /\[0, 2, NaN\]/);
});

Deno.test("blocked time and breaks stand at their times, and are in the legend only if there are any", async () => {
  const schedule = flowSchedule(["Shelf"], [["Cut", "Saw"], ["Paint", "Booth"]]);
  assert.ok(!(await readSvg(gantt(schedule))).words.some((word) => /Blocked|Break/.test(word)));
  schedule.operations[0].leave = 14;
  schedule.machines[0].breaks = [{ start: 13, end: 16 }, { start: 20, end: 99 }];
  const { boxes, valueAt, words } = await readSvg(gantt(schedule));
  const times = (role: string) => boxes(role).flatMap(({ left, right }) => [valueAt("x", left), valueAt("x", right)]);
  assertNear(times("blocked"), [12, 14], 0.05);
  assertNear(times("breaks"), [13, 16, 20, 24], 0.1);
  assert.ok(words.includes("Blocked") && words.includes("Break"));
});
