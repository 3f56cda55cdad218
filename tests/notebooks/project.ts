import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";

const ROOT = resolve(import.meta.dirname, "../..");
const COPIED = [
  "deno.json",
  "deno.lock",
  "package.json",
  ".gitignore",
  "notebooks/support",
  "lib/cli/shared",
  "lib/core",
  "lib/files",
  "lib/notebook/display",
];

/** A throwaway checkout with the real runner and these notebooks. A cell is its code, or the cell itself. */
export function project(notebooks) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "permart-test-")));
  for (const path of COPIED) cpSync(join(ROOT, path), join(root, path), { recursive: true });

  const self = {
    root,
    read: (path) => readFileSync(join(root, path), "utf8"),
    cells: (name, folder = ".") => JSON.parse(self.read(`${folder}/notebooks/${name}.ipynb`)).cells,
    write(path, text) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      Deno.writeTextFileSync(join(root, path), text);
    },
    writeNotebook(name, cells) {
      const stored = cells.map((cell) => typeof cell === "string" ? { cell_type: "code", source: cell } : cell);
      self.write(`notebooks/${name}.ipynb`, JSON.stringify({ cells: stored }));
    },
    /** The text of every file under a folder. */
    files(folder = ".") {
      const entries = readdirSync(join(root, folder), { recursive: true, withFileTypes: true });
      const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
      return Object.fromEntries(paths.map((path) => [relative(join(root, folder), path), readFileSync(path, "utf8")]));
    },
    spawn(args, { cwd = ".", ...options } = {}) {
      const { INIT_CWD: _, ...inherited } = Deno.env.toObject();
      const env = { ...inherited, NO_COLOR: "1" };
      const streams = { stdin: "null", stdout: "piped", stderr: "piped" };
      const settings = { args, cwd: join(root, cwd), clearEnv: true, env, ...streams, ...options };
      return new Deno.Command(Deno.execPath(), settings).spawn();
    },
    deno: (args, options) => finished(self.spawn(args, options)),
    reproduce: (...args) => self.deno(["task", "--quiet", "reproduce", ...args]),
    [Symbol.dispose]: () => rmSync(root, { recursive: true }),
  };
  for (const [name, cells] of Object.entries(notebooks)) self.writeNotebook(name, cells);
  return self;
}

export async function finished(child) {
  const { code, stdout, stderr } = await child.output();
  return { code, text: new TextDecoder().decode(stderr) + new TextDecoder().decode(stdout) };
}

export const markdown = (source) => ({ cell_type: "markdown", source });
