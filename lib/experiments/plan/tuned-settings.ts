import { resolve } from "node:path";
import { InputError, show } from "../../core/input-error.ts";
import { parseSettings } from "../../core/parse-settings.ts";
import { readText } from "../../files/tables/read-text.ts";
import { isRecord, type Options } from "./solvers.ts";

const WINNER = /^# Best configurations as commandlines.*\r?\n\s*\d+\s+(.*)/gm;

/** The solver, with the best configuration in irace's printed output in place of its option `tuned`. */
export async function withTunedSettings(solver: unknown, folder: string): Promise<unknown> {
  if (!isRecord(solver) || solver.tuned === undefined) return solver;
  const { tuned, ...options } = solver;
  if (typeof tuned !== "string") throw new InputError(`tuned must be the path of irace's output, not ${show(tuned)}.`);
  const path = resolve(folder, tuned);
  const [, line] = [...(await readText(path)).matchAll(WINNER)].at(-1) ?? [];
  if (line === undefined) {
    throw new InputError(`${path} names no best configuration. It must hold what a finished run of irace printed.`);
  }
  return { ...options, ...settingsOfSwitches(line.trim().split(/\s+/), path) };
}

/** Reads `--set KEY=VALUE` repeatedly. */
function settingsOfSwitches(words: string[], path: string): Options {
  if (words.every((word, index) => (word === "--set") === (index % 2 === 0))) {
    return parseSettings(words.filter((_, index) => index % 2 === 1));
  }
  throw new InputError(
    `${path}: each of irace's switches must be like "--set population=", not ${show(words.join(" "))}.`,
  );
}
