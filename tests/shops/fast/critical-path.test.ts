import assert from "node:assert/strict";
import {
  flexibleJobShop,
  generateFlexibleJobShop,
  jobShop,
  openShop,
  Random,
  type Shop,
  type ShopOptions,
  type ShopProblem,
  solve,
} from "../../../lib/mod.ts";
import { Graph } from "../../../lib/shops/fast/critical-path/graph.ts";
import { balancedChoices } from "../../../lib/shops/fast/critical-path/dispatch.ts";
import { modelOf } from "../model-of.ts";
import { PALETTES } from "../odd-shops.ts";
import { NAMES, scored } from "../terms.ts";
import { allEnds, optimumOf, tinyShop } from "../tiny-shops.ts";

const KINDS = [
  { make: flexibleJobShop, shape: { routes: "job", flexible: true } },
  { make: jobShop, shape: { routes: "job" } },
  { make: openShop, shape: { routes: "open" } },
];

/** A shop with every feature, empty batches, and times of one odd kind: zeros, huge ones or thirds. */
function oddShop(seed: number): { shop: Shop; make(shop: Shop, options?: ShopOptions): ShopProblem } {
  const { make, shape } = KINDS[seed % 3], random = new Random(seed);
  const palette = PALETTES[Math.floor(seed / 3) % PALETTES.length],
    time = (): number => palette[random.below(palette.length)];
  const shop = tinyShop(seed, { ...shape, jobs: 8, steps: 4 });
  for (const job of shop.jobs) {
    job.batchSize = random.chance(0.1) ? 0 : job.batchSize;
    for (const choice of job.operations.flatMap(({ choices }) => choices)) {
      Object.assign(choice, { unitTime: time(), firstSetup: time(), setupAfter: shop.jobs.map(time) });
    }
  }
  return { shop: make(shop).shop, make };
}

Deno.test("the graph's ends are the timetable's after every move, kept or undone, and after a tabu search", () => {
  for (let seed = 0; seed < 18; seed++) {
    const [model, random] = [modelOf(oddShop(seed).shop), new Random(seed)];
    const graph = new Graph(model, random), { kernel, buffers: { jobEnds, listing, shifts } } = graph;
    const assertClose = (value: number, expected: number): void =>
      assert.ok(Math.abs(value - expected) <= 1e-12 * expected, `seed ${seed}: ${value}, not ${expected}`);
    const total = (ends: Float64Array): number => ends.reduce((sum, end) => sum + end);
    graph.load(balancedChoices(graph, random));
    kernel.startTrials(jobEnds.byteOffset);
    let kept = total(jobEnds);
    for (let move = 0; move < 300; move++) {
      if (!kernel.tryMove()) continue;
      if (random.chance(0.5)) kernel.keepTrial(), kept = total(jobEnds);
      else kernel.undoTrial();
      assertClose(kept, graph.solution(graph.listing(), total).cost);
    }
    graph.load(graph.listing());
    kernel.startTabu(100, 1, listing.byteOffset, shifts.byteOffset);
    while (!kernel.tabuHasEnded()) kernel.advanceTabu(1000, 1000);
    assertClose(model.timeScale.time(kernel.bestLength()), graph.solution(listing.slice()).cost);
  }
});

Deno.test("on odd shops, auto returns a feasible schedule that has its objective, and its solution decodes to it", async () => {
  for (let seed = 0; seed < 42; seed++) {
    const { shop, make } = oddShop(seed), objective = NAMES[seed % 7];
    const problem = make(shop, { objective });
    const result = await solve(problem, { evaluations: 5000, seed });
    assert.deepEqual(problem.check(result.schedule), [], `seed ${seed}`);
    for (const cost of [scored(result.schedule, objective), problem.cost(result.order, result)]) {
      assert.ok(Math.abs(cost - result.objective) <= 1e-9 * (1 + result.schedule.makespan), `seed ${seed}`);
    }
    assert.ok(result.bound <= result.objective);
  }
});

Deno.test("auto goes on from a schedule, heeds a guide and a limit of generations, and repeats itself", async () => {
  const shop = generateFlexibleJobShop({ jobs: 12, setups: [1, 5], dueFactor: 1.2, latestRelease: 20 });
  for (const objective of ["makespan", "tardiness"] as const) {
    for (const machineChoice of ["searched", "earliest-end"] as const) {
      const problem = flexibleJobShop(shop, { objective, machineChoice });
      const first = await solve(problem, { algorithm: "edd" });
      const guide = () => ({ review: () => new Map([[0, new Random(2).permutation(problem.size)]]) });
      const options = { generations: 4, guide, starts: [first.schedule] };
      const result = await solve(problem, options);
      assert.deepEqual([result.stopped, result.replacements], ["generations", 3]);
      assert.ok(result.objective < first.objective);
      assert.deepEqual(problem.check(result.schedule), []);
      assert.deepEqual((await solve(problem, options)).order, result.order);
    }
  }
});

Deno.test("a flexible job shop's bound weighs the machines' loads, and never exceeds the optimum", () => {
  // Six operations take 1 on one machine and 2 on the other, so four and two of them fill both until 4.
  const routes = Array(6).fill([[{ machine: 0, time: 1 }, { machine: 1, time: 2 }]]);
  assert.equal(flexibleJobShop({ routes }).bound, 4);
  for (let seed = 0; seed < 10; seed++) {
    const { shop, bound } = flexibleJobShop(
      generateFlexibleJobShop({ jobs: 4, machines: 2, operations: 1, flexibility: 2, seed }),
    );
    assert.ok(bound <= optimumOf(shop, allEnds(shop), "makespan"));
  }
});

Deno.test("with a budget too small for one step, auto still returns a schedule that it has built", async () => {
  const shop = generateFlexibleJobShop({ jobs: 15, dueFactor: 1.3 });
  for (const objective of NAMES) {
    const problem = flexibleJobShop(shop, { objective });
    const order = [...Array(problem.size).keys()];
    const { objective: found, warnings = [] } = await solve(problem, { evaluations: 3 });
    assert.deepEqual([found < problem.cost(order, { choices: order.map(() => 0) }), warnings], [true, []], objective);
  }
});
