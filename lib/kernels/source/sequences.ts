// @ts-nocheck: AssemblyScript, which its own compiler checks. `deno task kernels` builds ../sequences.wasm.

// The inner loops of the search on a flexible flow shop's whole schedules, which docs/whole-schedules.md explains. The
// kernel holds one shop and one schedule: a sequence of jobs for each machine. Its only user, and the list of what it
// exports, is shops/fast/whole-schedule/kernel.ts.
//
// The search minimises smoothing × ln Σ exp(length / smoothing) over all paths, where exp(length / smoothing) is a path's
// *weight*. That sum follows the recursion of earliest end times, with + in place of max and × in place of +. An
// operation's *head* is the weight of the paths that lead to its job's arrival at the stage, and its *tail* that of the
// paths from its job's leaving to the end. With running sums along each machine, a move is scored in time proportional to
// the stretch that it changes. A job that a machine cannot do has an infinite weight there, so such a move is refused.
//
// The maximum lateness is a makespan in which each job's last tail starts at minus its due date. In a sum over the jobs
// (job-costs.ts), a job's last operation is scored by the job's cost, and its earlier ones by that cost's slope, which is
// taken anew in each sweep. With the release as the due date, a smoothed tardiness is a smoothed flow time.
export { dispatch, makeOrder } from "./sequences/dispatch.ts";
export { addTerm } from "./sequences/job-costs.ts";
export { seed } from "./random.ts";
export {
  addMachine,
  addTask,
  endsAt,
  listSequences,
  makeSetups,
  readSequences,
  setJob,
  setUp,
} from "./sequences/shop.ts";
export { makeSweep, sweep, sweepLateness, sweepSum } from "./sequences/sweep.ts";
export { longestPath, time, work } from "./sequences/timing.ts";
