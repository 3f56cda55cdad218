import { type Row, rowsAsFile, type TextFile } from "./read-text.ts";
import type { Report } from "./report.ts";
import { visible } from "./sheets.ts";
import { commonest, filledWidth, openTable } from "./table.ts";

/** A table with its rows and columns exchanged. A title stays above it, and messages name places in the original. */
export function transposed(file: TextFile, report: Report): TextFile {
  const { sample, delimiter, rows } = openTable(file, { report, spaces: true, headed: false });
  const usual = commonest(sample.map(filledWidth));
  const title = sample.slice(0, sample.findIndex((row) => filledWidth(row) > usual / 2));
  const body: Row[] = [];
  let width = 0;
  for (const row of rows(sample[title.length].line)) {
    width = Math.max(width, filledWidth(row));
    report.checkLimits(row, { cell: body.push(row) * width });
    // As a column, a row that was cut short would look like one that ends in empty cells.
    if (row.cells.length < usual && delimiter !== " ") {
      report.fail(row, `the row has ${row.cells.length} of ${usual} cells. Is one missing, or the file cut off?`);
    }
  }
  const lines = body.map(({ line }) => line);
  const columns = Array.from({ length: width }, (_, column) => body.map(({ cells }) => cells[column] ?? ""));

  const path = `${file.path} (transposed)`;
  const original = report.locators.get(file.path) ??
    ((line, column) => `line ${line}${column === undefined ? "" : `, column ${column + 1}`}`);
  report.locators.set(path, (line, cell) => {
    if (line <= title.length) return original(title[line - 1].line);
    const column = line - title.length - 1;
    return cell === undefined ? `column ${column + 1}` : original(lines[cell], column);
  });
  const all = [...title.map(({ cells }) => cells.filter(Boolean)), ...columns];
  const turned = all.map((cells, at) => ({ path, line: at + 1, cells })).filter(({ cells }) => cells.some(Boolean));
  const hidden = { rows: file.hidden?.columns.map((column) => title.length + column + 1) ?? [], columns: [] };
  return visible({ ...rowsAsFile(path, turned), delimiter, hidden }, report);
}
