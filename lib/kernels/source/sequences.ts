// @ts-nocheck: AssemblyScript, which its own compiler checks. `deno task kernels` builds ../sequences.wasm.

// The inner loops of the search on a flexible flow shop's whole schedules, which docs/whole-schedules.md explains. The
// kernel holds one shop and one schedule: a sequence of jobs for each machine. Its only user, and the list of what it
// exports, is shops/fast/whole-schedule/kernel.ts.
export { dispatch, makeOrder } from "./sequences/dispatch.ts";
export { sumOverJobs } from "./sequences/job-costs.ts";
export { seed } from "./random.ts";
export { addMachine, addTask, endsAt, listSequences, makeSetups, setJob, setUp } from "./sequences/shop.ts";
export { makeSweep, sweep, sweepLateness, sweepSum } from "./sequences/sweep.ts";
export { longestPath, time, work } from "./sequences/timing.ts";
