import assert from "node:assert/strict";
import { solve } from "../../lib/mod.ts";

const [SIZE, POPULATION, GENERATIONS, FIRST_VIGILANCE] = [9, 8, 40, 0.21];
/** The order read as a number, so that no two orders cost the same. */
const cost = (order) => Number(order.join(""));
const sharedPositions = (a, b) => a.filter((object, position) => object === b[position]).length / SIZE;

/** Best first, each order that is not too like an earlier such one; then the best of the rest. */
function survivors(candidates, vigilance) {
  const [firstMembers, rest] = [[], []];
  for (const order of candidates.toSorted((a, b) => cost(a) - cost(b))) {
    (firstMembers.some((first) => sharedPositions(first, order) > vigilance) ? rest : firstMembers).push(order);
  }
  return [...firstMembers, ...rest].slice(0, POPULATION);
}

Deno.test("in niching each cluster's best survives, under a vigilance that rises evenly to 1", async () => {
  let [parents, children, checked] = [undefined, [], 0];
  await solve({ size: SIZE, cost: (order) => (children.push(order), cost(order)) }, {
    algorithm: "niching",
    population: POPULATION,
    generations: GENERATIONS,
    firstVigilance: FIRST_VIGILANCE,
    halfWidth: 0,
    observer({ generation, orders }) {
      if (parents) {
        const vigilance = FIRST_VIGILANCE + (1 - FIRST_VIGILANCE) * (generation - 1) / GENERATIONS;
        assert.deepEqual(orders, survivors([...children, ...parents], vigilance), `generation ${generation}`);
        checked++;
      }
      [parents, children] = [orders, []];
    },
  });
  assert.equal(checked, GENERATIONS - 1);
});
