// `auto` against every general algorithm, on every kind of problem and on its cost alone, in equal time on one thread.
//
//   deno task bench:algorithms [--only REGEX] [--seconds 0.5] [--seed 1]
//
// The exit status is 1 if another algorithm is clearly better somewhere.
import { parseArgs } from "node:util";
import { mean } from "simple-statistics";
import * as kit from "../../lib/mod.ts";
import { runBenchmark } from "./quality.ts";

const RIVALS = ["ga", "tuned-ga", "niching", "neh", "annealing", "iterated-greedy", "tabu", "ants", "swarm"];
const INSTANCES = 3;
/** A rival is clearly better if it wins on every instance, and by this many per cent on average. */
const CLEAR_LEAD = 0.3;

const square = (size: number, entry: (row: number, column: number) => number): number[][] =>
  Array.from(
    { length: size },
    (_, row) => Array.from({ length: size }, (_, column) => row === column ? 0 : entry(row, column)),
  );

const KINDS: Record<string, (random: kit.Random, seed: number) => kit.Problem> = {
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

async function main(): Promise<boolean> {
  const text = { type: "string" } as const;
  const { only = "", seconds = "0.5", seed: first = "1" } =
    parseArgs({ options: { only: text, seconds: text, seed: text } }).values;
  let isAhead = true;
  for (const [kind, make] of Object.entries(KINDS)) {
    for (const name of [kind, `${kind}, cost only`].filter((name) => new RegExp(only).test(name))) {
      const leads = RIVALS.map((): number[] => []);
      for (let seed = Number(first); seed < Number(first) + INSTANCES; seed++) {
        const whole = make(new kit.Random(seed), 7919 * seed);
        const problem = name === kind ? whole : { size: whole.size, cost: whole.cost };
        const costOf = async (algorithm: string): Promise<number> => {
          const { objective, maximise } = await kit.solve(problem, {
            algorithm,
            seconds: Number(seconds),
            workers: 1,
            seed,
          });
          return maximise ? -objective : objective;
        };
        // Otherwise the first algorithm alone would pay for compiling the cost function.
        await kit.solve(problem, { seconds: 0.1, workers: 1 });
        const own = await costOf("auto");
        for (const [at, rival] of RIVALS.entries()) leads[at].push(100 * (own - await costOf(rival)) / Math.abs(own));
      }
      const ranked = leads.map((lead, at) => ({
        rival: RIVALS[at],
        lead: mean(lead),
        always: lead.every((one) => one > 0),
      }))
        .sort((a, b) => b.lead - a.lead);
      const loses = ranked.some(({ lead, always }) => always && lead > CLEAR_LEAD);
      isAhead &&= !loses;
      const nearest = ranked.slice(0, 3).map(({ rival, lead }) => `${rival} ${lead.toFixed(2)}%`).join(", ");
      console.log(`${name.padEnd(32)}lead over auto: ${nearest}${loses ? "  LOSES" : ""}`);
    }
  }
  return isAhead;
}

await runBenchmark(main);
