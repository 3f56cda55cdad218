#!/usr/bin/env node
import process from "node:process";
import { InputError } from "../core/input-error.ts";
import { VERSION } from "../version.ts";
import { type Command, runCommand } from "./shared/arguments.ts";
import { complain, print } from "./shared/terminal.ts";

const HELP =
  `permart clusters permutations with Adaptive Resonance Theory (ART) networks, and uses the clusters to guide search.

  permart evaluate PROBLEM --order 1,8,5,…   Score one order.
  permart solve PROBLEM                      Search for the best order or schedule.
  permart cluster FILE                       Cluster permutations or rankings.
  permart generate KIND                      Make a shop, permutations, a taillard flow shop or a milp model.
  permart experiment run|report              Compare solvers over problems and trials.
  permart notebooks DIR                      Copy the study's notebooks, to run and edit them.

permart COMMAND --help lists a command's options. The exit status is 0 when done, 2 for a wrong call or input, and 130
after Ctrl-C.`;

/** Each command is loaded only when it is called, which keeps the start quick. */
const commands: Record<string, Command> = {
  evaluate: async (args) => (await import("./evaluate.ts")).run(args),
  solve: async (args) => (await import("./solve.ts")).run(args),
  cluster: async (args) => (await import("./cluster.ts")).run(args),
  generate: async (args) => (await import("./generate.ts")).run(args),
  experiment: async (args) => (await import("./experiment.ts")).run(args),
  notebooks: async (args) => (await import("./notebooks.ts")).run(args),
};

async function main(args: string[]): Promise<number | void> {
  if (args[0] === "--version" || args[0] === "-v") return print(VERSION);
  if (args[0] === "help") return await main([...args.slice(1), "--help"]);
  return await runCommand(args, { commands, kind: "command", help: HELP });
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
