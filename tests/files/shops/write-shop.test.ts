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
  "Job",
  "Total",
];

function randomShop(seed: number): Shop {
  const random = new Random(seed);
  const names = (most: number) => random.shuffle([...NAMES]).slice(0, random.between(1, most));
  const time = () => [0, 1.125, 7, 1200, 1e-7, 0.1][random.below(6)];
  const kind = ["flow", "routes", "open"][random.below(3)];
  const stages = kind === "flow" || random.chance(0.5) ? names(3) : [];
  const groups = stages.length > 0 ? [...stages.keys()] : [-1];
  const breaks = () => random.chance(0.2) && { breaks: [{ start: time(), end: 2000 }, { start: 3000, end: 3000.5 }] };
  const machines = groups.flatMap((stage) => names(3).map((name) => ({ name, stage, release: time(), ...breaks() })));
  const jobs = names(5).map((name, _, all) => {
    const route = kind === "flow" ? groups : Array.from({ length: 4 }, () => groups[random.below(groups.length)]);
    const free = new Set(machines.keys());
    const operations = [machines[0].stage, ...route.slice(1)].map((stage, step) => ({
      stage,
      attached: random.chance(0.5),
      choices: [...machines.keys()]
        .filter((at) => machines[at].stage === stage && (at + step === 0 || random.chance(0.5)))
        .filter((at) => kind !== "open" || free.delete(at))
        .map((machine) => {
          const setupAfter = random.chance(0.3) ? all.map(() => 3) : all.map(time);
          return { machine, unitTime: time(), firstSetup: time(), setupAfter };
        }),
    }));
    return { name, batchSize: random.below(4), operations: operations.filter(({ choices }) => choices.length > 0) };
  });
  return { stages, machines, jobs, ...kind === "open" && { anyRoute: true } };
}

/** The shop as text, with only the setups that can occur. */
function essence(shop: Shop) {
  const uses = (job: number, machine: number) =>
    shop.jobs[job].operations.filter(({ choices }) => choices.some((choice) => choice.machine === machine)).length;
  const jobs = shop.jobs.map((job, index) =>
    JSON.stringify(job, function (key, value) {
      if (key !== "setupAfter") return value;
      return Array.from(value).filter((_, other) => uses(other, this.machine) > Number(other === index));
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
    { seed: 1, numRuns: 90 },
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
