import process from "node:process";
import { terminalSafe } from "../../notebook/display/escape.ts";

interface ProgressBar {
  /** Reports the share of the work that is done, from 0 to 1. */
  update(share: number, text?: string): void;
  close(): void;
}

const STEPS = 1000;

/** A progress bar with the time left. It is drawn on standard error, and only if that is a terminal. */
export async function progressBar(): Promise<ProgressBar> {
  if (!process.stderr.isTTY) return { update(): void {}, close(): void {} };
  // @ts-types="@types/cli-progress"
  const { default: { SingleBar } } = await import("cli-progress");
  const bar = new SingleBar({
    format: "{bar} {percentage}%  {eta_formatted} left  {text}",
    barsize: 24,
    etaBuffer: 200,
    clearOnComplete: true,
    // By default the bar turns the terminal's line wrapping off, and a crash would leave it off.
    linewrap: true,
    gracefulExit: false,
  });
  bar.start(STEPS, 0, { text: "" });
  return { update: (share, text = "") => bar.update(share * STEPS, { text }), close: () => bar.stop() };
}

/** The exit status after Ctrl-C. */
export const INTERRUPTED: number = 130;

/** npx and `deno task` pass on a signal that the terminal has already sent, so one press arrives twice. */
const ECHO_MILLISECONDS = 1000;

/**
 * From here on, Ctrl-C aborts the signal instead of ending the process, and so does SIGTERM, with which Slurm ends a job.
 * A second one, later, ends the process.
 */
export function catchCtrlC(): AbortSignal {
  const stop = new AbortController();
  let first = Infinity;
  function onSignal(): void {
    if (performance.now() - first > ECHO_MILLISECONDS) process.exit(INTERRUPTED);
    first = Math.min(first, performance.now());
    stop.abort();
  }
  process.on("SIGINT", onSignal).on("SIGTERM", onSignal);
  return stop.signal;
}

/** From here on, a signal that nothing catches ends the process in good order, so that temporary files are removed. */
export function exitOnCtrlC(): void {
  for (const signal of ["SIGINT", "SIGTERM"]) {
    if (process.listenerCount(signal) === 0) process.on(signal, () => process.exit(INTERRUPTED));
  }
}

/** Prints a result on standard output. Every command prints through here, so that no name can steer the terminal. */
export function print(text: string): void {
  console.log(terminalSafe(text));
}

/** Prints a message on standard error. */
export function complain(message: string): void {
  console.error(terminalSafe(`permart: ${message}`));
}

/** Prints each warning on standard error. */
export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) complain(`warning: ${warning}`);
}
