import { InputError } from "../core/input-error.ts";
import { lookUp } from "../core/names.ts";

const HELP = `Usage: permart experiment run PLAN.json --out DIR [OPTION]…
       permart experiment report DIR [OPTION]…

run makes the runs of a plan that DIR does not have yet. report turns them into tables, tests and figures.
Each has a --help of its own.`;

const ACTIONS: Readonly<Record<string, () => Promise<{ run(args: string[]): number | Promise<number> }>>> = {
  run: () => import("./experiment-run.ts"),
  report: () => import("./experiment-report.ts"),
};

/** `permart experiment`. Returns the exit status. */
export async function run([action, ...args]: string[]): Promise<number> {
  if (action === undefined) throw new InputError(`run or report is missing.\n\n${HELP}`);
  if (action !== "--help" && action !== "-h") return await (await lookUp(ACTIONS, action, "action")()).run(args);
  console.log(HELP);
  return 0;
}
