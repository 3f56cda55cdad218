// Tiny shops of every kind under every rule, and schedules for them that no decoder of the kit has made.
import { flexibleJobShop, jobShop, openShop, permutationFlowShop, Random, shopProblem } from "../../lib/mod.ts";
import { tinyShop } from "./tiny-shops.ts";

const ownDecoder = (shop, options) =>
  shopProblem(shop, {
    ...options,
    decode({ order }, timetable) {
      for (const job of order) for (const _ of shop.jobs[job].operations) timetable.place(job);
    },
  });

const KINDS = {
  "permutation flow shop": { make: permutationFlowShop, sameOrder: true, shape: {} },
  "flow shop": { make: shopProblem, shape: {} },
  "flexible flow shop": { make: shopProblem, shape: { flexible: true } },
  "own decoder": { make: ownDecoder, shape: { flexible: true } },
  "job shop": { make: jobShop, shape: { routes: "job" } },
  "flexible job shop": { make: flexibleJobShop, shape: { routes: "job", flexible: true } },
  "open shop": { make: openShop, shape: { routes: "open" } },
};

/** One shop for each kind, rule and presence of breaks. In the job shops, jobs return to machines. */
export function* everyShop(size = {}) {
  let seed = 0;
  for (const [kind, { make, sameOrder, shape }] of Object.entries(KINDS)) {
    for (const rule of shape.routes ? [undefined] : [undefined, "blocking", "no-wait"]) {
      for (const breaks of [false, true]) {
        const shop = tinyShop(++seed, { ...shape, steps: 3, ...size, breaks });
        const what = JSON.stringify({ kind, rule, breaks, seed });
        yield { shop, make, rule, sameOrder, what, random: new Random(seed) };
      }
    }
  }
}

/** Random decisions, as `endsOf` takes them. */
export function randomList(shop, random, { sameOrder = false } = {}) {
  const left = shop.jobs.map(({ operations }) => shop.anyRoute ? random.shuffle([...operations]) : [...operations]);
  const turns = random.permutation(left.length).flatMap((job) => left[job].map(() => job));
  return (sameOrder ? turns : random.shuffle(turns)).map((job) => {
    const operation = left[job].shift();
    return { job, operation, choice: operation.choices[random.below(operation.choices.length)] };
  });
}

/** A schedule with these decisions. Its times say only what comes first. */
export function sketchOf({ jobs, machines, stages }, list) {
  const operations = list.map(({ job, choice }, at) => {
    const { name, stage } = machines[choice.machine];
    return { job: jobs[job].name, stage: stages[stage] ?? name, machine: name, setupStart: at, start: at, end: at };
  });
  return { makespan: list.length, jobs: [], machines: [], operations };
}
