import { show } from "../../../../core/input-error.ts";
import { didYouMean } from "../../../../core/names.ts";
import type { Report } from "../../../../io/report.ts";
import type { OperationRow } from "./read-operations.ts";

const MAX_SUSPECTS = 10;

/** A misspelling in operations.csv founds a new job, and only its likeness to another can give it away. */
export function warnOfMisspeltJobs(rowsByJob: readonly OperationRow[][], report: Report): void {
  const seen = new Map<string, OperationRow>();
  for (const [row] of rowsByJob) {
    const key = row.job.toLowerCase().replace(/[\s_]/g, "");
    const twin = seen.get(key);
    if (twin) {
      return report.warn(row, `${show(row.job)} and ${show(twin.job)} (line ${twin.line}) were read as two jobs.`);
    }
    seen.set(key, row);
  }

  // A suspect is a lone row that would fill a gap in another job. Short names, and numbered ones, are all alike.
  const digits = ({ job }: OperationRow): string => job.replace(/\D/g, "");
  const suspects = rowsByJob.filter((rows) => rows.length === 1 && rows[0].job.length > 3);
  for (const [row] of suspects.slice(0, MAX_SUSPECTS)) {
    const owners = rowsByJob.filter((rows) =>
      rows.length > 1 && digits(rows[0]) === digits(row) &&
      !rows.some(({ stage, machine }) => stage === row.stage && machine === row.machine)
    );
    const hint = didYouMean(row.job, owners.map(([{ job }]) => job));
    if (hint) report.warn(row, `${show(row.job)} has only this row, and was read as a job of its own.${hint}`);
  }
}
