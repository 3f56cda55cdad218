import { mkdir, realpath } from "node:fs/promises";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { InputError } from "../../../lib/core/input-error.ts";
import { fileError } from "../../../lib/io/file-error.ts";
import { writeFileAtomic } from "../../../lib/io/write-file.ts";
import { type CellObserver, executeCells, NotebookError } from "./execute-cells.ts";
import { formatNotebook, readCells } from "./notebook.ts";
import { toEnvironment } from "./run-mode.ts";
import { type Selection, selectNotebooks } from "./select-notebooks.ts";

/** Seconds that a cell may take, unless told otherwise. */
export const DEFAULT_TIMEOUT: number = 3600;

/** Receives the progress of a run of several notebooks. */
export interface Observer extends CellObserver {
  /** A notebook starts. */
  start(name: string): void;
  /** It has run, and has been written. */
  finish(): void;
}

/** How to run notebooks. */
export interface RunOptions extends Selection {
  /** Use each notebook's small settings. Needs an output folder other than the source. Default false. */
  quick?: boolean;
  /** Make the notebooks' settings the study's. Needs the source as the output folder. Default false. */
  record?: boolean;
  /** Seconds that a cell may take, above 0. Default `DEFAULT_TIMEOUT`. */
  timeout?: number;
  /** Stops the run. The notebook that was running is not written. */
  signal?: AbortSignal;
  /** Receives the progress. */
  observer?: Observer;
}

/**
 * Runs notebooks from `source`/notebooks in order, each on a fresh kernel, and stops at the first that fails. The
 * executed notebooks go to `out`/notebooks and what they save to `out`/figures. The two folders may be the same.
 */
export async function runNotebooks(source: string, out: string, options: RunOptions = {}): Promise<void> {
  const { quick = false, record = false, timeout = DEFAULT_TIMEOUT, signal, observer } = options;
  const folder = join(source, "notebooks");
  const names = selectNotebooks(folder, options);
  const target = await makeFolder(out);
  const inPlace = target === await realpath(source);
  if (quick && inPlace) {
    throw new InputError("A quick run must not replace the study's results. Choose another folder.");
  }
  if (record && !inPlace) throw new InputError("Only a full run into the project itself can record its settings.");
  const environment = toEnvironment({ quick, record, out: inPlace ? undefined : target });

  for (const name of names) {
    observer?.start(name);
    const cells = await readCells(join(folder, name));
    const executed = await executeCells(cells, { name, folder, environment, timeout, signal, observer });
    if (inPlace && !isDeepStrictEqual(cells, await readCells(join(folder, name)))) {
      throw new NotebookError(`${name} was edited while it ran, so it was not overwritten. Run it again.`);
    }
    await writeFileAtomic(join(target, "notebooks", name), formatNotebook(executed));
    observer?.finish();
  }
}

async function makeFolder(path: string): Promise<string> {
  try {
    await mkdir(path, { recursive: true });
    return await realpath(path);
  } catch (error) {
    throw fileError(error, `Cannot write into ${path}`);
  }
}
