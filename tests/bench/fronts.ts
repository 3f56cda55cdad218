// How good and how fast the searches for a front are, on one thread.
//
//   deno task bench:fronts [PART]… [--data DIR] [--python PROGRAM] [--only REGEX] [--seeds 1,2,3]
//
// The parts are taillard, which needs DIR/taillard/fronts.csv (instance, makespan, flow_time); pymoo, which needs a Python
// that has pymoo; exact; and ends. The exit status is 1 if a target is missed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { mean, sum } from "simple-statistics";
import { groupBy } from "../../lib/core/group-by.ts";
import { lookUp } from "../../lib/core/names.ts";
import * as kit from "../../lib/mod.ts";
import { TAILLARD_INSTANCES } from "../../lib/shops/generators/taillard.ts";
import { allOrders, plainFront } from "../search/fronts/plain-front.ts";
import { runBenchmark } from "./quality.ts";
import { outputOf } from "./row.ts";

interface Settings {
  data?: string;
  python?: string;
  only: RegExp;
  seeds: number[];
}

const BOTH = ["makespan", "flow-time"] as const;
const SECONDS = 5;
const TARGETS = { gap: 0.5, speed: 20, share: 95 };

const gapOf = (front: kit.FrontData, reference: kit.FrontData): number =>
  100 * (kit.epsilonIndicator(front, reference) - 1);

function line(name: string, text: string): void {
  console.log(`${name.padEnd(36)}${text}`);
}

function referenceFronts(data?: string): (name: string) => number[][] {
  if (!data) throw new kit.InputError("This part needs --data DIR, with DIR/taillard/fronts.csv.");
  const rows = readFileSync(join(data, "taillard/fronts.csv"), "utf8").split("\n").map((line) => line.split(","));
  return (name) => rows.filter(([instance]) => instance === name).map((row) => row.slice(1).map(Number));
}

async function taillard({ data, only, seeds }: Settings): Promise<boolean> {
  const referenceOf = referenceFronts(data), runs: { size: string; gap: number }[] = [];
  for (const { name, settings } of TAILLARD_INSTANCES.slice(0, 100).filter(({ name }) => only.test(name))) {
    for (const seed of seeds) {
      const problem = await kit.readProblem(name);
      const result = await kit.solveFront(problem, { objectives: BOTH, seconds: SECONDS, seed, workers: 1 });
      if (result.front.some(({ schedule }) => problem.check!(schedule!).length > 0)) {
        throw new Error(`${name} is wrong.`);
      }
      runs.push({ size: `${settings.jobs} × ${settings.machines}`, gap: gapOf(result, referenceOf(name)) });
      line(name, `${runs.at(-1)!.gap.toFixed(3)}%`);
    }
  }
  for (const [size, own] of [...groupBy(runs, ({ size }) => size), ["all", runs] as const]) {
    line(size, `a mean epsilon gap of ${mean(own.map(({ gap }) => gap)).toFixed(3)}%`);
  }
  return mean(runs.map(({ gap }) => gap)) <= TARGETS.gap;
}

async function pymoo({ data, python, only, seeds }: Settings): Promise<boolean> {
  if (!python) throw new kit.InputError("This part needs --python PROGRAM.");
  const [referenceOf, evaluations] = [referenceFronts(data), 20_000];
  const instances = TAILLARD_INSTANCES.filter(({ name }) => /ta0[147]1/.test(name) && only.test(name));
  type Solver = (times: number[][], seed: number) => Promise<{ front: kit.FrontData; seconds: number }>;
  const theirs = (distinct: boolean): Solver => async (times, seed) => {
    const script = fileURLToPath(new URL("pymoo-nsga2.py", import.meta.url));
    return JSON.parse(await outputOf(python, [script, JSON.stringify({ times, evaluations, seed, distinct })]));
  };
  // The last population's front is compared, as pymoo gives it, and not the archive of all solutions.
  const ours = (options: kit.FrontOptions): Solver => async (times, seed) => {
    const run = (more: kit.FrontOptions): Promise<kit.FrontResult> =>
      kit.solveFront(kit.permutationFlowShop({ times }), {
        objectives: BOTH,
        algorithm: "nsga2",
        evaluations,
        seed,
        ...options,
        ...more,
      });
    let front: number[][] = [];
    await run({
      observer: Object.assign((generation: kit.Generation) => front = generation.objectives!, {
        ignoresClusters: true,
      }),
    });
    const started = process.cpuUsage();
    await run({});
    const { user, system } = process.cpuUsage(started);
    return { front, seconds: (user + system) / 1e6 };
  };
  const solvers = {
    "pymoo": theirs(false),
    "pymoo, without duplicates": theirs(true),
    "nsga2, with pymoo's operators": ours({ crossover: "linear-order", mutation: "inversion" }),
    "nsga2, with its default operators": ours({}),
  };
  const measured: { gaps: number[]; speed: number }[] = [];
  for (const [label, solver] of Object.entries(solvers)) {
    const [gaps, durations]: number[][] = [[], []];
    for (const { name, settings } of instances) {
      for (const seed of seeds) {
        const { front, seconds } = await solver(kit.taillardTimes(settings), seed);
        gaps.push(gapOf(front, referenceOf(name)));
        durations.push(seconds);
      }
    }
    const speed = evaluations * gaps.length / sum(durations);
    measured.push({ gaps, speed });
    const { p } = kit.signedRankTest(gaps, measured[0].gaps);
    const times = (speed / measured[0].speed).toFixed(1);
    line(
      label,
      `a gap of ${mean(gaps).toFixed(2)}% (p = ${p.toFixed(3)}); ${
        Math.round(speed)
      } evaluations a second (${times} ×)`,
    );
  }
  const [baseline, , alike] = measured;
  const isAsGood = mean(alike.gaps) <= mean(baseline.gaps) || kit.signedRankTest(alike.gaps, baseline.gaps).p > 0.05;
  return isAsGood && alike.speed >= TARGETS.speed * baseline.speed;
}

