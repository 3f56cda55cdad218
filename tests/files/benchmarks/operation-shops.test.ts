import assert from "node:assert/strict";
import * as fc from "fast-check";
import { jobShop, Random } from "../../../lib/mod.ts";
import { damaged, refusal } from "../damage.ts";
import { assertReadOrRefused, read } from "./reading.ts";

const PAIRS = "2 2\n0 3 1 2\n1 4 0 7\n";
const [TIMES, MACHINES] = ["3 2\n4 7\n", "1 2\n2 1\n"];
const JOB_SHOP = "Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound\n" +
  ` 2 2 123 456 11 11\nTimes\n${TIMES}Machines\n${MACHINES}`;
const OPEN_SHOP = "number of jobs, number of machines, time seed, machine seed, upper bound, lower bound :\n" +
  ` 2 2 123 456 11 11\nprocessing times :\n${TIMES}machines :\n${MACHINES}`;

/**
 * A format, a file, and the makespan of the order 0, 1, 2, 3. In the job shop, job 2 starts on machine 2 once job 1 has
 * left it: 5 + 4 + 7. In the open shop it starts on machine 1: 3 + 7 + 4.
 */
const DETECTED: [string, string, number][] = [
  ["job-shop", PAIRS, 16],
  ["job-shop", `#+++++\n# instance two\n${PAIRS}`, 16],
  ["job-shop", `+++++++\ninstance two\n+++++++\nA 2x2 instance\n${PAIRS}`, 16],
  ["job-shop", "\uFEFF2;2\r\n\r\n1;3;2;2\r\n2;4;1;7,5\r\n", 16.5],
  ["job-shop", `instance two\n+++++++\nA 2x2 instance\n${PAIRS} +++ EOF +++++++\n`, 16],
  ["job-shop-matrices", JOB_SHOP, 16],
  ["job-shop-matrices", JOB_SHOP.replace(" 123 456 11 11", ""), 16],
  ["open-shop-matrices", OPEN_SHOP, 14],
];
const AMBIGUOUS: [string, string, number][] = [
  ["open-shop", "2 2\n3 2\n7 4\n", 14],
  ["job-shop-matrices", `2 2\n${TIMES}${MACHINES}`, 16],
  ["open-shop-matrices", `2 2\n${TIMES}${MACHINES}`, 14],
  ["job-shop-matrices", `2 2\nTimes\n${TIMES}Machines\n${MACHINES}`, 16],
  ["job-shop-matrices", JOB_SHOP.replace(/.*/, ""), 16],
  ["open-shop-matrices", `2 2 123 456 11 11\n${TIMES}${MACHINES}`, 14],
];

Deno.test("job shops and open shops are detected, or the flag is named", async () => {
  for (const [format, text] of DETECTED) assert.equal((await read(text)).format, format);
  for (const [format, text] of AMBIGUOUS) await assert.rejects(read(text), refusal(RegExp(`--format:[^]*${format} `)));
  for (const [format, text, makespan] of [...DETECTED, ...AMBIGUOUS]) {
    assert.equal((await read(text, { format })).cost([0, 1, 2, 3]), makespan, text);
  }
  assert.equal((await read("1 3\n1 2 3\n", { format: "open-shop" })).cost([2, 0, 1]), 6);
});

Deno.test("Taillard's flow shops need no headings either", async () => {
  const problem = await read("3 2 123 9 9\n1 2 3\n4 5 6\n");
  assert.deepEqual([problem.format, problem.cost([0, 1, 2])], ["taillard", 1 + 4 + 5 + 6]);
});

Deno.test("half of a job shop is not silently read as a flow shop", async () => {
  const half = "6 3\n0 9 1 8 2 7\n2 6 0 5 1 4\n1 9 2 9 0 9\n";
  await assert.rejects(read(half), refusal(/half the jobs are missing/));
  assert.deepEqual((await read(half.replace("2 6", "7 6"))).warnings, []);
});

Deno.test("Taillard's files hold several instances", async () => {
  const text = JOB_SHOP + JOB_SHOP.replace("4 7", "4 8");
  await assert.rejects(read(text), refusal(/2 instances/));
  assert.equal((await read(text, { instance: 2 })).cost([0, 1, 2, 3]), 17);
});

Deno.test("an error in a route names its line and value", async () => {
  const cases: [string, RegExp, string?][] = [
    [PAIRS.replace("0 7", "5 7"), /line 3: machine 5 is not one of the machines 0 to 1/],
    [PAIRS.replace("1 2", "1 -2").replace("7", "x"), /line 2: .*"-2".*\n.*line 3: .*"x"/],
    [JOB_SHOP.replace("\n2 1", "\n2 2"), /line 8: machine 2 appears twice/],
    [OPEN_SHOP.slice(0, -4), /without the machines of job 2. Is the file cut off/],
    [JOB_SHOP.replace(" 2 2", "1000000000 2"), /past the limit/],
    ["2 2\n3 2\n7\n", /line 3: "7" has 1 number/, "open-shop"],
  ];
  for (const [text, message, format] of cases) await assert.rejects(read(text, { format }), refusal(message), text);
});

Deno.test("writing then reading gives the same job shop", async () => {
  const random = new Random(1);
  for (let round = 0; round < 50; round++) {
    const [jobs, machines] = [random.between(1, 5), random.between(1, 5)];
    const route = () => random.permutation(machines).map((machine) => ({ machine, time: random.below(999) / 10 }));
    const routes = Array.from({ length: jobs }, route);
    const rows = routes.map((route) => route.map(({ machine, time }) => `${machine + round % 2} ${time}`).join(" "));
    const problem = await read(`${jobs} ${machines}\n${rows.join("\n")}\n`, { format: "job-shop" });
    const order = random.permutation(jobs * machines);
    assert.deepEqual(problem.schedule!(order), jobShop({ routes }).schedule!(order));
  }
});

Deno.test("a damaged job shop or open shop gives a problem or an InputError", async () => {
  const files = [...DETECTED, ...AMBIGUOUS].map(([format, text]) =>
    fc.tuple(damaged(text), fc.constantFrom(format, undefined))
  );
  await fc.assert(
    fc.asyncProperty(fc.oneof(...files), ([text, format]) => assertReadOrRefused(text, { format })),
    { seed: 1, numRuns: 300 },
  );
});
