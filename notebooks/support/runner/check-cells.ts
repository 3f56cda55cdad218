// Lints and type-checks the notebooks' code. Deno does neither for an .ipynb file, so each is joined into a module.
import { dirname, join, relative } from "node:path";
import { writeFileAtomic } from "../../../lib/files/system/write-file.ts";
import { type Cell, readCells } from "./notebook.ts";
import { PROJECT } from "./project.ts";
import { selectNotebooks } from "./select-notebooks.ts";

const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*["'](?=\.\.?\/)/g;

/** `home` leads from the module to the notebook's folder. */
function joinCells(cells: Cell[], home: string): string {
  return cells.map(({ cell_type, source }, index) => {
    if (cell_type !== "code") return "";
    // The semicolon keeps a bare last expression from running on into the next cell.
    return `// cell ${index + 1}\n${source.replace(RELATIVE_IMPORT, `$&${home}/`)}\n;\n`;
  }).join("");
}

const modules: string[] = [];
for (const name of selectNotebooks(join(PROJECT, "notebooks"), { all: true })) {
  const module = join(PROJECT, ".cache", "cells", `${name}.ts`);
  const notebook = join(PROJECT, "notebooks", name);
  await writeFileAtomic(module, joinCells(await readCells(notebook), relative(dirname(module), dirname(notebook))));
  modules.push(module);
}
for (const tool of ["lint", "check"]) {
  const { success } = await new Deno.Command(Deno.execPath(), { args: [tool, ...modules], cwd: PROJECT }).spawn()
    .status;
  if (!success) Deno.exitCode = 1;
}
