// @ts-nocheck: AssemblyScript, a part of ../sequences.ts.
import { jobPath, jobReady, later, releaseJobs, stages } from "./shop.ts";

let longest: f64 = 0;
let total: f64 = 0;

/** The makespan of the sequences, with every operation as early as it can be. */
export function time(): f64 {
  releaseJobs();
  jobPath.fill(0);
  let makespan: f64 = 0;
  longest = total = 0;
  for (let stage = 0; stage < stages.length; stage++) {
    const machines = stages[stage].machines;
    for (let index = 0; index < machines.length; index++) {
      const machine = machines[index];
      let end = machine.release;
      let path: f64 = 0;
      let busy: f64 = 0;
      for (let place = 0; place < machine.length; place++) {
        const job = machine.jobs[place];
        const task = machine.task(job);
        const setup = task.setupAfter(machine.jobBefore(place));
        jobReady[job] = end = task.end(setup, end, jobReady[job]);
        jobPath[job] = path = task.end(setup, path, jobPath[job]);
        busy += setup + task.processing;
      }
      if (machine.length > 0) makespan = later(makespan, end);
      longest = later(longest, path);
      total += busy;
    }
  }
  return makespan;
}

/** After `time`: the length of the longest path, as if every machine were free from 0. */
export function longestPath(): f64 {
  return longest;
}

/** After `time`: all setups and processing, added up. */
export function work(): f64 {
  return total;
}
