import { parseArgs } from "node:util";
import { InputError, show } from "../core/input-error.ts";
import { didYouMean } from "../core/names.ts";

/** What follows a flag: nothing, a text, a number, or a text each time that it is repeated. */
type Kind = "switch" | "text" | "number" | "texts";

type Value<Of extends Kind> = Of extends "switch" ? boolean
  : Of extends "text" ? string
  : Of extends "number" ? number
  : string[];

/** What a command takes. */
export interface Syntax<Flags extends Record<string, Kind>> {
  /** What `--help` prints. */
  help: string;
  /** The names of its arguments, such as PROBLEM. All are needed. */
  operands: readonly string[];
  flags: Flags;
}

/** A command line that has been read. */
export interface Call<Flags extends Record<string, Kind>> {
  operands: string[];
  flags: { [Name in keyof Flags]?: Value<Flags[Name]> };
}

/** Reads a command's arguments. For `--help` it prints the help and returns nothing. */
export function parseCall<const Flags extends Record<string, Kind>>(
  args: string[],
  syntax: Syntax<Flags>,
): Call<Flags> | undefined {
  const options = Object.fromEntries(
    Object.entries(syntax.flags).map((
      [name, kind],
    ) => [name, { type: kind === "switch" ? "boolean" : "string" } as const]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === "option");
  if (given.some(({ name }) => name === "help" || name === "h")) return void console.log(syntax.help);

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

/** The number that a text spells, if it does. Underscores may group the digits. */
export function numberIn(text: string): number | undefined {
  return /^[+-]?(\d+(_\d+)*\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text.replaceAll("_", "")) : undefined;
}
