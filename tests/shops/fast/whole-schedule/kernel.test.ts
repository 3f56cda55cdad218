import assert from "node:assert/strict";
import * as fc from "fast-check";
import { generateShop, Random, type Shop } from "../../../../lib/mod.ts";
import { checkSchedule } from "../../../../lib/shops/model/check-schedule.ts";
import { TimeScale } from "../../../../lib/shops/model/time-scale.ts";
import { loadShop } from "../../../../lib/shops/fast/whole-schedule/kernel.ts";
import { solutionOf } from "../../../../lib/shops/model/to-schedule.ts";
import { modelOf } from "../../model-of.ts";
import { assignmentsIn } from "../../../../lib/shops/fast/whole-schedule/current-schedule.ts";
import { oddShops } from "../../odd-shops.ts";

function load(shop: Shop) {
  const timeScale = new TimeScale(shop);
  const steps = loadShop(modelOf(shop), new Random(1));
  let step = steps.next();
  while (!step.done) step = steps.next();
  return { kernel: step.value, timeScale };
}

/** The length in ticks of every path from time 0 or a release to a job's last end, found one by one. */
function pathLengths(shop: Shop, timeScale: TimeScale, listed: number[]): number[] {
  const atJob = shop.jobs.map(() => [0]);
  let [machine, previous, atMachine] = [0, -1, [] as number[]];
  for (const job of listed) {
    if (job < 0) machine++;
    else {
      const { stage, release } = shop.machines[machine];
      const { attached, choices } = shop.jobs[job].operations.find((operation) => operation.stage === stage)!;
      const { unitTime, firstSetup, setupAfter } = choices.find((choice) => choice.machine === machine)!;
      const setup = timeScale.ticks(previous < 0 ? firstSetup : setupAfter[previous]);
      atJob[job] = atMachine = [
        ...(previous < 0 ? [timeScale.ticks(release)] : atMachine).map((length) => length + setup),
        ...atJob[job].map((length) => length + (attached ? setup : 0)),
      ].map((length) => length + timeScale.ticks(shop.jobs[job].batchSize * unitTime));
    }
    previous = job;
  }
  return atJob.flat();
}

Deno.test("the smoothed makespan after a sweep equals that from listing all paths", () => {
  for (let seed = 0; seed < 30; seed++) {
    const shop = generateShop({ jobs: 12, stages: 1 + seed % 4, machines: [1, 3], skipped: 0.3, seed });
    const { kernel, timeScale } = load(shop);
    kernel.dispatch(new Random(seed).permutation(12), 0.75);
    const before = [...kernel.sequences()];
    for (const smoothing of [2000, 500, 50].map((time) => timeScale.ticks(time))) {
      const smoothed = kernel.sweep(kernel.time(), kernel.longestPath(), smoothing, smoothing / 10, 20);
      const lengths = pathLengths(shop, timeScale, [...kernel.sequences()]);
      const longest = Math.max(...lengths);
      const sum = lengths.reduce((sum, length) => sum + Math.exp((length - longest) / smoothing), 0);
      assert.equal(kernel.time(), longest);
      // A path has at most 30 weights, each within 0.04%.
      assert.ok(
        Math.abs(smoothed - longest - smoothing * Math.log(sum)) < 0.012 * smoothing,
        `seed ${seed}, smoothing ${smoothing}`,
      );
    }
    assert.notDeepEqual([...kernel.sequences()], before);
  }
});

Deno.test("schedules stay feasible at any smoothing and temperature", async () => {
  await fc.assert(
    fc.property(oddShops, ({ shop, order }) => {
      const { kernel, timeScale } = load(shop);
      const check = (makespan: number) => {
        const { cost, schedule } = solutionOf(
          modelOf(shop),
          () => assignmentsIn(kernel.sequences()),
          timeScale.time(makespan),
        );
        assert.deepEqual(checkSchedule(shop, schedule!), []);
        assert.equal(cost, schedule!.makespan);
      };
      check(kernel.dispatch(order, 0.75));
      for (const smoothing of [0, 1e-3, 1, 1e12]) {
        for (const temperature of [0, smoothing, Infinity]) {
          kernel.sweep(kernel.time(), kernel.longestPath(), smoothing, temperature, 4);
          check(kernel.time());
        }
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

Deno.test("dispatching takes jobs as they arrive, and waits a little for a faster machine", () => {
  const on = (machine: number, unitTime: number) => ({ machine, unitTime, firstSetup: 0, setupAfter: [0, 0] });
  const job = (name: string, ...stages: ReturnType<typeof on>[][]) => (
    { name, batchSize: 1, operations: stages.map((choices, stage) => ({ stage, attached: true, choices })) }
  );
  const { kernel } = load({
    stages: ["1", "2"],
    machines: [0, 0, 1].map((stage, index) => ({ name: String(index), stage, release: index === 1 ? 5 : 0 })),
    jobs: [job("a", [on(0, 20)], [on(2, 1)]), job("b", [on(0, 6), on(1, 2)], [on(2, 1)])],
  });
  // Job b would end at 6 on machine 0 and at 7 on machine 1, but 7 + 0.75 × 2 is less than 6 + 0.75 × 6.
  for (const order of [[0, 1], [1, 0]]) {
    assert.equal(kernel.dispatch(order, 0.75), 21);
    assert.deepEqual([...kernel.sequences()], [0, -1, 1, -1, 1, 0, -1]);
  }
});
