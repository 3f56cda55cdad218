// Tiny shops of every kind with every feature, and their optima by a brute force that shares no code with the kit.
import { Random } from "../../lib/mod.ts";
import { valueOf, withTerms } from "./terms.ts";

/** `routes` is "flow", "job" or "open". With `flexible`, an operation may have two machines. All times are whole. */
export function tinyShop(seed, { routes = "flow", flexible = false, breaks = false, jobs = 3, steps = 2 } = {}) {
  const random = new Random(`${seed}/tiny`);
  const stages = routes === "flow" ? Array.from({ length: steps }, (_, stage) => `S${stage}`) : [];
  const places = routes === "flow"
    ? stages.flatMap((_, stage) => flexible && random.chance(0.6) ? [stage, stage] : [stage])
    : Array(steps + Number(flexible)).fill(-1);
  const span = (start) => ({ start, end: start + random.between(1, 5) });
  const machines = places.map((stage, machine) => ({
    name: `M${machine}`,
    stage,
    release: random.below(3),
    ...breaks && { breaks: [span(random.below(15)), span(random.below(30))] },
  }));
  const all = [...machines.keys()];
  const eligible = () =>
    routes === "flow"
      ? stages.map((_, stage) => all.filter((machine) => places[machine] === stage)).filter(() => random.chance(0.9))
      : routes === "open"
      ? all.map((machine) => [machine]).filter(() => random.chance(0.9))
      : Array.from({ length: steps }, () => random.shuffle([...all]).slice(0, flexible ? 2 : 1).sort());
  const shop = {
    stages,
    machines,
    ...routes === "open" && { anyRoute: true },
    jobs: Array.from({ length: jobs }, (_, job) => ({
      name: `J${job}`,
      batchSize: random.between(1, 2),
      operations: eligible().map((list) => ({
        stage: places[list[0]],
        attached: random.chance(0.5),
        choices: list.map((machine) => ({
          machine,
          unitTime: random.between(1, 6),
          firstSetup: random.below(3),
          setupAfter: Array.from({ length: jobs }, () => random.below(4)),
        })),
      })),
    })),
  };
  return withTerms(shop, random, 20);
}

/** The jobs' earliest ends if the operations are done in this order on each machine and in each job, or undefined. */
export function endsOf(shop, list, rule, horizon = 200) {
  const tasks = list.map(({ job, operation, choice }, at) => {
    const before = list.findLastIndex((other, index) => index < at && other.choice.machine === choice.machine);
    const setup = before < 0 ? choice.firstSetup : choice.setupAfter[list[before].job];
    return {
      ...{ job, before, setup, machine: shop.machines[choice.machine], lead: operation.attached ? setup : 0, start: 0 },
      time: shop.jobs[job].batchSize * choice.unitTime,
      previous: list.findLastIndex((other, index) => index < at && other.job === job),
      next: list.findIndex((other, index) => index > at && other.job === job),
    };
  });
  const [end, arrival] = [(at) => tasks[at].start + tasks[at].time, (at) => tasks[at].start - tasks[at].lead];
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const task of tasks) {
      const { job, before, previous, next, setup, lead, time, machine } = task;
      const start = Math.max(
        task.start,
        (before < 0 ? machine.release : end(before)) + setup,
        (previous < 0 ? shop.jobs[job].release ?? 0 : end(previous)) + lead,
        rule === "blocking" && before >= 0 && tasks[before].next >= 0 ? arrival(tasks[before].next) + setup : 0,
        rule === "no-wait" && next >= 0 ? arrival(next) - time : 0,
        ...(machine.breaks ?? []).filter((one) => task.start - setup < one.end && one.start < task.start + time)
          .map((one) => one.end + setup),
      );
      if (start > horizon) return undefined;
      if (start > task.start) [task.start, isSettled] = [start, false];
    }
  }
  return shop.jobs.map((_, job) => tasks.findLastIndex((task) => task.job === job)).map((at) =>
    at < 0 ? undefined : end(at)
  );
}

/** The jobs' ends in every schedule without needless waiting. With `sameOrder`, no job overtakes another. */
export function allEnds(shop, { rule, sameOrder = false } = {}) {
  const found = [];
  function extend(list, left) {
    if (left.every((route) => route.length === 0)) return void found.push(endsOf(shop, list, rule));
    const begun = sameOrder && left[list.at(-1)?.job]?.length > 0 ? list.at(-1).job : undefined;
    left.forEach((route, job) => {
      for (const operation of route.slice(0, (begun ?? job) !== job ? 0 : shop.anyRoute ? Infinity : 1)) {
        const rest = left.with(job, route.filter((other) => other !== operation));
        for (const choice of operation.choices) extend([...list, { job, operation, choice }], rest);
      }
    });
  }
  extend([], shop.jobs.map(({ operations }) => operations));
  return found.filter(Boolean);
}

/** The least objective among those. */
export function optimumOf(shop, ends, objective) {
  return Math.min(...ends.map((one) => valueOf(shop.jobs, one, objective)));
}
