import assert from "node:assert/strict";
import { styleFor } from "../../../../lib/shops/fast/flow-shop/beam-guide.ts";
import { FastBeam } from "../../../../lib/shops/fast/flow-shop/fast-beam.ts";
import { Random, taillardTimes } from "../../../../lib/mod.ts";
import { tablesOf } from "./shops.ts";

const ordersOf = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) => ordersOf(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

function pass(beam, machines, width, limit) {
  const work = beam.pass({ width, style: styleFor(machines), limit: () => limit, left: () => 1 });
  for (let step = work.next();; step = work.next()) if (step.done) return step.value;
}

Deno.test("a beam with room for every order finds the optimum, and prunes nothing that beats its limit", () => {
  const random = new Random(1);
  for (let round = 0; round < 25; round++) {
    const [jobs, machines] = [random.between(2, 6), random.between(1, 9)];
    const tables = tablesOf({
      times: Array.from(
        { length: jobs },
        () => Array.from({ length: machines }, () => random.below(3) * random.below(50) + round % 2),
      ),
    });
    const optimum = Math.min(...ordersOf([...Array(jobs).keys()]).map((order) => tables.value(order)));
    const beam = new FastBeam(tables);
    for (const limit of [2 * optimum + 1, optimum + 1]) {
      assert.equal(tables.value(pass(beam, machines, 720, limit)), optimum);
    }
  }
});

Deno.test("long times, and more jobs than fit one vector or one mask, still give a good permutation", () => {
  const times = taillardTimes({ jobs: 150, machines: 7 });
  const plain = tablesOf({ times });
  const longestMachine = Math.max(...times[0].map((_, machine) => times.reduce((sum, job) => sum + job[machine], 0)));
  for (const factor of [1, 5000]) {
    const order = pass(new FastBeam(tablesOf({ times }, factor)), 7, 50, factor * 10_000);
    assert.deepEqual(order.toSorted((a, b) => a - b), [...times.keys()]);
    assert.ok(plain.value(order) < 1.04 * longestMachine);
  }
});
