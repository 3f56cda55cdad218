import assert from "node:assert/strict";
import { type Generation, type Order, solve } from "../../../../lib/mod.ts";
import { survivors } from "../../../../lib/search/algorithms/genetic/survival.ts";

/** The sum of position × object is greatest for the sorted order, by the rearrangement inequality. */
const sorting = (size: number) => ({
  size,
  cost: (order: Order) => -order.reduce((sum, object, position) => sum + object * position, 0),
});

Deno.test("survivors differ in cost, are preferred, and are topped up with the best of the rest", () => {
  const candidates = [5, 1, 3, 1, 2, 4].map((cost, index) => ({ order: [index], cost }));
  const indices = (size: number, isPreferred: (one: { cost: number }) => boolean) =>
    survivors(candidates, { size, isPreferred }).map(({ order }) => order[0]);
  assert.deepEqual(indices(3, () => true), [1, 4, 2]);
  assert.deepEqual(indices(6, () => true), [1, 4, 2, 5, 0, 3]);
  assert.deepEqual(indices(5, ({ cost }) => cost % 2 === 1), [1, 2, 0, 3, 4]);
});

for (const algorithm of ["tuned-ga", "niching"]) {
  Deno.test(`${algorithm} sorts, with and without local search, and meets its budget exactly`, async () => {
    for (const localSearch of [false, true]) {
      const result = await solve(sorting(12), { algorithm, localSearch, population: 20, evaluations: 20_001 });
      assert.deepEqual([result.objective, result.evaluations], [-506, 20_001]);
    }
  });

  Deno.test(`${algorithm} never loses its best, and can be guided`, async () => {
    const bests: number[] = [];
    const observer = ({ costs }: Generation) => void bests.push(Math.min(...costs));
    await solve(sorting(20), { algorithm, generations: 30, observer });
    assert.deepEqual(bests, bests.toSorted((a, b) => b - a));
    const guided = await solve(sorting(20), { algorithm, generations: 60, guide: "art", flags: 5, share: 0.2 });
    assert.ok(guided.interventions > 0);
  });

  Deno.test(`${algorithm} ends cleanly when there are fewer orders than individuals`, async () => {
    for (const [size, best] of [[1, 0], [2, -1], [3, -5]]) {
      assert.equal((await solve(sorting(size), { algorithm, evaluations: 1000 })).objective + 0, best);
    }
  });
}

Deno.test("tuned-ga scores hardly any order twice", async () => {
  const seen = new Set<string>();
  const { size, cost } = sorting(30);
  const noting = (order: Order) => (seen.add(order.join()), cost(order));
  await solve({ size, cost: noting }, { algorithm: "tuned-ga", population: 10, evaluations: 5000 });
  assert.ok(seen.size > 4990, `${seen.size}`);
});

Deno.test("niching keeps its population apart where tuned-ga's gathers", async () => {
  const shared = (a: Order, b: Order) => a.filter((object, position) => object === b[position]).length;
  async function mostShared(options: object): Promise<number> {
    let last: Order[] = [];
    const observer = ({ generation, orders }: Generation) => void (generation === 100 && (last = orders));
    await solve(sorting(20), { population: 6, generations: 1000, observer, ...options });
    return Math.max(...last.flatMap((a, index) => last.slice(0, index).map((b) => shared(a, b))));
  }
  // A tenth into the run the vigilance is 0.55, and so no two founders share more than 11 of 20 positions.
  assert.ok(await mostShared({ algorithm: "niching", firstVigilance: 0.5, halfWidth: 0 }) <= 11);
  assert.ok(await mostShared({ algorithm: "tuned-ga" }) > 11);
});
