import process from "node:process";
import { setImmediate } from "node:timers/promises";
import { InputError } from "../core/input-error.ts";
import { jupyterKernel } from "../display/progress.ts";

/** Work that starts this soon after a stop comes from the same loop or queue of cells, and not from a person. */
const AFTERMATH_MILLISECONDS = 500;

const underWay = new Set<AbortController>();
let presses = 0;
let stoppedAt = -Infinity;

function onStopButton(): void {
  presses++;
  stoppedAt = performance.now();
  for (const stop of underWay) stop.abort();
}

/**
 * Runs `work` with a signal that follows `signal` and, in a notebook, the stop button. Elsewhere Ctrl-C is the program's
 * own affair.
 */
export async function interruptible<Value>(
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  if (jupyterKernel()) await heedStopButton();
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

async function heedStopButton(): Promise<void> {
  // Without a listener the button kills the kernel. This one stays, for a press that comes just too late.
  if (!process.listeners("SIGINT").includes(onStopButton)) process.on("SIGINT", onStopButton);
  // A loop of short searches would never let the signal in.
  await setImmediate();
  if (performance.now() - stoppedAt < AFTERMATH_MILLISECONDS) {
    throw new InputError("The stop button was pressed, so no further search starts. Run the cell again to go on.");
  }
}
