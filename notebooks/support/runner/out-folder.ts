import { existsSync } from "node:fs";
import { copyFile, readdir } from "node:fs/promises";
import { basename, dirname, join, relative } from "node:path";
import { checkOutput, type Output, writeOutput } from "../../../lib/files/system/output-folder.ts";

/** The folder that `--out` names. It may hold a user's files, so a notebook replaces only its own unedited ones. */
export class OutFolder {
  readonly #root: string;
  readonly #force: boolean;
  #writing: Promise<void> = Promise.resolve();

  constructor(root: string, { force }: { force: boolean }) {
    this.#root = root;
    this.#force = force;
  }

  /** Throws if a notebook's own file, or one that it saved here before, may not be replaced. */
  async check(notebook: string): Promise<void> {
    const own = join("notebooks", dirname(notebook));
    const parts = [own, "figures", join("figures", basename(notebook, ".ipynb")), "docs"];
    for (const part of parts.filter((part) => existsSync(join(this.#root, part)))) {
      await checkOutput(this.#output(notebook, part, part === own ? [basename(notebook)] : []));
    }
  }

  /** Copies in what a notebook has written into `source`. Notebooks take turns, since they share a folder's record. */
  add(notebook: string, source: string): Promise<void> {
    return this.#writing = this.#writing.then(async () => {
      const files = (await readdir(source, { recursive: true, withFileTypes: true })).filter((entry) => entry.isFile());
      for (const [folder, entries] of Map.groupBy(files, ({ parentPath }) => parentPath)) {
        const names = entries.map(({ name }) => name);
        const notes = await writeOutput(this.#output(notebook, relative(source, folder), names), async (fresh) => {
          for (const name of names) await copyFile(join(folder, name), join(fresh, name));
        });
        for (const note of notes) console.warn(note);
      }
    });
  }

  #output(notebook: string, part: string, names: string[]): Output {
    return { folder: join(this.#root, part), owner: basename(notebook), names, force: this.#force, costly: true };
  }
}
