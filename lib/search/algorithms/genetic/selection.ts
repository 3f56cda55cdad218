import type { Random } from "../../../core/random.ts";
import type { Scored } from "../../interfaces.ts";

/** Picks the parents: as many as the population has, from among its members, with repeats. */
export type Selection = (population: readonly Scored[], random: Random) => readonly Scored[];

/** The built-in selections. */
export type SelectionName = "tournament" | "rank" | "roulette";

/** The paper's tournament (section 6.2.3): each parent is the best of `size` members, drawn with replacement. */
export function tournamentSelection(size: number): Selection {
  return (population, random) =>
    population.map(() => {
      let winner = population[random.below(population.length)];
      for (let drawn = 1; drawn < size; drawn++) {
        const rival = population[random.below(population.length)];
        if (rival.cost < winner.cost) winner = rival;
      }
      return winner;
    });
}

/** Linear ranking (Baker 1985): of n members, the best has weight n and the worst weight 1. */
export function rankSelection(population: readonly Scored[], random: Random): Scored[] {
  const worstFirst = population.toSorted((a, b) => b.cost - a.cost);
  return drawByWeight(worstFirst, worstFirst.map((_, rank) => rank + 1), random);
}

/** A roulette wheel on which a member's weight is how far its cost lies below the worst. */
export function rouletteSelection(population: readonly Scored[], random: Random): Scored[] {
  const worst = population.reduce((highest, { cost }) => Math.max(highest, cost), -Infinity);
  const allEqual = population.every(({ cost }) => cost === worst);
  return drawByWeight(population, population.map(({ cost }) => allEqual ? 1 : worst - cost), random);
}

function drawByWeight(members: readonly Scored[], weights: number[], random: Random): Scored[] {
  let total = 0;
  const cumulative = weights.map((weight) => total += weight);
  return members.map(() => {
    const point = random.next() * total;
    let [low, high] = [0, cumulative.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cumulative[middle] > point) high = middle;
      else low = middle + 1;
    }
    return members[low];
  });
}
