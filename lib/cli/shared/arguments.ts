import process from "node:process";
import { parseArgs } from "node:util";
import { InputError, show } from "../../core/input-error.ts";
import { didYouMean, lookUp } from "../../core/names.ts";
import { numberIn } from "../../core/parse-settings.ts";
import { print } from "./terminal.ts";

/** The value that a flag takes. A switch takes none, and "texts" is for a flag that may be repeated. */
type Kind = "switch" | "text" | "number" | "texts";

type Value<Of extends Kind> = Of extends "switch" ? boolean
  : Of extends "text" ? string
  : Of extends "number" ? number
  : string[];

interface Syntax<Flags extends Record<string, Kind>> {
  help: string;
  /** The names of the required arguments, such as PROBLEM. */
  operands: readonly string[];
  flags: Flags;
}

interface Call<Flags extends Record<string, Kind>> {
  operands: string[];
  flags: { [Name in keyof Flags]?: Value<Flags[Name]> };
}

/** Reads a command's arguments. For `--help` it prints the help and ends the process. */
export function parseCall<const Flags extends Record<string, Kind>>(
  args: string[],
  syntax: Syntax<Flags>,
): Call<Flags> {
  const options: Record<string, { type: "boolean" | "string" }> = {};
  for (const name in syntax.flags) options[name] = { type: syntax.flags[name] === "switch" ? "boolean" : "string" };
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === "option");
  if (given.some(({ name }) => name === "help" || name === "h")) exitWithHelp(syntax.help);

  const flags: Record<string, unknown> = {};
  for (const { name, rawName, value } of given) {
    if (!Object.hasOwn(syntax.flags, name)) {
      const hint = didYouMean(rawName, Object.keys(options).map((known) => `--${known}`));
      throw new InputError(`unknown option ${rawName}.${hint} See --help.`);
    }
    const kind = syntax.flags[name];
    if (kind === "texts") flags[name] = [...flags[name] as string[] ?? [], valueOf(rawName, kind, value)];
    else if (Object.hasOwn(flags, name) && kind !== "switch") throw new InputError(`${rawName} is given twice.`);
    else flags[name] = valueOf(rawName, kind, value);
  }
  const { operands } = syntax;
  if (positionals.length < operands.length) {
    throw new InputError(`${operands[positionals.length]} is missing. See --help.`);
  }
  if (positionals.length > operands.length) {
    throw new InputError(`${show(positionals[operands.length])} is one argument too many. See --help.`);
  }
  return { operands: positionals, flags: flags as Call<Flags>["flags"] };
}

/** Runs a command on the arguments after its name, and returns the exit status (nothing means 0). */
export type Command = (args: string[]) => Promise<number | void>;

/** Runs the command that the first argument names. `kind` is what error messages call such a command. */
export function runCommand(
  [name, ...args]: string[],
  { commands, kind, help }: { commands: Record<string, Command>; kind: string; help: string },
): Promise<number | void> {
  if (name === undefined) throw new InputError(`the ${kind} is missing.\n\n${help}`);
  if (name === "--help" || name === "-h") exitWithHelp(help);
  return lookUp(commands, name, kind)(args);
}

function exitWithHelp(help: string): never {
  print(help);
  process.exit(0);
}

function valueOf(flag: string, kind: Kind, text: string | undefined): boolean | string | number {
  if (kind === "switch") {
    if (text !== undefined) throw new InputError(`${flag} takes no value, but has ${show(text)}.`);
    return true;
  }
  if (!text || text.startsWith("--")) throw new InputError(`${flag} needs a value. See --help.`);
  if (kind !== "number") return text;
  const number = numberIn(text);
  if (number === undefined) throw new InputError(`${flag} must be a number such as 100000 or 0.5, not ${show(text)}.`);
  return number;
}
