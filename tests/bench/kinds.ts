// A generated problem of each kind, for the benchmarks that hold `auto` to account.
import * as kit from "../../lib/mod.ts";

const square = (size: number, entry: (row: number, column: number) => number): number[][] =>
  Array.from(
    { length: size },
    (_, row) => Array.from({ length: size }, (_, column) => row === column ? 0 : entry(row, column)),
  );

export const KINDS: Record<string, (random: kit.Random, seed: number) => kit.Problem> = {
  "flexible flow shop": (_, seed) => kit.flexibleFlowShop(kit.generateShop({ jobs: 40, stages: 6, seed })),
  "flow shop": (_, seed) => kit.permutationFlowShop({ times: kit.taillardTimes({ jobs: 50, machines: 20, seed }) }),
  "job shop": (random) =>
    kit.jobShop({
      routes: Array.from({ length: 12 }, () =>
        random.permutation(10).map((machine) => ({ machine, time: random.between(1, 99) }))),
    }),
  "open shop": (_, seed) => kit.openShop({ times: kit.taillardTimes({ jobs: 8, machines: 8, seed }) }),
  "tour": (random) =>
    kit.travellingSalesman({ coordinates: Array.from({ length: 100 }, () => [random.next(), random.next()]) }),
  "layout": (random) =>
    kit.quadraticAssignment({
      distances: square(30, (a, b) => Math.abs(a % 6 - b % 6) + Math.abs(Math.floor(a / 6) - Math.floor(b / 6))),
      flows: square(30, () => random.chance(0.25) ? random.between(1, 9) : 0),
    }),
  "row layout": (random) => {
    const [lengths, loads] = [
      Array.from({ length: 30 }, () => random.between(1, 20)),
      square(30, () => random.chance(0.4) ? random.between(1, 9) : 0),
    ];
    const middles = new Float64Array(30);
    function cost(order: kit.Order): number {
      order.reduce((start, machine) => (middles[machine] = start + lengths[machine] / 2, start + lengths[machine]), 0);
      let travel = 0;
      for (let a = 0; a < 30; a++) {
        for (let b = 0; b < a; b++) travel += loads[a][b] * Math.abs(middles[a] - middles[b]);
      }
      return travel;
    }
    return { size: 30, cost };
  },
  "random assignment": (random) =>
    kit.quadraticAssignment({
      distances: square(25, () => random.below(100)),
      flows: square(25, () => random.below(100)),
    }),
  "linear order": (random) => kit.linearOrdering({ weights: square(60, () => random.below(100)) }),
};
