import process from "node:process";
import { setImmediate } from "node:timers/promises";
import { InputError } from "../core/input-error.ts";
import { jupyterKernel } from "../display/progress.ts";

/** Work that starts this soon after a stop comes from the same loop or queue of cells, and not from a person. */
const QUEUED_WORK_MILLISECONDS = 500;

const underWay = new Set<AbortController>();
let presses = 0;
let stoppedAt = -Infinity;

function onStopButton(): void {
  presses++;
  stoppedAt = performance.now();
  for (const stop of underWay) stop.abort();
}

/**
 * Runs `work` with a signal that follows `signal` and, in a notebook, the stop button. Outside a notebook, Ctrl-C is left
 * to the calling program.
 */
export async function interruptible<Value>(
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  if (jupyterKernel()) await listenForStopButton();
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  underWay.add(stop);
  const earlierPresses = presses;
  try {
    return await work(stop.signal);
  } finally {
    signal?.removeEventListener("abort", abort);
    underWay.delete(stop);
    if (presses > earlierPresses) stoppedAt = performance.now();
  }
}

async function listenForStopButton(): Promise<void> {
  // Without a listener the button kills the kernel. It is never removed, since a press may come just after the work.
  if (!process.listeners("SIGINT").includes(onStopButton)) process.on("SIGINT", onStopButton);
  // A loop of short searches would never let the signal in.
  await setImmediate();
  if (performance.now() - stoppedAt < QUEUED_WORK_MILLISECONDS) {
    throw new InputError("The stop button was pressed, so no further search starts. Run the cell again to go on.");
  }
}
