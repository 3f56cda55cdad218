import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { parseOptions } from "../../core/options.ts";
import { fileError } from "../../files/system/file-error.ts";
import { KIT_FOLDER } from "../../version.ts";
import { digest } from "./digest.ts";
import { importAfresh } from "./import-afresh.ts";

/** A `ModuleExport` that has been found, in a form that any thread can load. */
export interface LocatedExport {
  /** The module's URL. */
  module: string;
  export: string;
  arguments?: Readonly<Record<string, unknown>>;
  /** The digest of the module and of the local files that it imports. */
  digest: string;
}

/** Whether a value of a plan points to a module. */
export function namesModule(value: unknown): value is LocatedExport {
  return typeof value === "object" && value !== null && Object.hasOwn(value, "module");
}

/** Finds the module that a plan names, relative to `folder`. */
export async function locateExport(reference: unknown, folder: string): Promise<LocatedExport> {
  const given = parseOptions("A module", {
    module: z.string(),
    export: z.string().default("default"),
    arguments: z.record(z.string(), z.json({ error: "plain data" }), { error: "an object of plain data" }).optional(),
  }, reference);
  const url = given.module.startsWith("file:") ? new URL(given.module) : pathToFileURL(resolve(folder, given.module));
  return { ...given, module: url.href, digest: await moduleDigest(url) };
}

/** An export's arguments as they stand in a label: "(cooling=0.9)". */
export function argumentsText({ arguments: given }: { arguments?: unknown }): string {
  const pairs = Object.entries(given ?? {}).map(([name, value]) =>
    `${name}=${typeof value === "string" ? value : JSON.stringify(value)}`
  );
  return pairs.length > 0 ? `(${pairs.join(", ")})` : "";
}

/** The value that a module exports, or what that function returns for the arguments. */
export async function loadExport(located: LocatedExport): Promise<unknown> {
  const path = fileURLToPath(located.module);
  const exports = await importAfresh(located.module, located.digest).catch((error: unknown): never => {
    throw new InputError(`Cannot load ${path}: ${error instanceof Error ? error.message : error}`);
  });
  if (Object.hasOwn(exports, located.export)) {
    return located.arguments ? await called(exports[located.export], located) : exports[located.export];
  }
  const names = Object.keys(exports);
  throw new InputError(
    `${path} has no export ${show(located.export)}.${didYouMean(located.export, names)} ` +
      `Set "export" to one of: ${names.join(", ")}.`,
  );
}

async function called(make: unknown, located: LocatedExport): Promise<unknown> {
  const subject = `The export ${show(located.export)} of ${fileURLToPath(located.module)}`;
  if (typeof make !== "function" || /Generator/.test(make.constructor.name)) {
    const example = "({ cooling }) => function* (search) { … }";
    throw new InputError(`${subject} gets arguments, so it must be a function that takes them, such as ${example}.`);
  }
  try {
    return await make(structuredClone(located.arguments));
  } catch (error) {
    throw new InputError(
      `${subject} failed on ${argumentsText(located)}: ${error instanceof Error ? error.message : error}`,
    );
  }
}

/** `values`, with the exports in place of the modules that they name. */
export async function loadExports(values: Readonly<Record<string, unknown>>): Promise<Record<string, unknown>> {
  const loaded: [string, unknown][] = [];
  for (const [key, value] of Object.entries(values)) {
    loaded.push([key, namesModule(value) ? await loadExport(value) : value]);
  }
  return Object.fromEntries(loaded);
}

/** A quoted local path in a module: an import, or a data file that is read through `new URL`. */
const LOCAL_PATH = /(?:from|import|import\s*\(|URL\s*\()\s*["']((?:\.{1,2}\/|\/|file:)[^"'\n]+)["']/g;
const SOURCE_FILE = /\.[cm]?[jt]sx?$/;

/** The digest of a module and of the local files that it names, directly or not. */
export async function moduleDigest(entry: URL): Promise<string> {
  const urls = new Set([entry.href]);
  const contents: Uint8Array[] = [];
  for (const url of urls) {
    const bytes = await readFile(new URL(url)).catch((error: unknown): undefined => {
      // Other paths may come from comments. If such a file is needed, loading the module reports it.
      if (url === entry.href) throw fileError(error, `Cannot read the module ${fileURLToPath(url)}`);
    });
    if (!bytes) continue;
    contents.push(bytes);
    if (!SOURCE_FILE.test(url)) continue;
    for (const [, path] of bytes.toString().matchAll(LOCAL_PATH)) {
      const { href } = new URL(path, url);
      if (!href.startsWith(KIT_FOLDER)) urls.add(href);
    }
  }
  return digest(contents);
}
