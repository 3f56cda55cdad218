import { solve } from "../../lib/mod.ts";

/**
 * Runs an algorithm that yields the given lists of orders, one per generation, whatever the guide does. For each
 * generation it gives what the observer saw, what the algorithm got back, and the indices that were replaced.
 */
export async function scripted(problem, script, options = {}) {
  const [observed, returned, replaced] = [[], [], []];
  function* algorithm(search) {
    for (const orders of script) {
      const population = search.evaluate(orders);
      const reviewed = yield population;
      returned.push(reviewed);
      replaced.push([...population.keys()].filter((index) => reviewed[index] !== population[index]));
    }
  }
  const result = await solve(problem, { algorithm, observer: (generation) => observed.push(generation), ...options });
  return { result, observed, returned, replaced };
}
