// @ts-nocheck: AssemblyScript, a part of ../sequences.ts.

// The shop, and the sequence that each machine has at present. Times are in ticks.

/** Stands for the previous job where there is none. */
export const NO_JOB: i32 = -1;

export let jobCount: i32 = 0;
export const stages: Stage[] = [];
const machines: Machine[] = [];
/** By job, for dispatching and timing: when it is ready for its next stage, and the longest path that leads there. */
export let jobReady: StaticArray<f64> = [];
export let jobPath: StaticArray<f64> = [];
/** By job: when it may start, the time from which its completion is measured, its weight, and its last stage. */
export let jobRelease: StaticArray<f64> = [];
export let jobFrom: StaticArray<f64> = [];
export let jobLastStage: StaticArray<i32> = [];

/** Whether setups are 16-bit whole numbers, which suits the processor's cache. Otherwise they are 64-bit floats. */
let narrow: bool = false;
let setups: usize = 0;
let listing: StaticArray<i32> = [];

/** A job on one machine. It has no header, so that a machine's tasks are contiguous in memory. */
@unmanaged
export class Task {
  /** Infinity if the machine cannot do the job. */
  processing: f64;
  /** The weight of the processing under the current smoothing. */
  weight: f64;
  firstSetup: f64;
  /** The address of its setups, by previous job. */
  row: usize;
  attached: i32;

  setupAfter(previous: i32): f64 {
    if (previous == NO_JOB) return this.firstSetup;
    return narrow ? f64(i32(load<u16>(this.row + 2 * previous))) : load<f64>(this.row + 8 * previous);
  }

  /** When it ends, if the machine is free and the job ready at these times. */
  end(setup: f64, free: f64, ready: f64): f64 {
    return later(free + setup, ready + setup * f64(this.attached)) + this.processing;
  }
}

/** A machine, what each job takes on it, and its sequence. */
export class Machine {
  /** Its sequence is the first `length` of these. */
  jobs: StaticArray<i32> = new StaticArray<i32>(jobCount);
  length: i32 = 0;
  /** While jobs are dispatched: the last one that it got, and when that ends. */
  last: i32 = NO_JOB;
  free: f64 = 0;
  private tasks: usize = heap.alloc(jobCount * offsetof<Task>());

  constructor(public release: f64) {}

  task(job: i32): Task {
    return changetype<Task>(this.tasks + job * offsetof<Task>());
  }

  jobBefore(place: i32): i32 {
    return place > 0 ? this.jobs[place - 1] : NO_JOB;
  }
}

/** A stage's parallel machines, and which jobs come to them. */
export class Stage {
  machines: Machine[] = [];
  /** By job. */
  visited: StaticArray<bool> = new StaticArray<bool>(jobCount);
}

/** The larger of two times. Unlike `max`, it compiles to no branch, which the processor would often mispredict. */
export function later(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

/** Call this first. Returns the address at which `listSequences` writes. */
export function setUp(jobs: i32, operations: i32, stageCount: i32, machineCount: i32): usize {
  jobCount = jobs;
  jobReady = new StaticArray<f64>(jobs);
  jobPath = new StaticArray<f64>(jobs);
  jobRelease = new StaticArray<f64>(jobs);
  jobFrom = new StaticArray<f64>(jobs);
  jobLastStage = new StaticArray<i32>(jobs);
  jobLastStage.fill(-1);
  for (let stage = 0; stage < stageCount; stage++) stages.push(new Stage());
  listing = new StaticArray<i32>(operations + machineCount);
  return changetype<usize>(listing);
}

/** Sets a job's terms. */
export function setJob(job: i32, release: f64, from: f64): void {
  jobRelease[job] = release;
  jobFrom[job] = from;
}

/** The address of `jobReady`, which after `dispatch` or `time` holds the jobs' ends. */
export function endsAt(): usize {
  return changetype<usize>(jobReady);
}

/** Makes every job ready at its release. */
export function releaseJobs(): void {
  memory.copy(changetype<usize>(jobReady), changetype<usize>(jobRelease), 8 * jobCount);
}

/** Allocates rows of setups, with one setup per previous job, and returns their address. Only the last call counts. */
export function makeSetups(bytesEach: i32, rows: i32): usize {
  narrow = bytesEach == 2;
  return setups = heap.alloc(rows * jobCount * bytesEach);
}

/** Adds a machine that can do no job yet. */
export function addMachine(stage: i32, release: f64): void {
  const machine = new Machine(release);
  for (let job = 0; job < jobCount; job++) {
    machine.task(job).processing = Infinity;
    machine.task(job).row = setups;
  }
  machines.push(machine);
  stages[stage].machines.push(machine);
}

/** Lets a machine do a job, with the setups of a row. */
export function addTask(
  job: i32,
  stage: i32,
  machine: i32,
  processing: f64,
  firstSetup: f64,
  row: i32,
  attached: bool,
): void {
  stages[stage].visited[job] = true;
  jobLastStage[job] = max(jobLastStage[job], stage);
  const task = machines[machine].task(job);
  task.processing = processing;
  task.firstSetup = firstSetup;
  task.row = setups + row * jobCount * (narrow ? 2 : 8);
  task.attached = i32(attached);
}

/** Writes each machine's jobs and then NO_JOB, at the address that `setUp` returned. */
export function listSequences(): void {
  let at = 0;
  for (let index = 0; index < machines.length; index++) {
    const machine = machines[index];
    for (let place = 0; place < machine.length; place++) listing[at++] = machine.jobs[place];
    listing[at++] = NO_JOB;
  }
}

/** The reverse of `listSequences`. */
export function readSequences(): void {
  for (let index = 0, at = 0; index < machines.length; index++, at++) {
    const machine = machines[index];
    for (machine.length = 0; listing[at] != NO_JOB; at++) machine.jobs[machine.length++] = listing[at];
  }
}
