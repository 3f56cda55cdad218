import assert from "node:assert/strict";
import { solve } from "../../../../lib/mod.ts";

const constant = { size: 12, cost: () => 1 };
const everyone = (population) => population;

/** The populations of the paper's genetic algorithm, as lists of orders. */
async function populations(problem, options) {
  const seen = [];
  await solve(problem, { algorithm: "ga", generations: 2, observer: ({ orders }) => seen.push(orders), ...options });
  return seen;
}

Deno.test("crossoverRate is the share of pairs that are crossed, and mutationRate that of children mutated", async () => {
  async function calls(rates) {
    const counts = { crossed: 0, mutated: 0 };
    await solve(constant, {
      algorithm: "ga",
      population: 100,
      generations: 21,
      crossover: (mother, father) => (counts.crossed++, [mother, father]),
      mutation: (order) => (counts.mutated++, order),
      ...rates,
    });
    return counts;
  }
  // Twenty generations of offspring are 1000 pairs and 2000 children.
  assert.deepEqual(await calls({ crossoverRate: 1, mutationRate: 0 }), { crossed: 1000, mutated: 0 });
  assert.deepEqual(await calls({ crossoverRate: 0, mutationRate: 1 }), { crossed: 0, mutated: 2000 });
  // The standard deviations are 13 and 20.
  const { crossed, mutated } = await calls({ crossoverRate: 0.8, mutationRate: 0.3 });
  assert.ok(Math.abs(crossed - 800) < 60 && Math.abs(mutated - 600) < 90, `${crossed} and ${mutated}`);
});

Deno.test("the parents are paired at random, each once, and both children are mutated after the crossover", async () => {
  const rotated = (order) => [...order.slice(1), order[0]];
  const pairs = [];
  const [parents, children] = await populations(constant, {
    population: 40,
    selection: everyone,
    crossover: (mother, father) => (pairs.push(mother, father), [mother.toReversed(), father.toReversed()]),
    crossoverRate: 1,
    mutation: rotated,
    mutationRate: 1,
  });
  assert.deepEqual(pairs.toSorted(), parents.toSorted());
  assert.notDeepEqual(pairs, parents);
  assert.deepEqual(children.toSorted(), parents.map((order) => rotated(order.toReversed())).toSorted());
});

const firstIsLow = { size: 4, cost: (order) => order[0] };
const [best, second, third, worst] = [[0, 1, 2, 3], [1, 2, 3, 0], [2, 3, 0, 1], [3, 0, 1, 2]];

Deno.test("of more starts than the population holds, the best are taken", async () => {
  const [first] = await populations(firstIsLow, { population: 2, starts: [worst, second, third, best] });
  assert.deepEqual(first, [best, second]);
});

Deno.test("the elites are the best members, each once", async () => {
  const starts = [best, second, third, worst];
  const [, next] = await populations(firstIsLow, {
    population: 4,
    starts,
    elites: 2,
    mutation: () => worst,
    mutationRate: 1,
  });
  assert.deepEqual(next.toSorted(), [best, second, worst, worst]);
});

Deno.test("the guide's replacements are the next generation's parents, from the first generation on", async () => {
  let generation = 0;
  const guide = () => ({ review: () => new Map([0, 1].map((index) => [index, [third, second, best][generation]])) });
  const seen = [];
  const observer = ({ orders }) => (seen.push(orders), generation++);
  await solve(firstIsLow, { algorithm: "ga", population: 2, mutationRate: 0, generations: 3, guide, observer });
  assert.deepEqual(seen.slice(1), [[third, third], [second, second]]);
});

Deno.test("each named selection, and each size of tournament, picks as often as its definition says", async () => {
  const starts = [best, second, worst].flatMap((order) => Array(1000).fill(order));
  for (
    const [options, share] of [
      [{ tournamentSize: 1 }, 1 / 3],
      [{ tournamentSize: 2 }, 1 - (2 / 3) ** 2],
      [{ tournamentSize: 5 }, 1 - (2 / 3) ** 5],
      // The best third has the ranks 2001 to 3000, and on the wheel the weights are 3, 2 and 0.
      [{ selection: "rank" }, 2500.5 / 4501.5],
      [{ selection: "roulette" }, 3 / 5],
    ]
  ) {
    const copying = { population: 3000, starts, crossoverRate: 0, mutationRate: 0 };
    const [, next] = await populations(firstIsLow, { ...copying, ...options });
    const picked = next.filter((order) => order[0] === 0).length / 3000;
    assert.ok(Math.abs(picked - share) < 0.03, `${JSON.stringify(options)}: ${picked} against ${share}`);
    if (options.selection) assert.equal(next.some((order) => order[0] === 3), options.selection === "rank");
  }
});

Deno.test("a roulette wheel gives members of equal cost equal chances", async () => {
  const copying = { population: 200, selection: "roulette", crossoverRate: 0, mutationRate: 0 };
  const [, next] = await populations(constant, copying);
  // Drawing 200 times from 200 gives 200 × (1 − 1/e) = 126 different ones, with a standard deviation of 4.4.
  assert.ok(Math.abs(new Set(next.map(String)).size - 126) < 20);
});

Deno.test("in tuned-ga a child wins a tie with a parent, so that the population drifts across a plateau", async () => {
  const [parents, next] = await populations(constant, { algorithm: "tuned-ga", population: 4, mutation: "inversion" });
  assert.notDeepEqual(next.toSorted(), parents.toSorted());
});

Deno.test("with localSearch, tuned-ga's first population consists of local optima", async () => {
  // Every unsorted order has two neighbours whose exchange lowers this cost, so the sorted one is the only local optimum.
  const problem = { size: 5, cost: (order) => -order.reduce((sum, object, position) => sum + object * position, 0) };
  const seen = await populations(problem, { algorithm: "tuned-ga", population: 6, localSearch: true });
  assert.deepEqual(seen[0], Array(6).fill([0, 1, 2, 3, 4]));
});
