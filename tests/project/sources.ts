import { readdirSync, readFileSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";

export const ROOT = resolve(import.meta.dirname, "../..");

export const read = (path) => readFileSync(join(ROOT, path), "utf8");

/** The paths from the root of the files under a folder that end in `extension`. */
export function filesUnder(folder, extension) {
  const names = readdirSync(join(ROOT, folder), { recursive: true }).filter((name) => name.endsWith(extension));
  return names.map((name) => `${folder}/${name.replaceAll("\\", "/")}`).sort();
}

/** What a module imports, by statement or by call, for its code or its types: paths from the root, and packages. */
export function importsOf(path, text = read(path)) {
  const code = text.replace(/^\s*(\/\/|\/\*|\* ).*/gm, "");
  const specifiers = [...code.matchAll(/(?:\bfrom |\bimport ?\(?\s*)"([^"\s]+)"/g)].map(([, specifier]) => specifier);
  return specifiers.map((name) => name.startsWith(".") ? posix.join(posix.dirname(path), name) : name);
}

/** Runs Deno in the project, and returns whether it succeeded and all that it printed, without colours. */
export async function deno(args, cwd = ROOT) {
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd }).output();
  return {
    success,
    text: stripVTControlCharacters(new TextDecoder().decode(stdout) + new TextDecoder().decode(stderr)),
  };
}
