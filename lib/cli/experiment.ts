import { type Command, runCommand } from "./shared/arguments.ts";

const HELP = `Usage: permart experiment run PLAN.json --out DIR [OPTION]…
       permart experiment report DIR [OPTION]…
       permart experiment try PLAN.json SOLVER PROBLEM [OPTION]…

run makes the runs of a plan that DIR does not have yet. report turns them into tables, tests and figures.
try makes a single run, for a tuner. Each has its own --help.`;

const commands: Record<string, Command> = {
  run: async (args) => (await import("./experiment-run.ts")).run(args),
  report: async (args) => (await import("./experiment-report.ts")).run(args),
  try: async (args) => (await import("./experiment-try.ts")).run(args),
};

export const run: Command = (args) => runCommand(args, { commands, kind: "action", help: HELP });
