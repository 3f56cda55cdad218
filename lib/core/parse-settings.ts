import { InputError, show } from "./input-error.ts";

/** Reads pairs such as `population=50`. None may repeat, or be among `taken`. */
export function parseSettings(pairs: readonly string[], taken: object = {}): Record<string, unknown> {
  const settings = new Map<string, unknown>();
  for (const pair of pairs) {
    const [, written, text] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
    if (!written) throw new InputError(`--set takes KEY=VALUE, such as population=50, not ${show(pair)}.`);
    // What follows a dot names an argument of the user's own module, and stays as it is.
    const key = written.replace(/(?<!\..*)[-_]([a-z])/g, (_, letter: string) => letter.toUpperCase());
    if (settings.has(key) || Object.hasOwn(taken, key)) throw new InputError(`${written} is set twice.`);
    settings.set(key, text === "true" ? true : text === "false" ? false : numberIn(text) ?? text);
  }
  return Object.fromEntries(settings);
}

/** The text as a number, if it is one. Underscores may group the digits. */
export function numberIn(text: string): number | undefined {
  return /^[+-]?(\d+(_\d+)*\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text.replaceAll("_", "")) : undefined;
}
