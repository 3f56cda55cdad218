// `auto` against every general algorithm, on every kind of problem and on its cost alone, in equal time on one thread.
//
//   deno task bench:algorithms [--only REGEX] [--seconds 0.5] [--seed 1]
//
// The exit status is 1 if another algorithm is clearly better somewhere.
import { parseArgs } from "node:util";
import { mean } from "simple-statistics";
import * as kit from "../../lib/mod.ts";
import { KINDS } from "./kinds.ts";
import { runBenchmark } from "./quality.ts";

const RIVALS = ["ga", "tuned-ga", "niching", "neh", "annealing", "iterated-greedy", "tabu", "ants", "swarm"];
const INSTANCES = 3;
/** A rival is clearly better if it wins on every instance, and by this many per cent on average. */
const CLEAR_LEAD = 0.3;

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
