import * as fc from "fast-check";
import { generateShop, Random, type Shop } from "../../lib/mod.ts";

/** The times that a shop draws from: few, so that ties are common. */
export const PALETTES = [
  [0, 1, 2, 3],
  [0, 0.1, 0.2, 0.3],
  [0.1, 1e9, 0.7],
  [0, 1e9, 3e9],
  [5000, 70_000, 0],
  [1 / 3, 2 / 3, 1],
];

/** Small shops with ties, zeros, empty batches, stages of up to ten machines and times of all sizes. */
export const oddShops = fc.record({
  jobs: fc.integer({ min: 1, max: 7 }),
  stages: fc.integer({ min: 1, max: 4 }),
  widest: fc.constantFrom(1, 2, 4, 5, 10),
  palette: fc.constantFrom(...PALETTES),
  seed: fc.nat(),
}).map(({ jobs, stages, widest, palette, seed }) => {
  const random = new Random(seed);
  const time = () => palette[random.below(palette.length)];
  const shop = generateShop({ jobs, stages, machines: [1, widest], skipped: 0.3, eligible: 0.7, seed });
  const odd: Shop = {
    stages: shop.stages,
    machines: shop.machines.map((machine) => ({ ...machine, release: time() })),
    jobs: shop.jobs.map((job) => ({
      name: job.name,
      batchSize: random.below(4),
      operations: job.operations.map((operation) => ({
        ...operation,
        choices: operation.choices.map(({ machine }) => (
          { machine, unitTime: time(), firstSetup: time(), setupAfter: shop.jobs.map(time) }
        )),
      })),
    })),
  };
  return { shop: odd, order: random.permutation(jobs) };
});
