import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Random } from "../../../lib/core/random.ts";
import { readShop } from "../../../lib/files/read-shop.ts";
import { writeShop } from "../../../lib/files/shops/write-shop.ts";
import type { Shop } from "../../../lib/shops/model/shop.ts";
import { refusal } from "../damage.ts";
import { inFolder } from "../folder.ts";

const NAMES = [
  "<b>&",
  "=1+1",
  "'=x",
  "a|b",
  "50%_x",
  "__proto__",
  'a "b", c',
  "a;b",
  "x\ny",
  "#1",
  "東京",
  "1",
  "1.0",
  "job",
];

function randomShop(seed: number): Shop {
  const random = new Random(seed);
  const names = (most: number) => random.shuffle([...NAMES]).slice(0, random.between(1, most));
  const time = () => [0, 1.125, 7, 1200, 1e-7, 0.1][random.below(6)];
  const stages = names(3);
  const machines = stages.flatMap((_, stage) => names(3).map((name) => ({ name, stage, release: time() })));
  const jobs = names(5).map((name, _, all) => {
    const operations = stages.map((_, stage) => ({
      stage,
      attached: random.chance(0.5),
      choices: [...machines.keys()].filter((at) => machines[at].stage === stage && (at === 0 || random.chance(0.6)))
        .map((machine) => {
          const setupAfter = random.chance(0.3) ? all.map(() => 3) : all.map(time);
          return { machine, unitTime: time(), firstSetup: time(), setupAfter };
        }),
    }));
    return { name, batchSize: random.below(4), operations: operations.filter(({ choices }) => choices.length > 0) };
  });
  return { stages, machines, jobs };
}

/** The shop as text, with only the setups that can occur. */
function essence(shop: Shop) {
  const uses = (job: number, machine: number) =>
    shop.jobs[job].operations.some(({ choices }) => choices.some((choice) => choice.machine === machine));
  const jobs = shop.jobs.map((job, index) =>
    JSON.stringify(job, function (key, value) {
      if (key !== "setupAfter") return value;
      return Array.from(value).filter((_, other) => other !== index && uses(other, this.machine));
    })
  );
  return { ...shop, jobs };
}

Deno.test("writing then reading gives the same shop", async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat().map(randomShop), (shop) =>
      inFolder({}, async (folder) => {
        await writeShop(shop, folder);
        assert.deepEqual(essence((await readShop(folder)).shop), essence(shop));
      })),
    { seed: 1, numRuns: 60 },
  );
});

Deno.test("names that could not be read back are refused before anything is written", async () => {
  const shop = randomShop(1);
  await inFolder({}, async (folder) => {
    const named = (...names: string[]) => ({
      ...shop,
      jobs: [...shop.jobs, ...names.map((name) => ({ ...shop.jobs[0], name, setupsLike: shop.jobs[0].name }))],
    });
    await assert.rejects(writeShop(named("*"), folder), refusal(/job cannot be "\*"/));
    await assert.rejects(writeShop(named("a", "a "), folder), refusal(/job "a" appears twice/));
    assert.deepEqual([...Deno.readDirSync(folder)], []);
  });
});
