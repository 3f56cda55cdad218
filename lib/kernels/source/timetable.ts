// @ts-nocheck: AssemblyScript, which its own compiler checks. `deno task kernels` builds ../timetable.wasm.

// When an operation can run, for every shop and decoder. shops/model/timetable-kernel.ts lays out the arrays, and says what
// each holds. Times are ticks. They are not negative, so their bits compare as they do, and `select` needs no branch.

/** In place of a machine, or of a processing time: the decoder has not chosen one. */
const UNSET: i32 = -1;

/** The arrays' addresses, which are written at address 0. */
@unmanaged
export class Arrays {
  firstOperation: usize;
  firstChoice: usize;
  jobRelease: usize;
  machineRelease: usize;
  attached: usize;
  machineOf: usize;
  processing: usize;
  firstSetup: usize;
  setupRow: usize;
  setups: usize;
  job: usize;
  operation: usize;
  machine: usize;
  setup: usize;
  start: usize;
  end: usize;
  hasOwnTime: usize;
  jobEnds: usize;
  machineFree: usize;
  lastJob: usize;
  nextOperation: usize;
  /** Not an address: whether a setup takes 8 bytes instead of 2. */
  hasWideSetups: bool;
}

const arrays = changetype<Arrays>(0);

function get<T>(array: usize, index: i32): T {
  return load<T>(array + usize(index) * sizeof<T>());
}

function set<T>(array: usize, index: i32, value: T): void {
  store<T>(array + usize(index) * sizeof<T>(), value);
}

function later(one: f64, other: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(one), f64x2.splat(other)), 0);
}

/**
 * Step 5 of the paper's decoder (section 6.2.2): finds the eligible machine that completes the operation first, and writes
 * that as the placement `at`. A tie goes to the machine that is listed first. Returns false if `wanted` is not eligible.
 */
function chooseMachine(at: i32, job: i32, operation: i32, wanted: i32, notBefore: f64, time: f64, keeps: bool): bool {
  // The job is ready from its release (cases 1 and 2), or when it leaves its previous stage (cases 3 and 4).
  const ready = get<f64>(arrays.jobEnds, job), attached = f64(i32(get<u8>(arrays.attached, operation)));
  let chosen = UNSET, chosenSetup: i64 = 0, chosenStart: i64 = 0, chosenEnd = i64.MAX_VALUE;
  const last = get<i32>(arrays.firstChoice, operation + 1);
  for (let choice = get<i32>(arrays.firstChoice, operation); choice < last; choice++) {
    const machine = get<i32>(arrays.machineOf, choice);
    if (wanted != UNSET) { if (machine != wanted) continue; }
    // The job is the machine's first (cases 1 and 3), or it follows another job (cases 2 and 4).
    const previous = get<i32>(arrays.lastJob, machine), entry = get<i32>(arrays.setupRow, choice) + previous;
    const setup = previous < 0
      ? get<f64>(arrays.firstSetup, choice)
      : arrays.hasWideSetups
      ? get<f64>(arrays.setups, entry)
      : f64(i32(get<u16>(arrays.setups, entry)));
    // An attached setup waits for the job. A detached one can run before the job arrives.
    let start = later(get<f64>(arrays.machineFree, machine) + setup, ready + attached * setup);
    if (notBefore > 0) start = later(start, notBefore);
    const end = reinterpret<i64>(start + (time < 0 ? get<f64>(arrays.processing, choice) : time));
    chosen = select(machine, chosen, end < chosenEnd);
    chosenSetup = select(reinterpret<i64>(setup), chosenSetup, end < chosenEnd);
    chosenStart = select(reinterpret<i64>(start), chosenStart, end < chosenEnd);
    chosenEnd = select(end, chosenEnd, end < chosenEnd);
  }
  if (chosen == UNSET) return false;
  set<i32>(arrays.job, at, job);
  set<i32>(arrays.operation, at, operation);
  set<i32>(arrays.machine, at, chosen);
  set<i64>(arrays.setup, at, chosenSetup);
  set<i64>(arrays.start, at, chosenStart);
  set<i64>(arrays.end, at, chosenEnd);
  set<bool>(arrays.hasOwnTime, at, time >= 0);
  if (keeps) inline.always(occupy(job, chosen, reinterpret<f64>(chosenEnd)));
  return true;
}

/** The job and the machine are busy until `end`. */
function occupy(job: i32, machine: i32, end: f64): void {
  const machineFree = arrays.machineFree, lastJob = arrays.lastJob;
  set<i32>(arrays.nextOperation, job, get<i32>(arrays.nextOperation, job) + 1);
  set<f64>(arrays.jobEnds, job, end);
  set<f64>(machineFree, machine, end);
  set<i32>(lastJob, machine, job);
}

/** Times an operation without placing it. */
export function choose(at: i32, job: i32, operation: i32, wanted: i32, notBefore: f64, time: f64): bool {
  return chooseMachine(at, job, operation, wanted, notBefore, time, false);
}

/** Places what `choose` has timed. */
export function keep(at: i32): void {
  occupy(get<i32>(arrays.job, at), get<i32>(arrays.machine, at), get<f64>(arrays.end, at));
}

/** Both in one call, for the next operation of a fixed route. Returns false if there is none, or `wanted` is not eligible. */
export function place(at: i32, job: i32, wanted: i32): bool {
  const operation = get<i32>(arrays.nextOperation, job);
  if (operation >= get<i32>(arrays.firstOperation, job + 1)) return false;
  return inline.always(chooseMachine(at, job, operation, wanted, 0, UNSET, true));
}
