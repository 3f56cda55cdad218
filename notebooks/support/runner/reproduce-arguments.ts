import { parseArgs } from "node:util";
import { InputError, show } from "../../../lib/core/input-error.ts";
import { didYouMean } from "../../../lib/core/names.ts";
import { DEFAULT_TIMEOUT, type RunOptions } from "./run-notebooks.ts";

/** What `--help` prints. */
export const HELP: string = `Usage: deno task reproduce [NOTEBOOK]… [OPTION]…

Runs the study's notebooks (01 to 05) on Deno's Jupyter kernel, and writes them and figures/ afresh.
A NOTEBOOK is a number, a stem or a file name: 2, clustering, 02-clustering, 02-clustering.ipynb.

  --all              Run every notebook in notebooks/.
  --out DIR          Write DIR/notebooks and DIR/figures, and leave the project as it is.
  --force            With --out, also replace files that this task did not write, or that were edited since.
  --quick            Use small settings. The results go to .cache/quick, or to --out.
  --record           Make the notebooks' settings the study's (notebooks/settings.json). Without this, a notebook
                     whose settings differ from those on record saves into figures/exploration.
  --timeout SECONDS  How long a cell may take. Default ${DEFAULT_TIMEOUT}.
  -h, --help         Show this.

Exit status: 0 done, 1 a notebook failed, 2 wrong arguments, 130 interrupted.`;

const OPTIONS = {
  all: { type: "boolean" },
  out: { type: "string" },
  force: { type: "boolean" },
  quick: { type: "boolean" },
  record: { type: "boolean" },
  timeout: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

const MAX_TIMEOUT = 2_000_000; // a timer counts milliseconds in 31 bits

/** What a command line asks for. */
export function parseArguments(args: string[]): RunOptions & { out?: string; help?: boolean } {
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option" || Object.hasOwn(OPTIONS, token.name)) continue;
    const hint = didYouMean(token.rawName, Object.keys(OPTIONS).map((name) => `--${name}`));
    throw new InputError(`Unknown option ${token.rawName}.${hint} See --help.`);
  }
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    if (values.out === "") throw new Error("--out must name a folder.");
    const timeout = Number(values.timeout ?? DEFAULT_TIMEOUT);
    if (!(timeout > 0)) throw new Error(`--timeout must be a number of seconds above 0, not ${show(values.timeout)}.`);
    return { ...values, names: positionals, timeout: Math.min(timeout, MAX_TIMEOUT) };
  } catch (error) {
    throw new InputError((error as Error).message);
  }
}
