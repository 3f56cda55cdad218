import * as z from "zod";
import { InputError } from "../../../lib/core/input-error.ts";
import type { Output } from "./outputs.ts";

/** A cell, as an .ipynb file holds it. */
export interface Cell {
  /** Only code is run. */
  cell_type: "code" | "markdown" | "raw";
  /** Its text, in one piece. */
  source: string;
  /** Tags and the like. */
  metadata: Record<string, unknown>;
  /** Pictures pasted into a Markdown cell. */
  attachments?: unknown;
  /** The cell's position among those that ran, counted from 1. */
  execution_count?: number;
  /** What it showed. */
  outputs?: Output[];
}

const NOTEBOOK = z.object({
  cells: z.array(z.object({
    cell_type: z.enum(["code", "markdown", "raw"]),
    source: z.union([z.string(), z.array(z.string()).transform((lines) => lines.join(""))]),
    metadata: z.record(z.string(), z.unknown()).default({}),
    attachments: z.unknown().optional(),
  })),
});

const METADATA = {
  kernelspec: { display_name: "Deno", language: "typescript", name: "deno" },
  language_info: { file_extension: ".ts", mimetype: "text/x.typescript", name: "typescript" },
};

/** The cells of an .ipynb file, without what an earlier run left in them. */
export async function readCells(path: string): Promise<Cell[]> {
  try {
    const { cells } = NOTEBOOK.parse(JSON.parse(await Deno.readTextFile(path)));
    for (const { metadata } of cells) delete metadata.execution; // Jupyter's timings
    return cells;
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message;
    throw new InputError(`Cannot read ${path} as a notebook: ${cause}`);
  }
}

/** The text of an .ipynb file (nbformat 4.5). It is laid out as Jupyter does it, so saving there changes little. */
export function formatNotebook(cells: Cell[]): string {
  const stored = cells.map((cell, index) => ({
    ...cell,
    id: `cell-${index + 1}`,
    // `deno fmt --check` rejects any cell that does not end in a line break.
    source: lines(cell.source.replace(/[^\n]$/, "$&\n")),
    ...cell.cell_type === "code" &&
      { execution_count: cell.execution_count ?? null, outputs: (cell.outputs ?? []).map(inLines) },
  }));
  return JSON.stringify({ cells: stored, metadata: METADATA, nbformat: 4, nbformat_minor: 5 }, sortKeys, 1) + "\n";
}

function inLines(output: Output): object {
  if (output.output_type === "stream") return { ...output, text: lines(output.text) };
  const forms = Object.entries(output.data).map((
    [type, value],
  ) => [type, typeof value === "string" && /^text\/|^image\/svg/.test(type) ? lines(value) : value]);
  return { ...output, data: Object.fromEntries(forms) };
}

function lines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([left], [right]) => left < right ? -1 : 1));
}
