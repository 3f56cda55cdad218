import assert from "node:assert/strict";
import { FAST_PATHS } from "../../../../lib/shops/fast/catalogue.ts";
import { featuresOf } from "../../../../lib/shops/model/features.ts";
import { flexibleFlowShop, permutationFlowShop, Random, solve, taillardTimes } from "../../../../lib/mod.ts";

const shopOf = (times, { setup = () => 0, attached = false } = {}) => ({
  stages: times[0].map((_, stage) => `S${stage}`),
  machines: times[0].map((_, stage) => ({ name: "M", stage, release: 0 })),
  jobs: times.map((row, job) => ({
    name: `J${job}`,
    batchSize: 2,
    operations: row.map((time, stage) => ({
      stage,
      attached,
      choices: [{ machine: stage, unitTime: time / 2, firstSetup: 0, setupAfter: times.map(setup) }],
    })),
  })),
});
const isPlain = (shop) => featuresOf(shop).every((feature) => FAST_PATHS["flow shop"].handles.includes(feature));

Deno.test("a shop counts as a flow shop only if every order costs the same there", () => {
  const random = new Random(1), times = taillardTimes({ jobs: 6, machines: 3 }), setup = () => random.below(40);
  for (const shop of [shopOf(times), shopOf(times, { attached: true }), shopOf(times, { setup })]) {
    assert.ok(isPlain(shop));
    const [plain, flexible] = [permutationFlowShop(shop), flexibleFlowShop(shop)];
    for (const order of times.map(() => random.permutation(6))) assert.equal(plain.cost(order), flexible.cost(order));
  }
  const changes = [
    (shop) => shop.machines[1].release = 5,
    (shop) => shop.jobs[0].operations.pop(),
    (shop) => shop.jobs[0].batchSize = 0,
    (shop) => shop.jobs[0].operations[0].choices[0].firstSetup = 1,
    (shop) => shop.machines.push({ name: "N", stage: 2, release: 0 }),
  ];
  for (const change of changes) {
    const shop = shopOf(times);
    change(shop);
    assert.ok(!isPlain(shop), String(change));
  }
  assert.ok(!isPlain(shopOf(times, { setup, attached: true })));
});

Deno.test("a flow shop that is given as a flexible one is solved as well, under any objective", async () => {
  const times = taillardTimes({ jobs: 60, machines: 15, seed: 5 });
  for (const objective of ["makespan", "flow-time"]) {
    const [asLine, asFlexible] = await Promise.all(
      [permutationFlowShop({ times }), shopOf(times)].map((shop) => solve(shop, { objective, evaluations: 1e6 })),
    );
    assert.ok(asFlexible.objective <= 1.01 * asLine.objective, objective);
  }
});

Deno.test("the best order is not called optimal where overtaking does better", async () => {
  // Both orders take 14. If the second job overtakes the first after two machines, the schedule takes 12.
  const { objective, bound, optimal } = await solve(shopOf([[1, 4, 4, 1], [4, 1, 1, 4]]), { evaluations: 100_000 });
  assert.ok(bound <= 12 && (objective === 12 || !optimal));
});
