import type { Shop } from "../../../lib/mod.ts";
import { valueOf } from "../terms.ts";

/** The least objective of all schedules: at each stage, every way to share the jobs among the machines and order them. */
export function bruteForce(shop: Shop, objective = "makespan"): number {
  let arrivals = [shop.jobs.map(({ release = 0 }) => release)];
  shop.stages.forEach((_, stage) => {
    const visits = shop.jobs.flatMap(({ batchSize, operations }, job) =>
      operations.filter((operation) => batchSize > 0 && operation.stage === stage).map((o) => ({
        ...o,
        job,
        batchSize,
      }))
    );
    const machines = shop.machines.flatMap((machine, index) => machine.stage === stage ? [index] : []);
    const ends = new Map<string, number[]>();
    function extend(times: number[], left: typeof visits, turn: number, free?: number, previous?: number) {
      if (left.length === 0) return void ends.set(times.join(), times);
      if (turn === machines.length) return;
      extend(times, left, turn + 1);
      for (const visit of left) {
        const choice = visit.choices.find(({ machine }) => machine === machines[turn]);
        if (!choice) continue;
        const setup = previous === undefined ? choice.firstSetup : choice.setupAfter[previous];
        const [open, arrival] = [free ?? shop.machines[choice.machine].release, times[visit.job]];
        const start = visit.attached ? Math.max(open, arrival) + setup : Math.max(open + setup, arrival);
        const end = start + visit.batchSize * choice.unitTime;
        extend(times.with(visit.job, end), left.filter((other) => other !== visit), turn, end, visit.job);
      }
    }
    for (const times of arrivals) extend(times, visits, 0);
    // Arriving later never helps.
    arrivals = [];
    for (const times of [...ends.values()].sort((a, b) => total(a) - total(b))) {
      if (!arrivals.some((kept) => kept.every((time, job) => time <= times[job]))) arrivals.push(times);
    }
  });
  const isBusy = shop.jobs.map(({ batchSize, operations }) => batchSize > 0 && operations.length > 0);
  return Math.min(
    ...arrivals.map((times) => valueOf(shop.jobs, times.map((time, job) => isBusy[job] ? time : undefined), objective)),
  );
}

function total(times: number[]) {
  return times.reduce((sum, time) => sum + time, 0);
}
