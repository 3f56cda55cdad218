import { show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { namedColumns } from "../tables/named-columns.ts";
import type { TextFile } from "../tables/read-text.ts";
import type { Place, Report } from "../tables/report.ts";
import { batchSizeError, nameError, OPERATION_COLUMNS } from "./columns.ts";

const SETUP_TYPES: readonly string[] = ["attached", "detached"];

/** A row of operations.csv. A value whose error has been reported is NaN or `undefined`. */
export interface OperationRow extends Place {
  job: string;
  stage: string;
  machine: string;
  /** The number of parts. */
  batchSize: number;
  /** "attached" or "detached". */
  setupType: string | undefined;
  /** The processing time of one part. */
  unitTime: number;
}

/** Reads operations.csv and checks each row by itself. The rows come grouped by job, in the given order. */
export function readOperations(file: TextFile, report: Report): OperationRow[][] {
  const { at, rows, amount } = namedColumns(file, OPERATION_COLUMNS, report);
  const byJob = new Map<string, OperationRow[]>();
  let count = 0;
  for (const row of rows) {
    const { path, line, cells } = row;
    const [job, stage, machine] = [cells[at.job], cells[at.stage], cells[at.machine]];
    const unnamed = nameError("job", job) ?? nameError("stage", stage) ?? nameError("machine", machine);
    if (unnamed) {
      report.error(row, unnamed);
      continue;
    }
    const size = at.batch_size < 0 ? 1 : amount(row, at.batch_size);
    const fraction = batchSizeError(size);
    if (fraction) report.error({ ...row, column: at.batch_size }, fraction);
    const batchSize = fraction ? NaN : size;
    const written = cells[at.setup_type] ?? "attached";
    const setupType = SETUP_TYPES.find((type) => type === written.toLowerCase());
    if (!setupType) {
      report.error(
        { ...row, column: at.setup_type },
        `setup_type is ${show(written)}, not attached or detached.${didYouMean(written, SETUP_TYPES)}`,
      );
    }
    const unitTime = amount(row, at.unit_time);
    if (!byJob.has(job)) byJob.set(job, []);
    byJob.get(job)!.push({ path, line, job, stage, machine, batchSize, setupType, unitTime });
    report.checkLimits(row, { operation: ++count, job: byJob.size });
  }
  if (byJob.size === 0) report.fail(file, "there are no operations below the header.");
  return [...byJob.values()];
}
