// The command behind `deno task reproduce`.
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../../lib/core/input-error.ts";
import { NotebookError } from "./execute-cells.ts";
import { clearStatus, ProgressPrinter } from "./progress-printer.ts";
import { PROJECT } from "./project.ts";
import { HELP, parseArguments } from "./reproduce-arguments.ts";
import { runNotebooks } from "./run-notebooks.ts";

const SIGNAL_STATUS = { SIGINT: 130, SIGTERM: 143 } as const;

const interruption = new AbortController();
for (const signal of ["SIGINT", "SIGTERM"] as const) {
  Deno.addSignalListener(signal, () => interruption.abort(SIGNAL_STATUS[signal]));
}

async function reproduce(): Promise<void> {
  const { help, out, ...options } = parseArguments(Deno.args);
  if (help) return console.log(HELP);
  const usual = options.quick ? join(PROJECT, ".cache", "quick") : PROJECT;
  // A task starts in the project's root, and INIT_CWD is the folder from which the user ran it.
  const folder = out === undefined ? usual : resolve(Deno.env.get("INIT_CWD") ?? ".", out);
  await runNotebooks(PROJECT, folder, {
    ...options,
    force: options.force || out === undefined, // .cache/quick is the project's own
    signal: interruption.signal,
    observe: (name) => new ProgressPrinter(name),
  });
  console.log(`The executed notebooks and their figures are in ${folder}`);
}

function fail(message: string, status: number): never {
  clearStatus();
  console.error(message);
  Deno.exit(status);
}

try {
  await reproduce();
} catch (error) {
  await sleep(20); // Ctrl-C reaches the kernel too, and its exit may be reported before our own signal arrives
  if (interruption.signal.aborted) fail("Interrupted.", interruption.signal.reason);
  if (error instanceof InputError) fail(error.message, 2);
  if (error instanceof NotebookError) fail(error.message, 1);
  throw error;
}
