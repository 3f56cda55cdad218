import { existsSync, readdirSync, readFileSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../core/input-error.ts";
import { fileError } from "../files/system/file-error.ts";
import { fileHolds, writeFileAtomic } from "../files/system/write-file.ts";
import { parseCall } from "./shared/arguments.ts";
import { writeFiles } from "./shared/output-files.ts";
import { print } from "./shared/terminal.ts";

const NEXT_STEPS = `  deno task reproduce   Run the study, and write its results to figures/.
  deno task lab         Open the notebooks in JupyterLab.

Without Deno, put "npx -y deno@2.9.6" in place of "deno".`;

const SYNTAX = {
  name: "permart notebooks",
  about: `Copies the notebooks, their data and this version of the kit into DIR. Then, in DIR:\n\n${NEXT_STEPS}`,
  operands: { "<DIR>": "A new or empty folder." },
  flags: {},
};

export async function run(args: string[]): Promise<void> {
  const folder = resolve(parseCall(args, SYNTAX).operands[0]);
  const files = studyFiles(rootOf(fileURLToPath(import.meta.url)));
  if (await isEmpty(folder)) {
    await writeFiles({ folder, names: [] }, async (staging) => {
      for (const [path, content] of files) await writeFileAtomic(join(staging, path), content);
    });
  } else if (![...files].every(([path, content]) => fileHolds(join(folder, path), [content]))) {
    throw new InputError(`${folder} is not empty. Choose a new folder.`);
  }
  print(`The notebooks are in ${join(folder, "notebooks")}. In ${folder}:\n\n${NEXT_STEPS}`);
}

async function isEmpty(folder: string): Promise<boolean> {
  try {
    return (await readdir(folder)).length === 0;
  } catch (error) {
    if ((error as { code?: string }).code === "ENOENT") return true;
    throw fileError(error, `Cannot write into ${folder}`);
  }
}

const FOLDERS = ["notebooks", "data", "docs", "lib"];
const RELATIVE_MODULE = /(\.\.?\/[\w./-]+)\.ts\b/g;

/**
 * The files, by path, of a folder in which the study runs by itself. It gets a copy of the library, so that it keeps
 * giving the same results after the kit is upgraded or removed.
 */
export function studyFiles(root: string): Map<string, string | Uint8Array> {
  const paths = [...FOLDERS.flatMap((folder) => filesUnder(root, folder)), "deno.lock", "LICENSE"];
  const files = new Map(paths.map((path) => [path, contentOf(join(root, path))]));
  return files.set("deno.json", JSON.stringify(configuration(root, paths), null, 2) + "\n")
    .set(".gitignore", "/.cache/\n");
}

/** The checkout or installed package that holds `path`. */
function rootOf(path: string): string {
  return existsSync(join(path, "deno.lock")) || path === dirname(path) ? path : rootOf(dirname(path));
}

function filesUnder(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith("."))
    .flatMap((entry) => entry.isDirectory() ? filesUnder(root, `${folder}/${entry.name}`) : `${folder}/${entry.name}`);
}

/** A package has the library compiled to JavaScript, so imports of it and its types need adjusting in the copy. */
function contentOf(path: string): string | Uint8Array {
  const bytes = readFileSync(path);
  if (/\.(ts|ipynb)$/.test(path)) {
    const isCompiled = (stem: string): boolean => existsSync(join(dirname(path), `${stem}.js`));
    return bytes.toString().replace(RELATIVE_MODULE, (source, stem) => isCompiled(stem) ? `${stem}.js` : source);
  }
  const types = path.replace(/\.js$/, ".d.ts");
  if (types === path || !existsSync(types)) return bytes;
  // Outside a package, Deno finds a module's types only through this comment. A #! line must stay the first.
  return bytes.toString().replace(/^(#!.*\n)?/, `$1/* @ts-self-types="./${basename(types)}" */ `);
}

/** `deno pack` leaves deno.json out, so dependencies come from the lock file, and entry points are found by name. */
function configuration(root: string, paths: readonly string[]): object {
  function moduleNamed(name: string, folder: string): string {
    const pattern = new RegExp(`^${folder}/(.*/)?${name}[.][jt]s$`);
    const [nearest] = paths.filter((path) => pattern.test(path)).sort((a, b) => a.length - b.length);
    if (!nearest) throw new Error(`${join(root, folder)} has no module named ${name}.`);
    return nearest;
  }

  const { workspace } = JSON.parse(readFileSync(join(root, "deno.lock"), "utf8"));
  const needed = (workspace.dependencies as string[])
    .filter((specifier) =>
      specifier.startsWith("npm:@types/") || workspace.packageJson.dependencies.includes(specifier)
    )
    .map((specifier) => [specifier.slice("npm:".length, specifier.lastIndexOf("@")), specifier]);
  return {
    tasks: {
      permart: `PERMART_TASK=1 deno run -A ${moduleNamed("main", "lib")}`,
      lab: `deno run -A ${moduleNamed("lab", "notebooks")}`,
      reproduce: `deno run -A ${moduleNamed("reproduce", "notebooks")}`,
    },
    imports: { "@permart/kit": `./${moduleNamed("mod", "lib")}`, ...Object.fromEntries(needed) },
    nodeModulesDir: "none",
    compilerOptions: { lib: ["deno.window", "deno.unstable", "dom", "dom.iterable"] },
  };
}
