import assert from "node:assert/strict";
import * as fc from "fast-check";
import { identity } from "../../../../lib/core/order.ts";
import { Random } from "../../../../lib/core/random.ts";
import {
  CROSSOVERS,
  cycleChild,
  linearOrderChild,
  orderChild,
  partiallyMappedChild,
  singlePointChild,
} from "../../../../lib/search/algorithms/genetic/crossover.ts";
import { MUTATIONS } from "../../../../lib/search/algorithms/genetic/mutation.ts";
import {
  rankSelection,
  rouletteSelection,
  tournamentSelection,
} from "../../../../lib/search/algorithms/genetic/selection.ts";

const fromOne = (order: number[]) => order.map((object) => object - 1);
const sizes = fc.oneof(fc.constantFrom(0, 1, 2), fc.integer({ min: 3, max: 12 }));

Deno.test("the crossovers give the children of Eiben and Smith's worked examples", () => {
  const [first, second] = [fromOne([1, 2, 3, 4, 5, 6, 7, 8, 9]), fromOne([9, 3, 7, 8, 2, 6, 5, 1, 4])];
  assert.deepEqual(partiallyMappedChild(first, second, { from: 3, to: 7 }), fromOne([9, 3, 2, 4, 5, 6, 7, 1, 8]));
  assert.deepEqual(orderChild(first, second, { from: 3, to: 7 }), fromOne([3, 8, 2, 4, 5, 6, 7, 1, 9]));
  assert.deepEqual(linearOrderChild(first, second, { from: 3, to: 7 }), fromOne([9, 3, 8, 4, 5, 6, 7, 2, 1]));
  assert.deepEqual(cycleChild(first, second), fromOne([1, 3, 7, 4, 2, 6, 5, 8, 9]));
  assert.deepEqual(cycleChild(second, first), fromOne([9, 2, 3, 8, 5, 6, 7, 1, 4]));
});

Deno.test("single-point crossover follows its definition, for near copies too", async () => {
  await fc.assert(
    fc.property(sizes, fc.nat(), fc.boolean(), (size, seed, near) => {
      const random = new Random(seed);
      const left = random.permutation(size);
      const right = near ? MUTATIONS.shift(left, random) : random.permutation(size);
      for (let cut = 0; cut <= size; cut++) {
        const head = left.slice(0, cut);
        assert.deepEqual(singlePointChild(left, right, cut), [...head, ...right.filter((one) => !head.includes(one))]);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

Deno.test("every operator returns permutations and leaves its parents alone", async () => {
  await fc.assert(
    fc.property(sizes, fc.nat(), (size, seed) => {
      const random = new Random(seed);
      const [mother, father] = [Object.freeze(random.permutation(size)), Object.freeze(random.permutation(size))];
      const children = Object.values(CROSSOVERS).flatMap((cross) => cross(mother, father, random));
      const mutants = Object.values(MUTATIONS).map((mutate) => mutate(mother, random));
      for (const order of [...children, ...mutants]) assert.deepEqual(order.toSorted((a, b) => a - b), identity(size));
      if (size > 1) { for (const mutant of mutants) assert.notDeepEqual(mutant, mother); }
    }),
    { seed: 1, numRuns: 300 },
  );
});

Deno.test("each selection picks members as often as its definition says", () => {
  const population = [30, 10, 40].map((cost) => ({ order: [], cost }));
  for (
    const [select, expected] of [
      // The best wins unless all three entrants are others: 1 − (2/3)³. The worst wins only against itself.
      [tournamentSelection(3), [7 / 27, 19 / 27, 1 / 27]],
      [rankSelection, [2 / 6, 3 / 6, 1 / 6]],
      [rouletteSelection, [10 / 40, 30 / 40, 0]],
    ] as const
  ) {
    const random = new Random(1);
    const picks = Array.from({ length: 4000 }, () => select(population, random)).flat();
    population.forEach((member, index) => {
      const share = picks.filter((pick) => pick === member).length / picks.length;
      assert.ok(Math.abs(share - expected[index]) < 0.015, `${share} against ${expected[index]}`);
    });
  }
});
