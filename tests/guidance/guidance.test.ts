import assert from "node:assert/strict";
import * as fc from "fast-check";
import { FlagCounters } from "../../lib/guidance/flags.ts";
import { Warehouse } from "../../lib/guidance/warehouse.ts";
import {
  ArtNetwork,
  flexibleFlowShop,
  generateShop,
  type Generation,
  Random,
  solve,
  type SolveOptions,
} from "../../lib/mod.ts";

const problem = flexibleFlowShop(generateShop({ jobs: 14, stages: 2 }));

async function watch(options: SolveOptions) {
  const generations: Generation[] = [];
  const result = await solve(problem, { algorithm: "ga", ...options, observer: (one) => generations.push(one) });
  return { result, generations };
}

Deno.test("a cluster is cleared once it has more flags than allowed, and then counts again", () => {
  const counters = new FlagCounters({ share: 0.6, flags: 2 });
  const cleared = Array.from({ length: 6 }, () => counters.update([0, 0, 0, 0, 1]));
  assert.deepEqual(cleared, [[], [], [0], [], [], [0]]);
});

Deno.test("a cluster with exactly the share gets no flag", () => {
  assert.deepEqual(new FlagCounters({ share: 0.6, flags: 0 }).update([0, 0, 0, 1, 1]), []);
});

Deno.test("the counters are reset when every occupied cluster is flagged and none is new", () => {
  const [mostly0, mostly1] = [[0, 0, 0, 1], [0, 1, 1, 1]];
  const run = (history: number[][]) => {
    const counters = new FlagCounters({ share: 0.6, flags: 2 });
    return history.map((labels) => counters.update(labels));
  };
  assert.deepEqual(run([mostly0, mostly0, mostly1, mostly0]).at(-1), []);
  // An unflagged cluster among them, new or old, prevents the reset, and the third flag clears cluster 0.
  assert.deepEqual(run([mostly0, mostly0, [2, 1, 1, 1], mostly0]).at(-1), [0]);
});

Deno.test("the warehouse keeps each cluster's best distinct solutions, best first", async () => {
  await fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = new Random(seed);
      const warehouse = new Warehouse(3);
      const added = Array.from({ length: 60 }, () => random.permutation(4)).map((order) => ({
        order,
        cost: order[1] + order[2],
      }));
      for (const solution of added) warehouse.add(solution, solution.order[0] % 2);
      for (const [cluster, members] of warehouse.byCluster) {
        const distinct = new Map(
          added.filter(({ order }) => order[0] % 2 === cluster).map((one) => [one.order.join(), one]),
        );
        assert.deepEqual(members, [...distinct.values()].sort((a, b) => a.cost - b.cost).slice(0, 3));
      }
    }),
    { seed: 1, numRuns: 50 },
  );
});

Deno.test("the warehouse stays bounded over any number of clusters, and keeps the best", () => {
  const warehouse = new Warehouse(10);
  for (let cluster = 0; cluster < 20_000; cluster++) warehouse.add({ order: [cluster], cost: -cluster }, cluster);
  assert.ok(warehouse.byCluster.size <= 2000);
  assert.ok(warehouse.byCluster.has(19_999));
});

for (
  const network of [
    {},
    { network: "art1" },
    { tie: "replace" },
    { encoder: "base2", vigilance: 0.7 },
    { vigilance: 1 },
    { neurons: 9 },
    { reset: "once" },
    { reset: "once", network: "art1" },
  ] as const
) {
  Deno.test(`the guide's labels are those of a network shown every solution: ${JSON.stringify(network)}`, async () => {
    const { generations } = await watch({ guide: "art", population: 20, flags: 5, generations: 80, ...network });
    const plain = new ArtNetwork(network);
    for (const { orders, clusters } of generations) {
      assert.deepEqual(
        clusters,
        orders.map((order) => plain.learn(order)),
      );
    }
  });
}

Deno.test("the paper's guide intervenes, counts its replacements, and loses no best solution", async () => {
  const { result, generations } = await watch({ guide: "art", population: 20, flags: 10, generations: 200 });
  assert.ok(result.interventions >= 3);
  assert.ok(result.replacements > 0.6 * 20 * result.interventions);
  assert.equal(result.evaluations, 1 + 200 * 20 + result.replacements);
  assert.ok(result.objective <= Math.min(...generations.flatMap(({ costs }) => costs)));
  assert.ok(result.warehouse!.every(({ order, objective }) => problem.cost(order) === objective));
});

Deno.test("the controls intervene when their rules say", async () => {
  const constant = { size: 5, cost: () => 1 };
  const interventions = async (options: SolveOptions) =>
    (await solve(constant, { algorithm: "ga", population: 10, generations: 101, ...options })).interventions;
  assert.equal(await interventions({ guide: "restart", period: 10 }), 10);
  // The first generation after a restart is an improvement, and four more without one make five.
  assert.equal(await interventions({ guide: "stagnation", patience: 4 }), 20);
  assert.equal(await interventions({ guide: "blind", crowding: 1, flags: 24 }), 4);
  assert.equal(await interventions({ guide: "watch" }), 0);
});

Deno.test("the blind control's labels do not depend on the solutions", async () => {
  const labels = async (mutation: "swap" | "shift") =>
    (await watch({ guide: "blind", crowding: 0.5, generations: 5, mutation })).generations.map(({ clusters }) =>
      clusters
    );
  assert.deepEqual(await labels("swap"), await labels("shift"));
});

Deno.test("by default a guide keeps unrelated orders apart under the precedence encoder too", async () => {
  const problem = { size: 30, cost: (order) => order[0], encoder: "precedence" };
  for (const options of [{ guide: "art" }, { guide: "none" }]) {
    const counts = [];
    const observer = ({ clusters }) => counts.push(new Set(clusters).size);
    await solve(problem, { algorithm: "ga", population: 100, generations: 1, observer, ...options });
    assert.ok(counts[0] > 90, `${counts[0]} clusters among 100 random orders`);
  }
  const vigilanceOf = async (options) =>
    (await solve(problem, { algorithm: "ga", guide: "art", evaluations: 10, ...options })).settings.vigilance;
  assert.deepEqual(await Promise.all([{}, { encoder: "matrix" }, { vigilance: 0.2 }].map(vigilanceOf)), [
    0.75,
    0.5,
    0.2,
  ]);
});
