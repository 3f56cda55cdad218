import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { InputError, show } from "../../core/input-error.ts";

const MAX_RANGE = 100_000;
const IN_NUMERIC_ORDER = new Intl.Collator("en", { numeric: true }).compare;

/**
 * The names that a range such as `ta001..ta030` or a pattern such as `shops/*.txt` stands for. It is undefined for any
 * other text, and for the name of a file in `folder`.
 */
export async function expandPath(text: string, folder: string): Promise<string[] | undefined> {
  if (existsSync(resolve(folder, text))) return undefined;
  const ends = text.split(/(?<=[^./\\])\.\.(?![/\\]|$)/);
  if (ends.length === 2) return range(ends[0], ends[1]);
  if (!/[*?]/.test(text)) return undefined;
  const paths = await matches(text, folder);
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
async function matches(pattern: string, folder: string): Promise<string[]> {
  const { escapePath, glob } = await import("tinyglobby");
  const [, start, middle, end] = /^([^*?]*\/|)(.*?)(\/?)$/.exec(pattern.replaceAll("\\", "/"))!;
  const wanted = middle.replace(/[^*?/]+/g, escapePath).replace(/\*+/g, "*");
  // A link to a folder is entered but not listed, so it is found by what it holds.
  const options = { cwd: resolve(folder, start), onlyFiles: false, expandDirectories: false };
  const found = await glob([wanted, `${wanted}/*`], options);
  const paths = found.map((path) => start + path.split("/", middle.split("/").length).join("/") + end);
  return [...new Set(paths)].sort(IN_NUMERIC_ORDER);
}
