// How a whole solution is drawn, changed and crossed. The operators for its order come from the algorithm.
import { identity, type Order } from "../core/order.ts";
import { otherPosition } from "../core/moves.ts";
import type { Random } from "../core/random.ts";
import { hasParts, type Parts, partsOf, type Shape, type Solution, withOrder } from "../core/solution.ts";

/** The natural logarithm of the ratio between the longest step of a number and the shortest. */
const STEP_RANGE = 16;

/** A solution in which every part is uniformly random. */
export function drawSolution(shape: Shape, random: Random): Solution {
  const order = random.permutation(shape.size);
  if (!hasParts(shape)) return { order };
  const { choices = [], numbers = 0 } = shape;
  return {
    order,
    choices: choices.map((options) => random.below(options)),
    numbers: Array.from({ length: numbers }, () => random.next()),
  };
}

/** The indices of the choices that have several options. */
export function openChoices({ choices = [] }: Shape): number[] {
  return identity(choices.length).filter((index) => choices[index] > 1);
}

/** How many objects, choices and numbers a search can change. */
export function decisionCount(shape: Shape): number {
  return (shape.size > 1 ? shape.size : 0) + openChoices(shape).length + (shape.numbers ?? 0);
}

/** The numbers after a step. One that would leave the range stops at its end, where optima often lie. */
export function stepped(numbers: readonly number[], step: (index: number) => number): number[] {
  return numbers.map((number, index) => Math.min(1, Math.max(0, number + step(index))));
}

/** Moves one number, or several. The step may be of any magnitude, since the right one is unknown; long ones are likelier. */
export function nudged(numbers: readonly number[], random: Random): number[] {
  const length = Math.exp(-STEP_RANGE * random.next() * random.next());
  const [first, share] = [random.below(numbers.length), random.chance(0.5) ? 0 : random.next()];
  return stepped(numbers, (index) => index === first || random.chance(share) ? length * (2 * random.next() - 1) : 0);
}

/** A mutation of orders as one of whole solutions. It changes one part, and each is equally likely. */
export function mutationOf(
  shape: Shape,
  mutate: (order: Order, random: Random) => Order,
): (solution: Solution, random: Random) => Solution {
  const ofOrder = (solution: Solution, random: Random): Solution => withOrder(solution, mutate(solution.order, random));
  const open = openChoices(shape);
  function ofChoices({ order, choices, numbers }: Solution, random: Random): Solution {
    const index = open[random.below(open.length)];
    const option = otherPosition(random, shape.choices![index], choices![index]);
    return { order, choices: choices!.with(index, option), numbers };
  }
  function ofNumbers({ order, choices, numbers }: Solution, random: Random): Solution {
    return { order, choices, numbers: nudged(numbers!, random) };
  }
  const ofParts = [...open.length > 0 ? [ofChoices] : [], ...shape.numbers ? [ofNumbers] : []];
  if (ofParts.length === 0) return ofOrder;
  const mutations = shape.size > 1 ? [ofOrder, ...ofParts] : ofParts;
  return (solution, random) => mutations[random.below(mutations.length)](solution, random);
}

/** A crossover of orders as one of whole solutions. It crosses every part. */
export function crossoverOf(
  cross: (mother: Order, father: Order, random: Random) => readonly [Order, Order],
): (mother: Solution, father: Solution, random: Random) => readonly [Solution, Solution] {
  return (mother, father, random) => {
    const orders = cross(mother.order, father.order, random);
    if (!mother.choices) return [{ order: orders[0] }, { order: orders[1] }];
    const [first, second] = crossParts(partsOf(mother), partsOf(father), random);
    return [{ order: orders[0], ...first }, { order: orders[1], ...second }];
  };
}

/**
 * Each choice comes from either parent. So does each number in half of the pairs. In the others the numbers lie on the line
 * through the parents' (Mühlenbein and Schlierkamp-Voosen 1993), which follows a valley that runs along no single number.
 */
function crossParts(mother: Parts, father: Parts, random: Random): Parts[] {
  const exchanged = (mine: readonly number[], theirs: readonly number[]): number[][] => {
    const kept = mine.map(() => random.chance(0.5));
    return [kept.map((keep, at) => (keep ? mine : theirs)[at]), kept.map((keep, at) => (keep ? theirs : mine)[at])];
  };
  const onLine = (): number[] => {
    const share = 3 * random.next() - 1;
    return stepped(mother.numbers, (at) => share * (father.numbers[at] - mother.numbers[at]));
  };
  const numbers = random.chance(0.5) ? exchanged(mother.numbers, father.numbers) : [onLine(), onLine()];
  return exchanged(mother.choices, father.choices).map((choices, child) => ({ choices, numbers: numbers[child] }));
}
