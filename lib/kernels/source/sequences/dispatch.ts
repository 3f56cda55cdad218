// @ts-nocheck: AssemblyScript, a part of ../sequences.ts.
import { jobCount, jobReady, later, NO_JOB, releaseJobs, Stage, stages } from "./shop.ts";

// Builds the sequences from an order of the jobs, one stage at a time.

let queue: StaticArray<i32> = [];

/** Returns the address at which `dispatch` expects the order. */
export function makeOrder(): usize {
  queue = new StaticArray<i32>(jobCount);
  return changetype<usize>(queue);
}

/**
 * Returns the makespan. The first stage takes the jobs in the order, which is overwritten. The others take them as they
 * arrive. An operation goes to the machine with the lowest end + workPenalty × (setup + processing), for a penalty > 0.
 */
export function dispatch(workPenalty: f64): f64 {
  releaseJobs();
  for (let index = 0; index < stages.length; index++) {
    if (index > 0) sortByArrival();
    fill(stages[index], workPenalty);
  }
  let makespan: f64 = 0;
  for (let job = 0; job < jobCount; job++) makespan = later(makespan, jobReady[job]);
  return makespan;
}

function fill(stage: Stage, workPenalty: f64): void {
  const machines = stage.machines;
  for (let index = 0; index < machines.length; index++) {
    const machine = machines[index];
    machine.length = 0;
    machine.free = machine.release;
    machine.last = NO_JOB;
  }
  for (let place = 0; place < jobCount; place++) {
    const job = queue[place];
    if (!stage.visited[job]) continue;
    const ready = jobReady[job];
    // Times are not negative, so their bits compare as they do, and `select` on whole numbers needs no branch.
    let lowest = i64.MAX_VALUE;
    let chosenEnd: i64 = 0;
    let chosen = machines[0];
    for (let index = 0; index < machines.length; index++) {
      const machine = machines[index];
      const task = machine.task(job);
      const setup = task.setupAfter(machine.last);
      const end = task.end(setup, machine.free, ready);
      const score = reinterpret<i64>(end + workPenalty * (setup + task.processing));
      const better = score < lowest;
      lowest = select(score, lowest, better);
      chosenEnd = select(reinterpret<i64>(end), chosenEnd, better);
      chosen = select(machine, chosen, better);
    }
    jobReady[job] = chosen.free = reinterpret<f64>(chosenEnd);
    chosen.jobs[chosen.length++] = chosen.last = job;
  }
}

/** An insertion sort, since a stage leaves the jobs nearly in order. */
function sortByArrival(): void {
  for (let next = 1; next < jobCount; next++) {
    const job = queue[next];
    const ready = jobReady[job];
    let place = next;
    for (; place > 0 && jobReady[queue[place - 1]] > ready; place--) queue[place] = queue[place - 1];
    queue[place] = job;
  }
}
