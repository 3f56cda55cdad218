import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { patiently } from "./write-file.ts";

const open = new Set<Staging>();

function closeAll(): void {
  for (const staging of open) staging.close();
}

/** A hidden folder in which files are written before they are moved into `folder`, all of them or none. */
export class Staging {
  /** Where the new files are written. */
  readonly fresh: string;
  /** Where the files that they replace wait until every move is made. */
  readonly old: string;
  readonly #root: string;
  readonly #moves: [from: string, to: string][] = [];

  /** Only an attempt shows whether a folder takes files: permission bits say nothing of a read-only or full disk. */
  constructor(folder: string) {
    this.#root = join(folder, `.permart-${crypto.randomUUID()}`);
    this.fresh = join(this.#root, "fresh");
    this.old = join(this.#root, "old");
    try {
      mkdirSync(this.fresh, { recursive: true });
      writeFileSync(join(this.#root, "probe"), "\n");
    } catch (error) {
      if (existsSync(this.#root)) rmSync(this.#root, { recursive: true });
      throw error;
    }
    if (open.size === 0) process.on("exit", closeAll);
    open.add(this);
  }

  /** The names of the new files. */
  names(): string[] {
    return readdirSync(this.fresh).sort();
  }

  /** Makes all the moves, or undoes those made and throws. Unless a file is busy, no signal's handler runs between them. */
  async move(moves: readonly [from: string, to: string][]): Promise<void> {
    try {
      for (const [from, to] of moves) {
        mkdirSync(dirname(to), { recursive: true });
        await patiently(() => renameSync(from, to));
        this.#moves.push([from, to]);
      }
      this.#moves.length = 0;
    } finally {
      this.#undo();
    }
  }

  /** Removes the hidden folder, as the end of the process does too. It stays if an old file cannot be put back. */
  close(): void {
    open.delete(this);
    if (open.size === 0) process.off("exit", closeAll);
    this.#undo();
    rmSync(this.#root, { recursive: true, force: true });
  }

  #undo(): void {
    for (; this.#moves.length > 0; this.#moves.pop()) {
      const [from, to] = this.#moves.at(-1)!;
      renameSync(to, from);
    }
  }
}
