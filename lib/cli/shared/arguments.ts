// Commander reads the arguments and lays out the help. A command's table of flags also gives their values their types.
import { Command, type CommanderError, Option } from "commander";
import { InputError, show } from "../../core/input-error.ts";
import { lookUp } from "../../core/names.ts";
import { numberIn } from "../../core/parse-settings.ts";
import { print } from "./terminal.ts";

/** A flag. Its key in a table is its name in camel case: `halfWidth` is --half-width. */
export interface Flag<Value> {
  /** What the help calls its value. A switch has none. */
  value?: string;
  help: string;
  repeatable?: boolean;
  read?(text: string, name: string, earlier?: Value): Value;
}

/** The kinds of flag. `texts` may be repeated. */
export const flag = {
  switch: (help: string): Flag<boolean> => ({ help }),
  text: (value: string, help: string): Flag<string> => ({ value, help, read: (text) => text }),
  number: (value: string, help: string): Flag<number> => ({ value, help, read: readNumber }),
  texts: (value: string, help: string): Flag<string[]> => (
    { value, help: `${help} Repeatable.`, repeatable: true, read: (text, _, earlier = []) => [...earlier, text] }
  ),
};

interface Syntax<Flags> {
  name: string;
  about: string;
  /** Each operand, written as `<REQUIRED>` or `[ANY...]`, with its help. */
  operands?: Record<string, string>;
  flags: Flags;
}

type Values<Flags> = { [Key in keyof Flags]?: Flags[Key] extends Flag<infer Value> ? Value : never };

/** Reads a command's arguments. For `--help` it prints the help and ends the process. */
export function parseCall<Flags extends Record<string, Flag<unknown>>>(
  args: string[],
  { name, about, operands = {}, flags }: Syntax<Flags>,
): { operands: string[]; flags: Values<Flags> } {
  const command = newCommand(name, about);
  for (const [operand, help] of Object.entries(operands)) command.argument(operand, help);
  for (const [key, flag] of Object.entries(flags)) command.addOption(optionOf(key, flag));
  command.parse(args, { from: "user" });
  return { operands: command.args, flags: command.opts() as Values<Flags> };
}

/** Runs a command on the arguments after its name, and returns the exit status (nothing means 0). */
export type Run = (args: string[]) => Promise<number | void>;

/** Commands that share a first word. */
export interface Group {
  name: string;
  about: string;
  /** What error messages call one of the commands. */
  kind: string;
  commands: Record<string, [summary: string, run: Run]>;
}

/** Runs the command that the first argument names. */
export function runCommand([first, ...args]: string[], { name, about, kind, commands }: Group): ReturnType<Run> {
  const group = newCommand(name, about).helpCommand(false);
  for (const [name, [summary]] of Object.entries(commands)) group.command(name).summary(summary);
  if (first === undefined) throw new InputError(`the ${kind} is missing.\n\n${group.helpInformation()}`);
  if (first === "--help" || first === "-h") group.help();
  return lookUp(commands, first, kind)[1](args);
}

/** Puts commander's messages into the form of the kit's others. */
const REWORDINGS: [RegExp, string][] = [
  [/^error: unknown option '(.*)'/, "unknown option $1."],
  [/^error: option '(\S+).*' argument missing/, "$1 needs a value."],
  [/^error: missing required argument '(.*)'/, "$1 is missing."],
  [/\n\(Did you mean (?:one of )?([\w-]+).*/, ' Did you mean "$1"?'],
];

function newCommand(name: string, about: string): Command {
  const command: Command = new Command(name).description(about).helpOption("-h, --help", "Show this help.");
  const output = { writeOut: (text: string): void => print(text.trimEnd()), outputError(): void {} };
  return command.configureOutput(output).exitOverride(({ code, exitCode, message }: CommanderError) => {
    if (exitCode === 0) return;
    const cause = code === "commander.excessArguments"
      ? `${show(command.args[command.registeredArguments.length])} is one argument too many.`
      : REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), message);
    throw new InputError(`${cause} See --help.`);
  });
}

function optionOf(key: string, { value, help, repeatable, read }: Flag<unknown>): Option {
  const name = `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  if (!read) return new Option(name, help);
  return new Option(`${name} <${value}>`, help).argParser((text, earlier) => {
    if (text === "" || text.startsWith("--")) throw new InputError(`${name} needs a value. See --help.`);
    if (earlier !== undefined && !repeatable) throw new InputError(`${name} is given twice.`);
    return read(text, name, earlier);
  });
}

function readNumber(text: string, name: string): number {
  const number = numberIn(text);
  if (number === undefined) throw new InputError(`${name} must be a number such as 100000 or 0.5, not ${show(text)}.`);
  return number;
}
