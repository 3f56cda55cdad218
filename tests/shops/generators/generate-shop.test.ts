import assert from "node:assert/strict";
import { generateShop } from "../../../lib/mod.ts";

const within = (values: number[], least: number, most: number, step = 1) =>
  values.every((value) => value >= least && value <= most && value % step === 0);

Deno.test("the six large problems have the sizes of the paper's Table 7", () => {
  const published = [
    [20, 10, 2, 4, 30, 60],
    [60, 10, 2, 5, 20, 50],
    [60, 20, 3, 4, 20, 50],
    [90, 6, 3, 4, 20, 50],
    [90, 1, 4, 6, 20, 50],
    [90, 8, 4, 8, 20, 50],
  ];
  published.forEach(([jobs, stages, fewest, most, smallest, largest], index) => {
    const shop = generateShop({ problem: index + 1 });
    assert.deepEqual([shop.jobs.length, shop.stages.length], [jobs, stages]);
    assert.ok(
      within(shop.stages.map((_, stage) => shop.machines.filter((one) => one.stage === stage).length), fewest, most),
    );
    assert.ok(within(shop.jobs.map(({ batchSize }) => batchSize), smallest, largest));
  });
});

Deno.test("a generated shop has the small shop's times and shares", () => {
  const shop = generateShop({ jobs: 100, stages: 20, machines: 4 });
  const operations = shop.jobs.flatMap((job) => job.operations);
  const choices = operations.flatMap((operation) => operation.choices);
  assert.ok(within(choices.map(({ unitTime }) => unitTime), 3, 6.5, 0.5));
  assert.ok(within(choices.map(({ firstSetup }) => firstSetup), 40, 120, 20));
  assert.ok(within(Array.from(shop.jobs[0].operations[0].choices[0].setupAfter).slice(1), 40, 400, 20));
  assert.ok(within(shop.machines.map(({ release }) => release), 0, 240, 40));
  assert.ok(Math.abs(operations.length / 2000 - 0.85) < 0.03);
  assert.ok(Math.abs(choices.length / (4 * operations.length) - 0.85) < 0.03);
  assert.ok(Math.abs(operations.filter(({ attached }) => attached).length / operations.length - 0.5) < 0.04);
});

Deno.test("a seed repeats a shop, and every job keeps one stage and one machine", () => {
  assert.deepEqual(generateShop({ seed: 5 }), generateShop({ seed: 5 }));
  assert.notDeepEqual(generateShop({ seed: 5 }), generateShop({ seed: 6 }));
  const { jobs } = generateShop({ skipped: 1, eligible: 0 });
  assert.ok(jobs.every(({ operations }) => operations.length === 1 && operations[0].choices.length === 1));
});

Deno.test("a wrong size is refused by name", () => {
  assert.throws(() => generateShop({ machines: [4, 2] }), /machines must be .* not \[4, 2\]/);
  assert.throws(() => generateShop({ jobs: 1e9 }), /Make it smaller/);
});
