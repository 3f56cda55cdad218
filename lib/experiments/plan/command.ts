import { readFileSync, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import process from "node:process";
import { InputError, show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { parseOptions, positiveNumber, wholeNumber } from "../../core/options.ts";
import { flowShopText } from "../../files/benchmarks/flow-shop-text.ts";
import { digest } from "./digest.ts";
import type { LoadedProblem } from "./load-problem.ts";
import { BUDGET_OPTIONS, type Options } from "./solvers.ts";

/** An outside program that has been found. */
export interface LocatedCommand {
  /** The program and its arguments, as the plan has them. */
  words: string[];
  /** The digest of the program's file, and of the files that its arguments name. */
  digest: string;
  /** What depends on this machine: the working folder, those files with the program first, and their `stampOf`. */
  place: { folder: string; files: string[]; stamp: string };
}

/** Finds a command's program, in `folder` if its name has a slash, and otherwise on the PATH. */
export function locateCommand(words: unknown, folder: string): LocatedCommand {
  if (!Array.isArray(words) || !words[0] || !words.every((word) => typeof word === "string")) {
    throw new InputError(
      `command must be a list of texts such as ["./mine", "{file}", "{seed}"], not ${show(words)}. No shell splits it.`,
    );
  }
  const named = words.slice(1).map((word) => resolve(folder, word)).filter(isFile);
  const files = [findProgram(words[0], folder), ...named];
  return {
    words,
    digest: digest(files.map((file) => readFileSync(file))),
    place: { folder, files, stamp: stampOf(files) },
  };
}

/** Text that changes when one of the files is written. */
export function stampOf(files: readonly string[]): string {
  return files.map((file) => statSync(file, { throwIfNoEntry: false })).map((found) => [found?.size, found?.mtimeMs])
    .join();
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function findProgram(name: string, folder: string): string {
  const isPath = /[/\\]/.test(name);
  const candidates = (isPath ? [""] : (process.env.PATH ?? "").split(delimiter)).map((place) =>
    resolve(folder, place, name)
  );
  const program = candidates.flatMap((path) => process.platform === "win32" ? [path, `${path}.exe`] : path).find(
    isFile,
  );
  if (!program) {
    const hint = isFile(resolve(folder, name))
      ? ` For the file beside the plan, write "./${name}".`
      : / /.test(name)
      ? " Give each argument as a text of its own."
      : "";
    throw new InputError(
      `there is no program ${show(name)} ${isPath ? `in ${resolve(folder)}` : "on the PATH"}.${hint}`,
    );
  }
  if (process.platform !== "win32" && (statSync(program).mode & 0o111) === 0) {
    throw new InputError(`${program} is not executable. Run chmod +x on it, or put its interpreter before it.`);
  }
  return program;
}

/** Whether a command has this placeholder. */
export function mentions({ words }: LocatedCommand, name: string): boolean {
  return words.some((word) => word.includes(`{${name}}`));
}

/** The problem's own file, unless the program could not tell which of its instances is meant. */
export function ownFile(command: LocatedCommand, { file }: LoadedProblem): string | undefined {
  return file?.instance === undefined || mentions(command, "instance") ? file?.path : undefined;
}

/** Throws unless each placeholder has a value on this problem, and each option has a placeholder. */
export function checkCommand({ command: given, ...options }: Options, loaded: LoadedProblem): void {
  const command = given as LocatedCommand;
  const { seconds, evaluations, generations } = options;
  const counts = { evaluations: wholeNumber(1).optional(), generations: wholeNumber(1).optional() };
  parseOptions("The budget", { seconds: positiveNumber().optional(), ...counts }, {
    seconds,
    evaluations,
    generations,
  });
  const known = ["file", "seed", "instance", ...Object.keys(options)];
  for (const word of command.words) {
    // Braces inside a longer argument may be the program's own.
    const name = /(?:^|=)\{(\w+)\}$/.exec(word)?.[1];
    if (name === undefined || known.includes(name)) continue;
    const advice = BUDGET_OPTIONS.includes(name)
      ? ` Give the plan a budget in ${name}.`
      : didYouMean(name, [...known, ...BUDGET_OPTIONS]);
    throw new InputError(`{${name}} in the command has no value.${advice}`);
  }
  const unused = Object.keys(options).find((name) => !BUDGET_OPTIONS.includes(name) && !mentions(command, name));
  if (unused) throw new InputError(`the command has no {${unused}}, so the option ${show(unused)} would be ignored.`);
  if (mentions(command, "file") && !ownFile(command, loaded) && !flowShopText(loaded.problem)) {
    throw new InputError(
      loaded.file
        ? "the problem is one instance of a file. Add {instance} to the command, to tell the program which."
        : "the command needs a {file}, but the problem was not read from one.",
    );
  }
}
