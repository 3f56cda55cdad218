import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError, show } from "../core/input-error.ts";
import { didYouMean } from "../core/names.ts";
import { markdown, type Prose } from "./display/markdown.ts";

/**
 * Shows the documentation of one of the kit's names, or of an option or member such as `"patience"` or
 * `"Result.warehouse"`. A function can stand for its name. Without an argument it lists the functions.
 *
 * ```ts
 * import { help, solve } from "@permart/kit";
 *
 * help(solve);
 * help("vigilance");
 * ```
 */
export function help(subject?: string | { name: string }): Prose {
  // The examples read the kit's own data, which are somewhere else when seen from a notebook's folder.
  const data = relative(".", fileURLToPath(new URL("../../data", import.meta.url))).replaceAll(sep, "/") || ".";
  const reference = readFileSync(new URL("../../docs/reference.md", import.meta.url), "utf8")
    .replaceAll('("data/', () => `("${data}/`);
  // Links within the reference lead nowhere from a notebook.
  const [contents, ...parts] = reference.replace(/\[(`\w+`)\]\(#[\w-]+\)/g, "$1").replace(/^## .*\n\n(?=###)/gm, "")
    .split(
      /^(?=####? )/m,
    );
  if (subject === undefined) return markdown(contents);
  const name = typeof subject === "function" ? Reflect.get(subject, "name") : subject;
  if (typeof name !== "string") {
    throw new InputError(`help needs a name or one of the kit's functions, not ${show(subject)}.`);
  }
  const sections = new Map(parts.map((text) => [/^#+ (\w+)/.exec(text)![1], text]));
  const [first, member] = name.replace(/^art\./, "").split(".");

  const section = sections.get(first);
  if (section && member === undefined) return markdown([section, ...optionsOf(section, sections)].join(""));
  const owners = [...sections].filter(([owner]) => member === undefined || owner.toLowerCase() === first.toLowerCase());
  const found = owners.flatMap(([owner, text]) =>
    membersOf(text).filter((one) => one.name === (member ?? first)).map(({ line }) => `**${owner}**\n\n${line}\n`)
  );
  if (found.length > 0) return markdown(found.join("\n"));
  const known = [...sections.keys(), ...parts.flatMap(membersOf).map(({ name }) => name)];
  throw new InputError(
    `help: the kit has no ${show(name)}.${didYouMean(member ?? first, known)} help() lists its functions.`,
  );
}

function membersOf(section: string): { name: string; line: string }[] {
  return Array.from(section.matchAll(/^- `(?:static )?(\w+).*(?:\n {2}.*)*/gm), ([line, name]) => ({ name, line }));
}

/** The sections of the options that a function takes. */
function optionsOf(section: string, sections: ReadonlyMap<string, string>): string[] {
  const signature = /```ts ignore\nfunction [^]*?```/.exec(section)?.[0] ?? "";
  return [...new Set(signature.match(/\w+Options\b/g))].flatMap((name) => sections.get(name) ?? []);
}
