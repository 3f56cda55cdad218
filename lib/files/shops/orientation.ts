// The evidence on whether a table is a shop, and on whether its rows are jobs or machines.
import { show } from "../../core/input-error.ts";
import { listed } from "../../core/wording.ts";
import { cellsOf } from "../tables/columns.ts";
import type { Column, HeadedTable } from "../tables/header.ts";
import { type Meaning, meaningOf, type Role } from "../tables/roles.ts";
import { countsUp } from "../tables/table.ts";

const WORK: readonly (Role | undefined)[] = ["machine", "stage", "step"];
const JOB: readonly (Role | undefined)[] = ["job"];
const MAX_TEXTBOOK_ROWS = 20;

/** Whether a heading can only be a stage's, as "M1", "Stage B" and "Processing time" are. */
export function isStageName({ role, number }: Meaning): boolean {
  return role === "unit_time" || (number !== undefined && WORK.includes(role));
}

/** The weight of the evidence that the rows are jobs, and that they are machines. */
export function orientationOf(table: HeadedTable, first?: Column): { jobs: number; machines: number } {
  const columns = table.columns.filter((column) => column !== first && column.heading);
  const rows = first ? cellsOf(first).map(meaningOf) : [];
  // "Machine/Job" names the rows first. In "Job, 1, 2, 3" above a row per machine, the corner names the columns.
  const [corner, second] = (first?.heading ?? "").split(/[/\\]/).map(meaningOf);
  const isSeries = countsUp(
    columns.map(({ heading }) => heading.replace(/^[A-Z]$/, (letter) => `${parseInt(letter, 36) - 9}`)),
  );
  // Textbooks number or letter the jobs along the top, above a few rows such as "Printing" and "Binding".
  const isTextbook = isSeries && corner.role === "job" && !second && strength(rows, JOB) === 0 &&
    (rows.length < Math.min(columns.length, MAX_TEXTBOOK_ROWS) ||
      rows.filter(({ words }) => words[0]?.endsWith("ing")).length > rows.length / 2);
  const asMachines = strength(rows, WORK) + strength(columns, JOB) || Number(isTextbook);
  const namesColumns = asMachines > 0 && (isSeries || strength(columns, JOB) > 0);
  const hasTerms = columns.some((column) =>
    isStageName(column) || ["due", "release", "batch_size"].includes(column.role!)
  );
  const weight = second ? 1 : 2;
  return {
    jobs: strength(rows, JOB) + Math.max(strength(columns, WORK), Number(hasTerms)) +
      (corner.role === "job" && !namesColumns ? weight : 0),
    machines: asMachines + (WORK.includes(corner.role) && !corner.number ? weight : 0),
  };
}

/** Most names being like "Job 3" is strong evidence, and like "J3" weak. */
function strength(names: readonly Meaning[], roles: readonly (Role | undefined)[]): number {
  const series = names.filter(({ role, number }) => number && roles.includes(role));
  return series.length <= names.length / 2 ? 0 : series[0].words[0].length > 2 ? 3 : 1;
}

/** Refuses a table that seems to be the other way round, or of which nothing shows that it is a shop. */
export function checkOrientation(table: HeadedTable, { job, isShop }: { job?: Column; isShop: boolean }): void {
  const { report, header: [header] } = table;
  const { jobs, machines } = orientationOf(table, job);
  if (machines > 0 && machines >= jobs) {
    const remedy = "Give --transpose if they are, or --format shop if they are jobs.";
    const rows = job ? ` ${listed(cellsOf(job).slice(0, 3))}` : "";
    report.fail(header, `the rows${rows} seem to be machines, with a column per job. ${remedy}`);
  }
  if (jobs > 0 || isShop) return;
  const foreign = table.columns.find(({ role }) => role === "foreign" || role === "place" || role === "note");
  const isCounted = job?.heading && countsUp(cellsOf(job).slice(0, 3));
  if (isCounted && !foreign) return;
  const cause = foreign
    ? `a shop's table has no column ${show(foreign.heading)}, and nothing else`
    : "nothing in the table";
  report.fail(
    header,
    `${cause} speaks of jobs or machines. If each row is a job, give --format shop, or head their column "job".`,
  );
}
