import { existsSync, readdirSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError, show } from "../../core/input-error.ts";

const MAX_RANGE = 100_000;
const IN_NUMERIC_ORDER = new Intl.Collator("en", { numeric: true }).compare;

/**
 * The names that a range such as `ta001..ta030` or a pattern such as `shops/*.txt` stands for. It is undefined for any
 * other text, and for the name of a file in `folder`.
 */
export function expandPath(text: string, folder: string): string[] | undefined {
  if (existsSync(resolve(folder, text))) return undefined;
  const ends = text.split(/(?<=[^./\\])\.\.(?![/\\]|$)/);
  if (ends.length === 2) return range(ends[0], ends[1]);
  if (!/[*?]/.test(text)) return undefined;
  const paths = matches(text, folder);
  if (paths.length === 0) throw new InputError(`no file matches ${show(text)} in ${resolve(folder)}.`);
  return paths;
}

function range(first: string, last: string): string[] {
  const [from, to] = [first, last].map((name) => name.split(/(\d+)/));
  const [at, ...others] = [...from.keys()].filter((part) => from[part] !== to[part]);
  if (first === last) return [first];
  const count = Number(to[at]) - Number(from[at]) + 1;
  if (from.length !== to.length || others.length > 0 || at % 2 === 0 || !(count >= 1 && count <= MAX_RANGE)) {
    const rule = "two names that differ only in one number, the lower first, such as ta001..ta030";
    throw new InputError(`${show(`${first}..${last}`)} is not a range. A range has ${rule}.`);
  }
  const numberAt = (step: number): string => String(Number(from[at]) + step).padStart(from[at].length, "0");
  return Array.from({ length: count }, (_, step) => from.with(at, numberAt(step)).join(""));
}

/** `*` stands for any text within one name, and `?` for one character. Hidden files are left out. */
function matches(pattern: string, folder: string): string[] {
  let found: string[][] = [[]];
  for (const part of pattern.split(/[/\\]/)) {
    const escaped = part.replace(/[.+^${}()|[\]]/g, "\\$&");
    const test = new RegExp(`^(?!\\.)${escaped.replaceAll("*", ".*").replaceAll("?", ".")}$`);
    found = found.flatMap((parents) => {
      if (!/[*?]/.test(part)) return [[...parents, part]];
      const parent = resolve(folder, [...parents, "."].join("/"));
      const names = existsSync(parent) && statSync(parent).isDirectory() ? readdirSync(parent) : [];
      return names.filter((name) => test.test(name)).sort(IN_NUMERIC_ORDER).map((name) => [...parents, name]);
    });
  }
  return found.map((parts) => parts.join("/")).filter((path) => existsSync(resolve(folder, path)));
}
