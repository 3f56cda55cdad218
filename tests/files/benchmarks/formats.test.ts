import assert from "node:assert/strict";
import * as fc from "fast-check";
import { identity } from "../../../lib/core/order.ts";
import { taillardTimes } from "../../../lib/shops/generators/taillard.ts";
import { flowShopText } from "../../../lib/files/benchmarks/route-pairs.ts";
import { readProblem } from "../../../lib/files/read-problem.ts";
import { damaged, refusal } from "../damage.ts";
import { assertReadOrRefused, read } from "./reading.ts";

const BY_JOB = "13 2\n1 14\n12 6\n";
const BY_MACHINE = "13 1 12\n2 14 6\n";
const PAIRS = "3 2\n0 13 1 2\n0 1 1 14\n0 12 1 6\n";
const TAILLARD = "number of jobs, number of machines, initial seed, upper bound and lower bound :\n" +
  `  3  2  99  28  28\nprocessing times :\n${BY_MACHINE}`;
const JSON_SHOP = JSON.stringify({
  jobs: 3,
  stages: 2,
  machines: [1, 1],
  processing_times: [[13, 2], [0, 14], [12, 6]],
  setup_times: [[[1, 0, 2], [9, 0, 9], [9, 0, 9]], [[3, 4, 9], [9, 9, 5], [9, 9, 9]]],
});

/** A format, a file, and the makespan of its given order, worked out by hand. */
const SAMPLES: [string, string, number][] = [
  ["shop", "job,Cut,Paint\nA,13,2\nB,1,14\nC,12,6\n", 35],
  ["taillard", TAILLARD, 35],
  ["flow-shop-jobs", `3\n2\n${BY_JOB}`, 35],
  ["flow-shop-jobs", `jobs,machines\n3,2\n${BY_JOB.replaceAll(" ", ",")}`, 35],
  ["flow-shop-jobs", "3;2\r\n13;2\r\n1;14\r\n12;6,5\r\n", 35.5],
  ["flow-shop-machines", `# a comment\n3 2\n${BY_MACHINE}`, 35],
  ["flow-shop-pairs", PAIRS, 35],
  ["flow-shop-pairs", "3 2\n1 13 2 2\n1 1 2 14\n1 12 2 6\n", 35],
  // The first machine ends at 13, 19 and 32. The second sets up before job 2 arrives, and ends at 15, 33 and 41.
  ["flow-shop-setups", `3\n2\n${BY_JOB}0 5 9\n9 0 1\n9 9 0\n0 3 9\n9 0 2\n9 9 0\n`, 41],
  // With two machines at the second stage, job 3 need not wait there: 26 + 6.
  ["hybrid-jobs", `3\n2\n1 2\n${BY_JOB}`, 32],
  ["hybrid-stages", `3 2\n1 2\n${BY_MACHINE}`, 32],
  // Stage 1 ends at 14 and, without job 2, at 28. Stage 2 ends at 14 + 3 + 2, 19 + 4 + 14 and 37 + 5 + 6.
  ["hybrid-json", JSON_SHOP, 48],
];

Deno.test("each format is detected and read by its own rules", async () => {
  for (const [format, text, makespan] of SAMPLES) {
    for (const problem of [await read(text), await read(text, { format })]) {
      assert.deepEqual([problem.format, problem.cost([0, 1, 2]), problem.files.length], [format, makespan, 1], text);
    }
  }
});

Deno.test("a square matrix is refused until --format names its layout", async () => {
  const text = "3 3\n1 5 1\n1 5 1\n1 1 9\n";
  await assert.rejects(read(text), refusal(/--format:[^]*flow-shop-jobs[^]*flow-shop-machines/));
  assert.equal((await read(text, { format: "flow-shop-jobs" })).cost([0, 2, 1]), 17);
  assert.equal((await read(text, { format: "flow-shop-machines" })).cost([0, 2, 1]), 13);
  await assert.rejects(read("2 2\n1 1\n1 9\n2 3\n"), refusal(/hybrid-jobs[^]*hybrid-stages/));
});

