import assert from "node:assert/strict";
import { generateShop, Random } from "../../../../lib/mod.ts";
import { loadShop } from "../../../../lib/shops/fast/whole-schedule/kernel.ts";
import { ObjectiveFunction } from "../../../../lib/shops/model/objectives.ts";
import { modelOf } from "../../model-of.ts";

Deno.test("sweeps for a weighted sum lower the objective that has the weight", () => {
  const model = modelOf(generateShop({ jobs: 20, stages: 3, machines: 2 }));
  const objectives = ["makespan", "flow-time"].map((name) => new ObjectiveFunction(model.shop, model.timeScale, name));
  const [unguided, short, quick] = [[1e-6, 1e-6], [20, 0], [0, 1]].map((factors) => {
    const steps = loadShop(model, new Random(1), objectives);
    let step = steps.next();
    while (!step.done) step = steps.next();
    const kernel = step.value;
    kernel.weigh(factors);
    kernel.dispatch([...model.shop.jobs.keys()], 0.75);
    for (let sweep = 1; sweep <= 1000; sweep++) {
      const makespan = kernel.time(), operation = kernel.work() / kernel.operations;
      kernel.sweepSum(makespan, makespan, 0.2 * operation, operation * (1 - sweep / 1000), 4);
    }
    kernel.time();
    return objectives.map((objective) => objective.value(kernel.ends));
  });
  assert.ok(short[0] < quick[0] && quick[1] < unguided[1], `${unguided}; ${short}; ${quick}`);
});
