import { type FlowShop, type Order, permutationFlowShop, Random } from "../../../../lib/mod.ts";
import { FlowTables } from "../../../../lib/shops/fast/flow-shop/tables.ts";
import { modelOf } from "../../model-of.ts";

/** A seeded flow shop, some of whose times are 0. */
export function randomFlowShop({ jobs = 9, machines = 5, longestSetup = 0, divisor = 1, seed = 1 }): FlowShop {
  const random = new Random(seed);
  const rows = (count: number, length: number, longest: number) =>
    Array.from({ length: count }, () => Array.from({ length }, () => random.between(0, longest) / divisor));
  const times = rows(jobs, machines, 40);
  return { times, setups: longestSetup > 0 ? times[0].map(() => rows(jobs, jobs, longestSetup)) : undefined };
}

/** The textbook recursion. */
export function makespanOf({ times, setups }: FlowShop, order: Order): number {
  const ends = Array.from(times[0], () => 0);
  order.forEach((job, position) =>
    ends.forEach((free, machine) => {
      const setup = setups && position > 0 ? setups[machine][order[position - 1]][job] : 0;
      ends[machine] = Math.max(free + setup, ends[machine - 1] ?? 0) + times[job][machine];
    })
  );
  return ends.at(-1)!;
}

/** The least makespan, by trying every order whose beginning is not already too long. */
export function optimumOf(shop: FlowShop, begun: Order = [], best = Infinity): number {
  const length = makespanOf(shop, begun);
  if (length >= best) return best;
  if (begun.length === shop.times.length) return length;
  return shop.times.reduce((best, _, job) => begun.includes(job) ? best : optimumOf(shop, [...begun, job], best), best);
}

/** The shop as the fast paths read it, with its times multiplied by `scale`. */
export function tablesOf(data: FlowShop, scale?: number): FlowTables {
  return new FlowTables(modelOf(permutationFlowShop(data).shop), scale);
}
