import { demandsByOnlyMachine } from "../../model/lower-bound.ts";
import type { ShopModel } from "../../model/shop-model.ts";

/**
 * A lower bound on the makespan, in ticks. Any set of the operations that have only one machine needs its shortest head, all
 * its work and its shortest tail (Carlier 1982). The sets with the longest heads, and those with the longest tails, are tried.
 */
export function oneMachineBound({ shop, timeScale }: ShopModel): number {
  let bound = 0;
  for (const ofMachine of demandsByOnlyMachine(shop, timeScale)) {
    const demands = ofMachine.map(({ end, work, tail }) => ({ head: end - work, work, tail }));
    for (const side of ["head", "tail"] as const) {
      const set = { head: Infinity, work: 0, tail: Infinity };
      for (const { head, work, tail } of demands.sort((a, b) => b[side] - a[side])) {
        set.head = Math.min(set.head, head);
        set.work += work;
        set.tail = Math.min(set.tail, tail);
        bound = Math.max(bound, set.head + set.work + set.tail);
      }
    }
  }
  return timeScale.safeBound(bound);
}

/** The weights of `loadBound` are improved this many times, or fewer if that would look at too many choices. */
const MAX_ROUNDS = 400;
const MAX_CHOICES_SEEN = 1e6;

/**
 * Another, for operations that have several machines. The makespan is at least any weighted mean of the machines' loads, and
 * that mean is least if each operation takes the machine where its weighted time is least. Round by round, the machines that
 * are then loaded most gain weight.
 */
export function loadBound({ timeScale, timetable: { tables } }: ShopModel): number {
  const { firstChoice, machine, processing, machineRelease, attached: { length: operations } } = tables;
  const [weights, loads] = [machineRelease.map(() => 1), machineRelease.map(() => 0)];
  let bound = 0;
  for (let round = 0; round < Math.min(MAX_ROUNDS, MAX_CHOICES_SEEN / machine.length); round++) {
    loads.fill(0);
    for (let operation = 0; operation < operations; operation++) {
      let best = firstChoice[operation];
      for (let choice = best + 1; choice < firstChoice[operation + 1]; choice++) {
        if (weights[machine[choice]] * processing[choice] < weights[machine[best]] * processing[best]) best = choice;
      }
      loads[machine[best]] += processing[best];
    }
    const mean = loads.reduce((sum, load, at) => sum + weights[at] * load, 0) / weights.reduce((sum, one) => sum + one);
    if (mean === 0) break;
    bound = Math.max(bound, mean);
    loads.forEach((load, at) => weights[at] *= 1 + Math.min(1, load / mean - 1) * 4 / (round + 8));
  }
  // The mean may have been rounded up.
  return timeScale.safeBound(bound * (1 - 1e-9));
}
