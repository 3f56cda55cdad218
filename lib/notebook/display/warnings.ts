import { terminalSafe } from "./escape.ts";

/** A loop of searches would otherwise print the same warning hundreds of times. */
const QUIET_MILLISECONDS = 5000;

const lastPrinted = new Map<string, number>();

/** Prints warnings on standard error, which a notebook shows under the cell. */
export function printWarnings(warnings: readonly string[] = []): void {
  for (const warning of warnings) {
    const now = performance.now();
    if (now - (lastPrinted.get(warning) ?? -Infinity) < QUIET_MILLISECONDS) continue;
    lastPrinted.set(warning, now);
    console.warn(terminalSafe(`permart: warning: ${warning}`));
  }
}
