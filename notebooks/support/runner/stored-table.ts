import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../../lib/core/input-error.ts";
import { unguardFormula } from "../../../lib/files/tables/csv.ts";
import { Report } from "../../../lib/files/tables/report.ts";
import { readSheets } from "../../../lib/files/tables/sheets.ts";
import { splitRows } from "../../../lib/files/tables/split-rows.ts";
import { PROJECT } from "./project.ts";
import { currentMode } from "./run-mode.ts";

/** The rows of a table that another notebook saved. It is read from this run's folder, or failing that from figures/. */
export async function storedTable(name: `table-${string}`): Promise<Record<string, string>[]> {
  const path = [currentMode().earlier ?? PROJECT, PROJECT].flatMap((root) => foldersIn(join(root, "figures")))
    .map((folder) => join(folder, `${name}.csv`)).find(existsSync);
  if (!path) throw new InputError(`There is no ${name}.csv in figures/ yet. "deno task reproduce --all" makes it.`);
  const [header, ...rows] = Array.from(
    splitRows((await readSheets(path, new Report()))[0], ","),
    ({ cells }) => cells.map(unguardFormula),
  );
  return rows.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index]])));
}

/** The notebooks' own folders come first, since the top may still hold an older copy of one of their tables. */
function foldersIn(figures: string): string[] {
  const names = existsSync(figures) ? readdirSync(figures).filter((name) => name !== "exploration") : [];
  return [...names.sort().map((name) => join(figures, name)), figures];
}
