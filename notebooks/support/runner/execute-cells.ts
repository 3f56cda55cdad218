import type { KernelOptions } from "./kernel-process.ts";
import { Kernel, KernelError, type WaitLimits } from "./kernel.ts";
import type { Message } from "../../../lib/notebook/display/jupyter/messages.ts";
import type { Cell } from "./notebook.ts";
import { Outputs } from "./outputs.ts";

/** A notebook failed. The message names the notebook, the cell and the error. */
export class NotebookError extends Error {}

/** Receives the progress of a notebook's run. */
export interface CellObserver {
  /** A cell starts. All cells count, from 1, whether code or text. */
  cell(position: number, total: number): void;
  /** The cell has shown or updated a display that has a `display_id`. */
  progress(text: string): void;
  /** The cell has written to its standard error. */
  warning(text: string): void;
}

interface ExecuteOptions extends KernelOptions, WaitLimits {
  name: string;
  observer?: CellObserver;
}

const QUOTED_LINES = 6;

// Gives work that the last cell did not await a moment in which to fail.
const WAIT_FOR_LATE_ERRORS = "await new Promise((resolve) => setTimeout(resolve, 100));";

/** Runs a notebook's cells on a fresh kernel, and returns them with their outputs. */
export async function executeCells(cells: Cell[], { name, observer, ...options }: ExecuteOptions): Promise<Cell[]> {
  const runnable = cells.filter((cell) => cell.cell_type === "code" && cell.source.trim() !== "");
  const outputs = new Outputs();
  let current: Cell | undefined;
  try {
    await using kernel = await Kernel.start(options);
    for (const [index, cell] of runnable.entries()) {
      current = cell;
      observer?.cell(cells.indexOf(cell) + 1, cells.length);
      await kernel.execute(cell.source, (message) => {
        refusePromise(message);
        outputs.add(message, index + 1);
        if (observer) report(message, observer);
      });
    }
    await kernel.execute(WAIT_FOR_LATE_ERRORS);
  } catch (error) {
    if (!(error instanceof KernelError)) throw error;
    const place = current ? `, cell ${cells.indexOf(current) + 1}:\n${quote(current.source)}` : ":";
    throw new NotebookError(`${name}${place}\n${error.message}`);
  }
  return cells.map((cell) => {
    const count = runnable.indexOf(cell) + 1;
    return count === 0 ? cell : { ...cell, execution_count: count, outputs: outputs.of(count) };
  });
}

// Such a cell's work, often the saving of a figure, would be cut short when the kernel ends.
function refusePromise({ type, content }: Message): void {
  const text = String(content.data?.["text/plain"]);
  if (type === "execute_result" && text.startsWith("Promise {")) {
    throw new KernelError(`The cell ends in a promise. Put "await" before it.\n${text}`);
  }
}

function report({ type, content }: Message, observer: CellObserver): void {
  if (content.transient?.display_id) observer.progress(String(content.data?.["text/plain"] ?? ""));
  else if (type === "stream" && content.name === "stderr") observer.warning(content.text ?? "");
}

function quote(source: string): string {
  const lines = source.trim().split("\n");
  const quoted = lines.length > QUOTED_LINES ? [...lines.slice(0, QUOTED_LINES), "…"] : lines;
  return quoted.map((line) => `  | ${line}`).join("\n");
}
