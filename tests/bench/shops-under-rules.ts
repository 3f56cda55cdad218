// Generated shops of every kind, under rules and with breaks.
import * as kit from "../../lib/mod.ts";

// Two rules of a user's. Only their delays matter here.
const SHORT_WAITS: kit.Rule = {
  name: "short waits",
  looksAhead: true,
  delay: ({ end, next }) => next ? next.arrival - end - 100 : 0,
  check: () => [],
};

const ONE_WORKER: kit.Rule = {
  name: "one worker",
  delay: ({ setupStart, start, earlier }) =>
    (earlier.find((other) => Math.max(other.setupStart, setupStart) < Math.min(other.start, start))?.start ?? 0) -
    setupStart,
  check: () => [],
};

/** A stop of an eighth of the period in every period, at other times on each machine. */
function withBreaks(shop: kit.Shop, period: number): kit.Shop {
  const machines = shop.machines.map((machine, index) => {
    const first = Math.round(period * (0.3 + index * 0.37 % 0.7));
    const starts = Array.from({ length: 60 }, (_, turn) => first + turn * period);
    return { ...machine, breaks: starts.map((start) => ({ start, end: start + period / 8 })) };
  });
  return { ...shop, machines };
}

/** Each problem's maker, by name. */
export function shops(seed: number): Record<string, () => kit.Problem> {
  const random = new kit.Random(seed);
  const times = (jobs: number, machines: number): number[][] =>
    kit.taillardTimes({ jobs, machines, seed: 1000 + seed });
  const terms = Array.from({ length: 50 }, () => ({ release: random.below(2000), due: random.between(1000, 4000) }));
  const flow = (jobs?: typeof terms): kit.Shop => kit.permutationFlowShop({ times: times(50, 10), jobs }).shop;
  const generated = (jobs: number, machines: [number, number]): kit.Shop =>
    kit.generateShop({ jobs, stages: 5, machines, seed, tardiness: 0.8 });
  const [line, flexible, small] = [generated(40, [1, 1]), generated(40, [2, 4]), generated(12, [1, 3])];
  const routes = times(15, 10).map((row) => random.shuffle(row.map((time, machine) => ({ machine, time }))));
  const jobShop = kit.jobShop({ routes }).shop;
  const jobs = jobShop.jobs.map((job) => ({
    ...job,
    operations: job.operations.map(({ choices: [own], ...operation }) => ({
      ...operation,
      choices: [own, { ...own, machine: (own.machine + random.between(1, 9)) % 10, unitTime: random.between(1, 99) }]
        .sort((a, b) => a.machine - b.machine),
    })),
  }));
  return Object.fromEntries([
    ...(["blocking", "no-wait"] as const).flatMap((rule) => [
      [`flow, flow time, ${rule}`, () => kit.permutationFlowShop(flow(), { rule, objective: "flow-time" })],
      [`flow, releases, tardiness, ${rule}`, () => kit.shopProblem(flow(terms), { rule, objective: "tardiness" })],
      [`flow, setups, ${rule}`, () => kit.shopProblem(line, { rule })],
      [`flexible, ${rule}`, () => kit.shopProblem(flexible, { rule })],
      [`flexible, flow time, ${rule}`, () => kit.shopProblem(flexible, { rule, objective: "flow-time" })],
      [`small flexible, flow time, ${rule}`, () => kit.shopProblem(small, { rule, objective: "flow-time" })],
      [`flexible, breaks, ${rule}`, () => kit.shopProblem(withBreaks(flexible, 2400), { rule })],
    ]),
    [
      "flexible, own objective, blocking",
      () => kit.shopProblem(flexible, { rule: "blocking", objective: (one) => one.makespan }),
    ],
    ["flexible, own rule", () => kit.shopProblem(flexible, { rule: SHORT_WAITS })],
    ["flexible, tardiness, blocking", () => kit.shopProblem(flexible, { rule: "blocking", objective: "tardiness" })],
    [
      "flow, releases, late jobs, blocking",
      () => kit.shopProblem(flow(terms), { rule: "blocking", objective: "late-jobs" }),
    ],
    ["flexible, one worker", () => kit.shopProblem(generated(15, [1, 3]), { rule: ONE_WORKER })],
    ["flow, breaks", () => kit.permutationFlowShop(withBreaks(flow(), 480))],
    ["flexible, breaks", () => kit.shopProblem(withBreaks(flexible, 2400))],
    ["job shop, breaks", () => kit.jobShop(withBreaks(jobShop, 480))],
    ["flexible job shop, breaks", () => kit.flexibleJobShop(withBreaks({ ...jobShop, jobs }, 480))],
    ["open shop, breaks", () => kit.openShop(withBreaks(kit.openShop({ times: times(10, 10) }).shop, 480))],
  ]);
}