/** Quadratic assignment with several flow matrices. With `opposed`, where one flow is high the first is low. */
function assignment(
  size: number,
  seed: number,
  { flows, opposed }: { flows: number; opposed?: boolean },
): kit.CostsProblem {
  const random = new kit.Random(`${seed}/assignment`);
  const draw = (): Int32Array => Int32Array.from({ length: size * size }, () => random.below(100));
  const [distances, first] = [draw(), draw()];
  const others = Array.from(
    { length: flows - 1 },
    () => draw().map((flow, at) => opposed ? (flow + 3 * (99 - first[at])) / 4 : flow),
  );
  const cost = (order: kit.Order, flow: Int32Array): number => {
    let total = 0;
    for (let a = 0; a < size; a++) {
      for (let b = 0; b < size; b++) total += distances[a * size + b] * flow[order[a] * size + order[b]];
    }
    return total;
  };
  return { size, costs: (order) => [first, ...others].map((flow) => cost(order, flow)) };
}

async function exact({ only, seeds }: Settings): Promise<boolean> {
  const keysOf = ({ front }: kit.FrontResult): Set<string> =>
    new Set(front.map(({ objectives }) => String(objectives)));
  const kinds = {
    "two flows": { flows: 2 },
    "two opposed flows": { flows: 2, opposed: true },
    "three flows": { flows: 3 },
  };
  let isMet = true;
  for (const [name, kind] of Object.entries(kinds).filter(([name]) => only.test(name))) {
    const [small, large, sizes]: number[][] = [[], [], []];
    for (const seed of seeds) {
      const [eight, ten] = [8, 10].map((size) => assignment(size, seed, kind));
      const byDefinition = plainFront(
        Array.from(allOrders(8), (order) => eight.costs(order, { choices: [], numbers: [] })),
      );
      const found = keysOf(await kit.solveFront(eight, { seed }));
      small.push(
        Number(found.size === byDefinition.length && byDefinition.every((costs: number[]) => found.has(String(costs)))),
      );
      const whole = keysOf(await kit.solveFront(ten, { algorithm: "exhaustive", points: 100_000 }));
      const searched = keysOf(await kit.solveFront(ten, { evaluations: 200_000, seed, points: 100_000 }));
      large.push(100 * searched.intersection(whole).size / whole.size);
      sizes.push(whole.size);
    }
    line(`${name}, 8 objects`, `${sum(small)} of ${small.length} fronts are exact`);
    line(
      `${name}, 10 objects`,
      `${mean(large).toFixed(1)}% of ${Math.round(mean(sizes))} points; at least ${Math.min(...large).toFixed(1)}%`,
    );
    isMet &&= !small.includes(0) && mean(large) >= TARGETS.share;
  }
  return isMet;
}

/** The ends of a front against `solve`, which gets the same time for each objective alone. It has no target. */
async function ends({ only, seeds }: Settings): Promise<boolean> {
  const shops: Record<string, (seed: number) => kit.Problem> = {
    "flexible flow shop, 20 jobs": (seed) => kit.flexibleFlowShop(kit.generateShop({ jobs: 20, stages: 4, seed })),
    "flexible flow shop, 60 jobs": (seed) => kit.flexibleFlowShop(kit.generateShop({ jobs: 60, stages: 6, seed })),
    "flexible job shop, 15 jobs": (seed) => kit.flexibleJobShop(kit.generateFlexibleJobShop({ jobs: 15, seed })),
  };
  for (const [name, make] of Object.entries(shops).filter(([name]) => only.test(name))) {
    const losses: number[][] = BOTH.map(() => []);
    for (const seed of seeds) {
      const [problem, budget] = [make(seed), { seconds: SECONDS, seed, workers: 1 }];
      const { front, ends } = await kit.solveFront(problem, { objectives: BOTH, ...budget });
      for (const [at, objective] of BOTH.entries()) {
        const alone = await kit.solve(problem, { objective, ...budget });
        losses[at].push(100 * (front[ends[at]].objectives[at] / alone.objective - 1));
      }
    }
    line(name, BOTH.map((objective, at) => `${objective} ${mean(losses[at]).toFixed(2)}% worse`).join(", "));
  }
  return true;
}

async function main(): Promise<boolean> {
  const text = { type: "string" } as const, parts = { taillard, pymoo, exact, ends };
  const { values, positionals } = parseArgs({
    options: { data: text, python: text, only: text, seeds: text },
    allowPositionals: true,
  });
  const settings = {
    ...values,
    only: new RegExp(values.only ?? ""),
    seeds: (values.seeds ?? "1").split(",").map(Number),
  };
  let isMet = true;
  for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
    if (await lookUp(parts, name, "part")(settings)) continue;
    console.log(`The part ${name} misses its target.`);
    isMet = false;
  }
  return isMet;
}

await runBenchmark(main);
