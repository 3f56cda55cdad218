import { resolve } from "node:path";
import { concerning, InputError, show } from "../../core/input-error.ts";
import { expandPath } from "../../files/system/find-paths.ts";
import { isRecord, type Options } from "./solvers.ts";

/** One problem of a plan, not yet loaded. */
export interface Entry {
  source: unknown;
  /** What messages call it. */
  title: string;
  /** The name that the plan gives it. */
  name?: string;
  group?: string;
}

/** A plan's problems one by one. A name that stands for several problems is their group. */
export async function listProblems(given: unknown[] | Options, folder: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const [key, value] of Object.entries(given)) {
    const label = Array.isArray(given) ? undefined : key;
    const title = `Problem ${label === undefined ? Number(key) + 1 : show(label)}`;
    for (const [index, part] of (Array.isArray(value) ? value : [value]).entries()) {
      const { source, group } = await concerning(title, () => withoutGroup(part));
      const many = await concerning(title, () => expand(source, folder));
      if (many) entries.push(...many.map((source) => ({ source, title, group: group ?? label })));
      else if (Array.isArray(value)) entries.push({ source, title: `${title} (${index + 1})`, group: group ?? label });
      else entries.push({ source, title, name: label, group });
    }
  }
  return entries;
}

function withoutGroup(given: unknown): { source: unknown; group?: string } {
  if (!isRecord(given) || !("path" in given || "module" in given)) return { source: given };
  const { group, ...source } = given;
  if (group === undefined || typeof group === "string") return { source, group };
  throw new InputError(`group must be text, not ${show(group)}.`);
}

/** The problems behind a range, a pattern or `"instance": "all"`. */
async function expand(given: unknown, folder: string): Promise<Options[] | undefined> {
  const source = typeof given === "string" ? { path: given } : given;
  if (!isRecord(source) || typeof source.path !== "string") return undefined;
  const paths = await expandPath(source.path, folder);
  if (source.instance !== "all") return paths?.map((path) => ({ ...source, path }));
  const { listInstances } = await import("../../files/benchmarks/read-file.ts");
  const sources: Options[] = [];
  for (const path of paths ?? [source.path]) {
    for (const instance of await listInstances(resolve(folder, path))) sources.push({ ...source, path, instance });
  }
  return sources;
}
