import type { Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { Scored, Search } from "../../interfaces.ts";
import type { Operators } from "./operators.ts";

/** Children, each beside the parent that it may be a copy of: the two arguments of `Search.evaluate`. */
export interface Brood {
  children: Order[];
  parents: Scored[];
}

/** The user's starts, and random orders up to `size`. */
export function firstPopulation(search: Search, size: number): Scored[] {
  const starts = search.starts.toSorted((a, b) => a.cost - b.cost).slice(0, size);
  // One at a time, so that a budget ends even a huge population in time.
  while (starts.length < size) starts.push(...search.evaluate([search.random.permutation(search.problem.size)]));
  return starts;
}

/** The paper's section 6.2.3: select, pair at random, cross and mutate. Gives as many children as there are members. */
export function breed(population: readonly Scored[], operators: Operators, random: Random): Brood {
  const { select, cross, crossoverRate, mutate, mutationRate } = operators;
  const parents = random.shuffle(select(population, random).slice());
  const children = parents.map(({ order }) => order);
  for (let second = 1; second < parents.length; second += 2) {
    if (!random.chance(crossoverRate)) continue;
    const mother = parents[second - 1], father = parents[second];
    const pair = cross(mother.order, father.order, random);
    for (let child = 0; child < 2; child++) {
      children[second - 1 + child] = pair[child];
      parents[second - 1 + child] = pair[child] === father.order ? father : mother;
    }
  }
  for (let child = 0; child < children.length; child++) {
    if (random.chance(mutationRate)) children[child] = mutate(children[child], random);
  }
  return { children, parents };
}
