// How a notebook's stop button ends work and keeps the kernel's variables. The button sends SIGINT, which a watcher on
// another thread counts in shared memory. Asynchronous work gets an abort signal, and synchronous work reads the count
// between its steps. If the kernel hears nothing, as in a user's own busy loop, the watcher ends the cell by force.
import process from "node:process";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { InputError } from "../../core/input-error.ts";
import { siblingModule } from "../../core/sibling-module.ts";
import { jupyterKernel } from "./jupyter/kernel.ts";
import { HEARD, PRESSED, UNDER_WAY } from "./jupyter/presses.ts";
import type { News } from "./jupyter/watcher.ts";
import { showProgress } from "./progress.ts";
import { printWarnings } from "./warnings.ts";

/** Work that starts this soon after a stop comes from the same loop or queue of cells, and not from a person. */
const QUEUED_WORK_MILLISECONDS = 500;

/** Ends work when the stop button has been pressed. */
export class Stopped extends InputError {}

const underWay = new Set<AbortController>();
let shared: Int32Array | undefined;
let stoppedAt = -Infinity;
let inSynchronousWork = false;
let keepsPartialResults = true;

/** In a kernel, starts to listen for the stop button, which would otherwise kill it. */
export function listenForStopButton(): void {
  if (shared || !jupyterKernel()) return;
  shared = new Int32Array(new SharedArrayBuffer(12));
  let watching = false;
  // Until the watcher has started, this thread counts the presses itself.
  process.on("SIGINT", () => watching || (Atomics.add(shared!, PRESSED, 1), hear()));
  new Worker(siblingModule("jupyter/watcher", import.meta.url), { workerData: shared })
    .on("message", (news: News) => {
      watching = true;
      if (news === "forced") recover();
      else hear();
    })
    .on("error", (error: Error) => printWarnings([`The stop button no longer works: ${error.message}`]));
}

/** From now on, a search or an experiment that the stop button ends throws, and does not return what it has so far. */
export function refusePartialResults(): void {
  keepsPartialResults = false;
}

/** Whether there is a new press. If so, it aborts all asynchronous work. */
function hear(): boolean {
  if (!shared) return false;
  const pressed = Atomics.load(shared, PRESSED);
  if (Atomics.exchange(shared, HEARD, pressed) === pressed) return false;
  stoppedAt = performance.now();
  for (const stop of underWay) stop.abort();
  return true;
}

/** Tidies up after a cell was ended by force, which skips its `finally` blocks. */
async function recover(): Promise<void> {
  hear();
  underWay.clear();
  Atomics.store(shared!, UNDER_WAY, 0);
  inSynchronousWork = false;
  // The kernel waits for the cell's promise until that is settled or collected, and nothing will settle it now.
  const session = new (await import("node:inspector")).Session();
  session.connect();
  session.post("HeapProfiler.collectGarbage");
}

function refuseQueuedWork(): void {
  hear();
  if (performance.now() - stoppedAt >= QUEUED_WORK_MILLISECONDS) return;
  stoppedAt = performance.now();
  throw new Stopped("The stop button was pressed, so no further work starts. Run the cell again to go on.");
}

/**
 * Runs `work` with a signal that follows `signal` and, in a notebook, the stop button. Outside a notebook, Ctrl-C is left
 * to the calling program.
 */
export async function interruptible<Value>(
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  if (shared) {
    // A loop of short searches would never let a message in.
    await setImmediate();
    refuseQueuedWork();
  }
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  underWay.add(stop);
  shared?.set([underWay.size], UNDER_WAY);
  const started = performance.now();
  try {
    const value = await work(stop.signal);
    if (keepsPartialResults || stoppedAt < started) return value;
    throw new Stopped("The stop button was pressed, so this cell has no result. Your variables are kept.");
  } finally {
    signal?.removeEventListener("abort", abort);
    underWay.delete(stop);
    shared?.set([underWay.size], UNDER_WAY);
    if (stoppedAt >= started) stoppedAt = performance.now();
  }
}

/**
 * Runs synchronous `work`, which calls `step` now and then with the share that is done. In a notebook that shows the
 * progress, and throws `Stopped` once the stop button has been pressed. Work within other work does neither.
 */
export function inSteps<Value>(label: string, work: (step: (share: number) => void) => Value): Value {
  if (!shared || inSynchronousWork || underWay.size > 0) return work(() => {});
  refuseQueuedWork();
  const bar = showProgress(label);
  inSynchronousWork = true;
  try {
    return work((share) => {
      if (hear()) throw new Stopped(`${label} was stopped at ${Math.floor(100 * share)}%. Your variables are kept.`);
      bar.update(share);
    });
  } finally {
    inSynchronousWork = false;
    bar.close();
  }
}
