import { show } from "../../core/input-error.ts";
import { listed } from "../../core/wording.ts";
import { bodyRows, warnOfColumns, warnOfTitle } from "../tables/headings.ts";
import { nameIndex } from "../tables/name-index.ts";
import type { TextFile } from "../tables/read-text.ts";
import type { Report } from "../tables/report.ts";
import { openTable } from "../tables/table.ts";
import { jobTermsOf, termReader } from "./job-columns.ts";
import type { Job } from "../../shops/model/shop.ts";
import { isJobHeading } from "./one-table-layout.ts";

/** Gives the jobs the releases, due dates and weights in jobs.csv. A job without a row has none. */
export function applyJobTerms(jobs: readonly Job[], file: TextFile, report: Report): void {
  const table = openTable(file, {
    report,
    isHeading: (cell) => isJobHeading(cell) || jobTermsOf([cell])[0] !== undefined,
  });
  const header = table.sample.find(({ cells }) => jobTermsOf(cells).some(Boolean));
  if (!header) return report.warn(file, "this was ignored, since it has no column release, due or weight.");
  const job = header.cells.findIndex(isJobHeading);
  if (job < 0) report.fail(header, "the header has no column job. The columns are: job, release, due, weight.");
  const terms = termReader(table, header, { beside: false });
  warnOfTitle(table, header);
  warnOfColumns(
    table,
    [...header.cells.keys()].filter((column) => column !== job && !terms.columns.includes(column)),
    header,
  );
  const indexOf = nameIndex(jobs.map(({ name }) => name), { kind: "job", among: "in operations.csv", report });
  const lines = new Map<number, number>();
  for (const row of bodyRows(table, header, Math.max(job, ...terms.columns) + 1)) {
    const index = indexOf(row.cells[job], row);
    if (index === undefined) continue;
    if (lines.has(index)) report.error(row, `job ${show(row.cells[job])} is already on line ${lines.get(index)}.`);
    lines.set(index, row.line);
    Object.assign(jobs[index], terms.read(row));
  }
  const absent = jobs.filter((_, index) => !lines.has(index)).map(({ name }) => name);
  if (absent.length > 0) report.warn(file, `these jobs have no row, and so no due date: ${listed(absent)}.`);
}
