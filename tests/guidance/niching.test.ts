import assert from "node:assert/strict";
import { encode, solve } from "../../lib/mod.ts";

const [SIZE, POPULATION, GENERATIONS, FIRST_VIGILANCE] = [9, 6, 20, 0.21];
/** The order read as a number, so that no two orders cost the same. */
const cost = (order) => Number(order.join(""));

/** The share of the first order's ones that the second has too. */
function match(orders, encoding) {
  const [first, second] = orders.map((order) => encode(order, encoding));
  return first.filter((bit, index) => bit && second[index]).length / first.filter(Boolean).length;
}

/** Best first, each order that is not too like an earlier such one; then the best of the rest. */
function survivors(candidates, { vigilance, encoding }) {
  const [firstMembers, rest] = [[], []];
  for (const order of candidates.toSorted((a, b) => cost(a) - cost(b))) {
    (firstMembers.some((first) => match([order, first], encoding) > vigilance) ? rest : firstMembers).push(order);
  }
  return [...firstMembers, ...rest].slice(0, POPULATION);
}

// One encoding for each way in which a network stores its prototypes.
const ENCODINGS = {
  matrix: { halfWidth: 0 },
  dense: { encoder: "base2" },
  sparse: {
    encoder: { length: () => 300, ones: (order) => order.map((object, position) => SIZE * object + position) },
  },
};

for (const [kind, encoding] of Object.entries(ENCODINGS)) {
  Deno.test(`in niching each cluster's best survives, under a vigilance that rises evenly to 1: ${kind} vectors`, async () => {
    let [parents, children, checked] = [undefined, [], 0];
    await solve({ size: SIZE, cost: (order) => (children.push(order), cost(order)) }, {
      algorithm: "niching",
      population: POPULATION,
      generations: GENERATIONS,
      firstVigilance: FIRST_VIGILANCE,
      ...encoding,
      observer({ generation, orders }) {
        if (parents) {
          const vigilance = FIRST_VIGILANCE + (1 - FIRST_VIGILANCE) * (generation - 1) / GENERATIONS;
          assert.deepEqual(
            orders,
            survivors([...children, ...parents], { vigilance, encoding }),
            `generation ${generation}`,
          );
          checked++;
        }
        [parents, children] = [orders, []];
      },
    });
    assert.equal(checked, GENERATIONS - 1);
  });
}
