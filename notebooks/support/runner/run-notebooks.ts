import { mkdir, mkdtemp, realpath, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { InputError } from "../../../lib/core/input-error.ts";
import { fileError } from "../../../lib/files/system/file-error.ts";
import { writeFileAtomic } from "../../../lib/files/system/write-file.ts";
import { type CellObserver, executeCells, NotebookError } from "./execute-cells.ts";
import { formatNotebook, readCells } from "./notebook.ts";
import { OutFolder } from "./out-folder.ts";
import { toEnvironment } from "./run-mode.ts";
import { isStudy, type Selection, selectNotebooks } from "./select-notebooks.ts";

/** Seconds that a cell may take, unless told otherwise. */
export const DEFAULT_TIMEOUT: number = 3600;

/** Receives the progress of one notebook. */
export interface Observer extends CellObserver {
  /** It has run, and has been written. */
  finish(): void;
}

/** How to run notebooks. */
export interface RunOptions extends Selection {
  /** Use each notebook's small settings. Needs an output folder other than the source. Default false. */
  quick?: boolean;
  /** Make the notebooks' settings the study's. Needs the source as the output folder. Default false. */
  record?: boolean;
  /** In another output folder than the source, also replace files that were not written here, or were edited. Default false. */
  force?: boolean;
  /** Seconds that a cell may take, above 0. Default `DEFAULT_TIMEOUT`. */
  timeout?: number;
  /** Stops the run. The notebooks that were running are not written. */
  signal?: AbortSignal;
  /** Called when a notebook starts. Returns what receives its progress. */
  observe?: (name: string) => Observer;
}

/**
 * Runs notebooks from `source`/notebooks in order, each on a fresh kernel, and stops at the first that fails. The last
 * of the study's notebooks takes longest, so it runs in parallel with the study's others. The executed notebooks go to
 * the same paths in `out`/notebooks, and what they save to `out`/figures. The two folders may be the same.
 */
export async function runNotebooks(source: string, out: string, options: RunOptions = {}): Promise<void> {
  const { quick = false, record = false, force = false, timeout = DEFAULT_TIMEOUT, observe } = options;
  const folder = join(source, "notebooks");
  const names = selectNotebooks(folder, options);
  const target = await makeFolder(out);
  const inPlace = target === await realpath(source);
  if (quick && inPlace) {
    throw new InputError("A quick run must not replace the study's results. Choose another folder.");
  }
  if (record && !inPlace) throw new InputError("Only a full run into the project itself can record its settings.");
  const outFolder = inPlace ? undefined : new OutFolder(target, { force });
  for (const name of names) await outFolder?.check(name);

  const failed = new AbortController();
  const signal = AbortSignal.any([failed.signal, options.signal ?? failed.signal]);

  async function run(name: string): Promise<void> {
    signal.throwIfAborted();
    const observer = observe?.(name);
    const cells = await readCells(join(folder, name));
    await using stack = new AsyncDisposableStack();
    const draft = outFolder &&
      stack.adopt(await mkdtemp(join(tmpdir(), "permart-")), (path) => rm(path, { recursive: true }));
    const environment = toEnvironment({ quick, record, out: draft, earlier: target });
    const executed = await executeCells(cells, {
      name,
      folder: dirname(join(folder, name)),
      environment,
      timeout,
      signal,
      observer,
    });
    if (inPlace && !isDeepStrictEqual(cells, await readCells(join(folder, name)))) {
      throw new NotebookError(`${name} was edited while it ran, so it was not overwritten. Run it again.`);
    }
    await writeFileAtomic(join(draft ?? target, "notebooks", name), formatNotebook(executed));
    if (draft) await outFolder.add(name, draft);
    observer?.finish();
  }

  async function runInOrder(queue: string[]): Promise<void> {
    for (const name of queue) await run(name);
  }

  // Two kernels that recorded their settings at once could lose each other's.
  for (const queues of record ? [[names]] : stagesOf(names)) {
    // A failure stops the other queue, whose kernel must be gone before the error is passed on.
    await Promise.all(queues.map((queue) => runInOrder(queue).catch((error) => failed.abort(error))));
    failed.signal.throwIfAborted();
  }
}

/** The stages of a run, in order. The queues of one stage run in parallel. */
function stagesOf(names: string[]): string[][][] {
  const last = names.findLastIndex(isStudy);
  if (last < 0) return [[names]];
  const first = names.findIndex(isStudy);
  return [[names.slice(0, first)], [names.slice(first, last), [names[last]]], [names.slice(last + 1)]];
}

async function makeFolder(path: string): Promise<string> {
  try {
    await mkdir(path, { recursive: true });
    return await realpath(path);
  } catch (error) {
    throw fileError(error, `Cannot write into ${path}`);
  }
}
