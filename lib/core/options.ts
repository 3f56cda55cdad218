import * as z from "zod";
import { InputError, show } from "./input-error.ts";
import { didYouMean } from "./names.ts";

/** A whole number of at least `min`. */
export function wholeNumber(min: number, max?: number): z.ZodNumber {
  const error = `a whole number ${max === undefined ? `of at least ${min}` : `from ${min} to ${max}`}`;
  return z.number({ error }).int({ error }).min(min, { error }).max(max ?? Number.MAX_SAFE_INTEGER, { error });
}

/** A share or a probability. */
export function fraction(): z.ZodNumber {
  const error = "a number from 0 to 1";
  return z.number({ error }).min(0, { error }).max(1, { error });
}

/** A finite number above zero. */
export function positiveNumber(): z.ZodNumber {
  const error = "a number above 0";
  return z.number({ error }).positive({ error });
}

/** One of a few words. */
export function oneOf<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  return z.enum(words, { error: `one of ${words.join(", ")}` });
}

/** A user's function. */
export function callback<Callback>(): z.ZodType<Callback> {
  return z.custom<Callback>((value) => typeof value === "function", { error: "a function" });
}

/** The name of an entry in `table`, or the user's own function. Either way the result is the function. */
export function namedFunction<Value>(table: Readonly<Record<string, Value>>): z.ZodType<Value, string | Value> {
  return z.custom<string | Value>(
    (value) => typeof value === "function" || (typeof value === "string" && Object.hasOwn(table, value)),
    { error: `one of ${Object.keys(table).join(", ")}, or a function` },
  ).transform((value): Value => typeof value === "string" ? table[value] : value);
}

/**
 * Checks options against `shape` and fills in the defaults. An unknown option is an error, since a misspelt one would
 * otherwise be ignored. A schema's own message completes the sentence "x must be …". `owner` opens every message.
 */
export function parseOptions<Shape extends z.ZodRawShape>(
  owner: string,
  shape: Shape,
  options: unknown = {},
): z.output<z.ZodObject<Shape>> {
  // To a schema, a promise is an object without members.
  refusePromise(options, owner);
  const parsed = z.strictObject(shape).safeParse(options, { error: expectation, reportInput: true, jitless: true });
  if (parsed.success) return parsed.data;
  const messages = parsed.error.issues.map((issue) => `${owner}: ${explain(issue, Object.keys(shape))}`);
  throw new InputError([...new Set(messages)].join("\n"));
}

/** Throws if a value is a promise, whose missing members would otherwise give a puzzling message. */
export function refusePromise(value: unknown, owner: string): void {
  if (value instanceof Promise) throw new InputError(`${owner} was given ${show(value)}.`);
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: "a list",
  boolean: "true or false",
  int: "a whole number",
  number: "a number",
  object: "an object",
  record: "an object",
  string: "text",
};

function expectation(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case "invalid_type":
      return TYPE_NAMES[issue.expected] ?? issue.expected;
    case "invalid_value":
      return `one of ${issue.values.map(String).join(", ")}`;
    case "too_small":
      return `${issue.origin === "number" ? "" : "of length "}${
        issue.inclusive ? "at least" : "above"
      } ${issue.minimum}`;
    case "too_big":
      return `${issue.origin === "number" ? "" : "of length "}${
        issue.inclusive ? "at most" : "below"
      } ${issue.maximum}`;
    default:
      return "something else";
  }
}

function explain(issue: z.core.$ZodIssue, known: string[]): string {
  const name = issue.path.map(String).join(".");
  if (issue.code === "unrecognized_keys") {
    const [unknown] = issue.keys;
    if (name) return `unknown option ${show(`${name}.${unknown}`)}.`;
    const choices = known.length > 0 ? `The options are: ${known.join(", ")}.` : "There are no options.";
    return `unknown option ${show(unknown)}.${didYouMean(unknown, known)} ${choices}`;
  }
  if (issue.input === undefined) return `${name} is missing; it must be ${issue.message}.`;
  return `${name || "the options"} must be ${issue.message}, not ${show(issue.input)}.`;
}

/** Throws unless `list` is a list of objects. `subject` names it in the message. */
export function checkObjects(list: unknown, subject: string): void {
  if (!Array.isArray(list)) throw new InputError(`${subject} must be a list, not ${show(list)}.`);
  const wrong = list.findIndex((item) => typeof item !== "object" || item === null);
  if (wrong >= 0) {
    throw new InputError(`${subject} must be objects, but the one at index ${wrong} is ${show(list[wrong])}.`);
  }
}

/** Throws unless `value` can be the path of a file or folder. `owner` opens the message. */
export function checkPath(value: unknown, owner: string): asserts value is string {
  if (typeof value !== "string" || value === "") throw new InputError(`${owner} needs a path, not ${show(value)}.`);
}
