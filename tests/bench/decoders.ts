// What a user's decoder and a user's objective cost, as multiples of the built-in decoder's time on the sizes of Table 7.
import { execFileSync } from "node:child_process";
import { generateShop, Random, shopProblem, table } from "../../lib/mod.ts";

const ROUNDS = 15;
const MILLISECONDS = 40;

function microsecondsPerOrder({ cost }, orders) {
  let [count, elapsed] = [0, 0];
  for (const start = performance.now(); elapsed < MILLISECONDS; elapsed = performance.now() - start) {
    for (const order of orders) cost(order);
    count += orders.length;
  }
  return 1000 * elapsed / count;
}

function measure(problem) {
  const shop = generateShop({ problem });
  const random = new Random(1);
  const orders = Array.from({ length: 500 }, () => random.permutation(shop.jobs.length));
  const problems = [
    shopProblem(shop),
    shopProblem(shop, {
      decode({ order }, timetable) {
        for (const job of order) for (const _ of shop.jobs[job].operations) timetable.place(job);
      },
    }),
    shopProblem(shop, { objective: (schedule) => schedule.makespan }),
  ];
  // The three take turns, and each counts with its fastest round.
  const rounds = Array.from({ length: ROUNDS }, () => problems.map((one) => microsecondsPerOrder(one, orders)));
  const [builtIn, decoder, objective] = problems.map((_, index) => Math.min(...rounds.map((round) => round[index])));
  return { problem, "built-in, µs": builtIn, "own decoder": decoder / builtIn, "own objective": objective / builtIn };
}

// Each size gets a process of its own. In one process, the third and later decoders are compiled less well, and take
// about a third longer.
if (Deno.args.length > 0) console.log(JSON.stringify(measure(Number(Deno.args[0]))));
else {
  const inProcess = (problem) => execFileSync(Deno.execPath(), ["run", "-A", import.meta.filename, String(problem)]);
  console.log(table([1, 2, 3, 4, 5, 6].map((problem) => JSON.parse(inProcess(problem)))).text());
}
