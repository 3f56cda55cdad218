import { show } from "../core/input-error.ts";
import type { Report } from "./report.ts";
import type { Row } from "./split-rows.ts";
import { commonest, filledWidth, type Table } from "./table.ts";
import { counted } from "../core/wording.ts";

/** The rows below a header. One that ends before `needed` cells, or whose cells have shifted, is a fault. */
export function* bodyRows(
  table: Table,
  { header, needed, report }: { header: Row; needed: number; report: Report },
): Generator<Row, void> {
  const headed = filledWidth(header);
  // Some programs end every row with a delimiter. One that only a few rows have shows a stray delimiter before it.
  const usual = commonest(table.sample.filter(({ line }) => line > header.line).map(({ cells }) => cells.length));
  const widest = Math.max(header.cells.length, usual);
  for (const row of table.rows(header.line + 1)) {
    const width = row.cells.length;
    if (width >= needed && width <= widest && filledWidth(row) <= headed) yield row;
    else {
      const remedy = width < needed
        ? "Is a cell missing, or the file cut off?"
        : `Give each column a heading, and put quotes round a name or number that holds ${show(table.delimiter)}.`;
      const text = show(row.cells.join(table.delimiter));
      report.fault(row, `${text} has ${counted(width, "cell")}, but the header has ${headed}. ${remedy}`);
    }
  }
}
