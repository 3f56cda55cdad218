import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const FOLDERS = ["notebooks", "data", "docs", "lib"];

/** In the package, lib/ is JavaScript with declaration files. */
const PACKED = import.meta.url.endsWith(".js");
const PATH_INTO_LIB = /(\.\.\/lib\/[\w/-]+)\.ts\b/g;

/**
 * The files of a folder in which the study runs by itself, by path. It has a copy of lib/, so that it outlasts the
 * installation and keeps giving the same results.
 */
export function studyFiles(): Map<string, string | Uint8Array> {
  const paths = [...FOLDERS.flatMap(filesUnder), "deno.lock", "LICENSE"];
  const files = new Map(paths.map((path) => [path, contentOf(path)]));
  return files.set("deno.json", JSON.stringify(configuration(), null, 2) + "\n").set(".gitignore", "/.cache/\n");
}

function filesUnder(folder: string): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith("."))
    .flatMap((entry) => entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : `${folder}/${entry.name}`);
}

function contentOf(path: string): string | Uint8Array {
  const bytes = readFileSync(join(ROOT, path));
  if (!PACKED) return bytes;
  if (/^notebooks\/.*\.(ts|ipynb)$/.test(path)) return bytes.toString().replace(PATH_INTO_LIB, "$1.js");
  const types = path.replace(/\.js$/, ".d.ts");
  if (types === path || !existsSync(join(ROOT, types))) return bytes;
  // Outside a package, Deno finds a module's types only through this comment. A #! line must stay the first.
  return bytes.toString().replace(/^(#!.*\n)?/, `$1/* @ts-self-types="./${basename(types)}" */ `);
}

/** `deno pack` leaves deno.json out, but the lock file names the same dependencies. */
function configuration(): object {
  const { workspace } = JSON.parse(readFileSync(join(ROOT, "deno.lock"), "utf8"));
  const needed = (workspace.dependencies as string[])
    .filter((specifier) =>
      specifier.startsWith("npm:@types/") || workspace.packageJson.dependencies.includes(specifier)
    )
    .map((specifier) => [specifier.slice("npm:".length, specifier.lastIndexOf("@")), specifier]);
  const extension = PACKED ? "js" : "ts";
  return {
    tasks: {
      permart: `PERMART_TASK=1 deno run -A lib/cli/main.${extension}`,
      lab: "deno run -A notebooks/support/runner/lab.ts",
      reproduce: "deno run -A notebooks/support/runner/reproduce.ts",
    },
    imports: { "@permart/kit": `./lib/mod.${extension}`, ...Object.fromEntries(needed) },
    nodeModulesDir: "none",
    compilerOptions: { lib: ["deno.window", "deno.unstable", "dom", "dom.iterable"] },
  };
}
