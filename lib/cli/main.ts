#!/usr/bin/env node
import process from "node:process";
import { InputError } from "../core/input-error.ts";
import { lookUp } from "../core/names.ts";
import { VERSION } from "../version.ts";
import { returnToUsersFolder } from "./user-path.ts";

const HELP = `permart clusters permutations with ART networks, and uses the clusters to guide search.

  permart evaluate PROBLEM --order 1,8,5,…   Score one order.
  permart solve PROBLEM                      Search for the best order or schedule.
  permart cluster FILE                       Cluster permutations or rankings.
  permart generate shop|permutations|taillard|milp
  permart experiment run|report              Compare solvers over problems and trials.
  permart notebooks DIR                      Copy the study's notebooks, to run and edit them.

permart COMMAND --help says more. Exit status: 0 done, 2 a wrong call or input, 130 interrupted.`;

/** Each is loaded only when it is called, which keeps the start short. */
const COMMANDS: Readonly<Record<string, () => Promise<{ run(args: string[]): Promise<number> }>>> = {
  evaluate: () => import("./evaluate.ts"),
  solve: () => import("./solve.ts"),
  cluster: () => import("./cluster.ts"),
  generate: () => import("./generate.ts"),
  experiment: () => import("./experiment.ts"),
  notebooks: () => import("./notebooks.ts"),
};

async function main([command, ...args]: string[]): Promise<number> {
  if (command === undefined) throw new InputError(`a command is missing.\n\n${HELP}`);
  if (command === "help" && args.length > 0) return await main([...args, "--help"]);
  if (["--help", "-h", "help"].includes(command)) console.log(HELP);
  else if (["--version", "-v"].includes(command)) console.log(VERSION);
  else return await (await lookUp(COMMANDS, command, "command")()).run(args);
  return 0;
}

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});
try {
  returnToUsersFolder();
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`permart: ${error.message}`);
  process.exitCode = 2;
}
