// The command behind `deno task reproduce`.
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { flag, parseCall } from "../../../lib/cli/shared/arguments.ts";
import { InputError } from "../../../lib/core/input-error.ts";
import { NotebookError } from "./execute-cells.ts";
import { clearStatus, ProgressPrinter } from "./progress-printer.ts";
import { PROJECT } from "./project.ts";
import { DEFAULT_TIMEOUT, runNotebooks } from "./run-notebooks.ts";

const SYNTAX = {
  name: "deno task reproduce",
  about: `Runs the study's notebooks (01 to 05) on Deno's Jupyter kernel, and writes them and figures/ afresh.

Exit status: 0 done, 1 a notebook failed, 2 wrong arguments, 130 interrupted.`,
  operands: { "[NOTEBOOK...]": "A number, a stem or a file name: 2, clustering, 02-clustering, 02-clustering.ipynb." },
  flags: {
    all: flag.switch("Run every notebook."),
    out: flag.text("DIR", "Write DIR/notebooks and DIR/figures, and leave the project as it is."),
    force: flag.switch("With --out, also replace files that this task did not write, or that were edited since."),
    quick: flag.switch("Use small settings. The results go to .cache/quick, or to --out."),
    record: flag.switch("Make the notebooks' settings the study's. A run with others saves into figures/exploration."),
    timeout: flag.number("SECONDS", `How long a cell may take. Default ${DEFAULT_TIMEOUT}.`),
  },
};

const MAX_TIMEOUT = 2_000_000; // a timer counts milliseconds in 31 bits
const SIGNAL_STATUS = { SIGINT: 130, SIGTERM: 143 } as const;

const interruption = new AbortController();
for (const signal of ["SIGINT", "SIGTERM"] as const) {
  Deno.addSignalListener(signal, () => interruption.abort(SIGNAL_STATUS[signal]));
}

async function reproduce(): Promise<void> {
  const { operands: names, flags: { out, timeout = DEFAULT_TIMEOUT, ...options } } = parseCall(Deno.args, SYNTAX);
  if (timeout <= 0) throw new InputError(`--timeout must be a number of seconds above 0, not ${timeout}.`);
  const usual = options.quick ? join(PROJECT, ".cache", "quick") : PROJECT;
  // A task starts in the project's root, and INIT_CWD is the folder from which the user ran it.
  const folder = out === undefined ? usual : resolve(Deno.env.get("INIT_CWD") ?? ".", out);
  await runNotebooks(PROJECT, folder, {
    ...options,
    names,
    timeout: Math.min(timeout, MAX_TIMEOUT),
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
