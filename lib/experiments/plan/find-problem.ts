import { resolve } from "node:path";
import { InputError } from "../../core/input-error.ts";
import { READ_OPTIONS } from "../../files/benchmarks/format.ts";
import { digest } from "./digest.ts";
import { nameOfFile } from "./load-problem.ts";
import { type Entry, listProblems } from "./problem-list.ts";
import { isRecord, type Options } from "./solvers.ts";

/** The options that say how a file is read, as opposed to which of its problems is meant. */
const SHARED_OPTIONS = Object.keys(READ_OPTIONS).filter((option) => option !== "instance");

/**
 * The problem of a plan that has this name or path, with its name in the plan. Any other path is read like the plan's own
 * problems, so that a tuner does not work on another kind of problem than they are.
 */
export async function findProblem(
  wanted: string,
  { problems, folder }: { problems: unknown; folder: string },
): Promise<{ name: string; source: unknown }> {
  const entries = await listProblems(Object(problems), folder);
  const [path, instance] = wanted.split(/#(?=[^#/]+$)/);
  const inFile = entries.filter((entry) => {
    const own = optionsOf(entry).path;
    return typeof own === "string" && resolve(folder, own) === resolve(folder, path);
  });
  const [found, ...others] = [
    entries.filter((entry) => nameOf(entry) === wanted),
    inFile.filter((entry) => instance === undefined || String(optionsOf(entry).instance) === instance),
    entries.filter(({ group }) => group === wanted),
  ].find(({ length }) => length > 0) ?? [];
  if (others.length > 0) {
    throw new InputError(`${wanted} stands for several problems. Give one, such as ${nameOf(found)}.`);
  }
  if (found) return { name: nameOf(found), source: found.source };

  const alike = (inFile.length > 0 ? inFile : entries).map(optionsOf);
  const shared = SHARED_OPTIONS.map((option) => {
    if (new Set(alike.map((options) => digest(options[option]))).size <= 1) return [option, alike[0]?.[option]];
    throw new InputError(`the plan's problems differ in their ${option}, so ${wanted} must be a name in the plan.`);
  });
  return { name: wanted, source: { path, instance, ...Object.fromEntries(shared) } };
}

function optionsOf({ source }: Entry): Options {
  return isRecord(source) ? source : { path: source };
}

function nameOf(entry: Entry): string {
  const options = optionsOf(entry);
  return entry.name ?? (options.path === undefined ? entry.title : nameOfFile(options));
}