Deno.test("an instance is picked by name or number", async () => {
  const block = (name: string, text: string) => `+++++++\n\ninstance ${name}\n\n+++++++\nA 3x2 instance\n${text}`;
  const library = `Some prose, 1978.\n${block("one", PAIRS)}${block("reTwo", "1 2\n0 3 1 4\n")}++++++ END ++++++\n`;
  await assert.rejects(read(library), refusal(/2 instances.*--instance.*"one", "reTwo"/));
  await assert.rejects(read(library, { instance: 3 }), refusal(/none is 3/));
  assert.equal((await read(library, { instance: "retwo" })).cost([0]), 7);
  assert.equal((await read(library, { instance: "1" })).name, "one");
  assert.equal((await read(TAILLARD + TAILLARD.replace("14 6", "14 7"), { instance: 2 })).cost([0, 1, 2]), 36);
  await assert.rejects(readProblem("data/small-shop", { instance: 2 }), refusal(/Leave out --instance/));
});

Deno.test("Taillard's times get their best-known makespan in any layout, and changed ones do not", async () => {
  const times = taillardTimes({ seed: 873654221 });
  assert.equal((await read(flowShopText(times))).bestKnown, 1278);
  times[19][4]++;
  assert.equal((await read(flowShopText(times))).bestKnown, undefined);
});

Deno.test("an error names its line and value", async () => {
  const cases: [string, RegExp, string?][] = [
    ["3 2\n13 x\n-1 14\n12 6\n", /line 2: .*"x", which is not a number.\n.*line 3: .*"-1", but cannot be negative/],
    ["3 2\n13 2\n1 1,200\n12 6\n", /line 3: .*"1,200", which is ambiguous/],
    ["3 2\n13 2\n1 14\n", /line 3: .*without the times of job 3. Is the file cut off/],
    [PAIRS.slice(0, -3), /line 4: "0 12 1" has 3 numbers/],
    [`3 2\n${BY_JOB}5 5\n`, /line 5: "5 5" is left over/],
    [PAIRS.replace("0 12", "1 12"), /line 4: machine 1 appears twice/],
    [PAIRS.replace("0 12 1", "1 12 0"), /line 4: .*a job shop/, "flow-shop-pairs"],
    [`3 2\n${BY_MACHINE}`, /line 2: .*the times of job 1 need 2/, "flow-shop-jobs"],
    [`3 2\n1 0\n${BY_MACHINE}`, /line 2: stage 2 has 0 machines/],
    [JSON_SHOP.replace("[12,6]", '[12,"6"]'), /processing_times\[2\]\[1\] is "6", not a number/],
    [JSON_SHOP.slice(0, -9), /not valid JSON/],
    ["1000000000 5\n1 2 3 4 5\n", /line 1: 1,000,000,000 jobs are past the limit/],
    [JSON_SHOP.replace('"jobs":3', '"jobs":1e9'), /past the limit/],
    ["1 2 3\n4 5 6\n", /--format flow-shop-jobs/],
    ["1 2 3 4\n5 6\n", /line 1: no known format/],
    [PAIRS, /Did you mean "flow-shop-pairs"/, "flowshop-pairs"],
  ];
  for (const [text, message, format] of cases) await assert.rejects(read(text, { format }), refusal(message), text);
});

Deno.test("a hybrid flow shop that has lost its last row is not silently read as a flow shop", async () => {
  await assert.rejects(read("2\n3\n2 2 2\n40 50 60\n"), refusal(/a job's row is missing.*--format flow-shop-jobs/));
});

Deno.test("writing then reading gives the same flow shop", async () => {
  const size = fc.integer({ min: 1, max: 6 });
  await fc.assert(
    fc.asyncProperty(
      fc.record({ jobs: size, machines: size, seed: fc.integer({ min: 1, max: 1e9 }) }),
      async (options) => {
        const times = taillardTimes(options);
        const ends = times[0].map(() => 0);
        for (const row of times) row.forEach((time, at) => ends[at] = Math.max(ends[at], ends[at - 1] ?? 0) + time);
        assert.equal((await read(flowShopText(times))).cost(identity(times.length)), ends.at(-1));
      },
    ),
    { seed: 1, numRuns: 100 },
  );
});

Deno.test("a damaged file gives a problem or an InputError", async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof(...SAMPLES.map(([, text]) => damaged(text))), (text) => assertReadOrRefused(text)),
    { seed: 1, numRuns: 600 },
  );
});
