#!/usr/bin/env node
import process from "node:process";
import { InputError } from "../core/input-error.ts";
import { VERSION } from "../version.ts";
import { type Group, type Run, runCommand } from "./shared/arguments.ts";
import { complain, print } from "./shared/terminal.ts";

const ABOUT = `permart clusters permutations with Adaptive Resonance Theory (ART) networks, and uses the clusters to \
guide search.

permart COMMAND --help lists a command's options. The exit status is 0 when done, 2 for a wrong call or input, and 130 \
after Ctrl-C.`;

/** Each command is loaded only when it is called, which keeps the start quick. */
const commands: Group["commands"] = {
  evaluate: ["Score one order.", lazy(() => import("./evaluate.ts"))],
  solve: ["Search for the best order or schedule.", lazy(() => import("./solve.ts"))],
  cluster: ["Cluster permutations or rankings.", lazy(() => import("./cluster.ts"))],
  generate: ["Make a shop, permutations, a Taillard flow shop or a MILP model.", lazy(() => import("./generate.ts"))],
  experiment: ["Compare solvers over problems and trials.", (args) => runCommand(args, EXPERIMENT)],
  notebooks: ["Copy the study's notebooks, to run and edit them.", lazy(() => import("./notebooks.ts"))],
};

const EXPERIMENT: Group = {
  name: "permart experiment",
  about: "Compares solvers over problems and trials. Each command has its own --help.",
  kind: "action",
  commands: {
    run: ["Make the runs of a plan that a folder does not have yet.", lazy(() => import("./experiment-run.ts"))],
    report: ["Turn the runs into tables, tests and figures.", lazy(() => import("./experiment-report.ts"))],
    try: ["Make a single run, for a tuner.", lazy(() => import("./experiment-try.ts"))],
  },
};

function lazy(load: () => Promise<{ run: Run }>): Run {
  return async (args) => (await load()).run(args);
}

async function main(args: string[]): Promise<number | void> {
  if (args[0] === "--version" || args[0] === "-v") return print(VERSION);
  if (args[0] === "help") return await main([...args.slice(1), "--help"]);
  return await runCommand(args, { name: "permart", about: ABOUT, kind: "command", commands });
}

// It is not an error when a program such as `head` closes the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});
try {
  returnToUsersFolder();
  process.exitCode = await main(process.argv.slice(2)) ?? 0;
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  complain(error.message);
  process.exitCode = 2;
}

/** `deno task` runs its command in the project's folder. This returns to the folder that the user was in. */
function returnToUsersFolder(): void {
  const { INIT_CWD, PERMART_TASK } = process.env;
  // Other programs set INIT_CWD too, so it is used only when our own task has set PERMART_TASK.
  if (PERMART_TASK && INIT_CWD) process.chdir(INIT_CWD);
}
